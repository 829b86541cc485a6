#include "core/layout/arrange.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"
#include "ui/render/export/tikz.h"

#include <QBuffer>
#include <QRegularExpression>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class TikzTest : public QObject
{
    Q_OBJECT

    struct Picture
    {
        QString text;
        QStringList notices;

        double scale() const
        {
            static const QRegularExpression option(uR"(scale=([\d.]+))"_s);
            return text.contains(option) ? option.match(text).captured(1).toDouble() : 1;
        }

        /// From the middle of the leftmost state to that of the rightmost, with a radius on either side.
        double widthInCentimeters() const
        {
            static const QRegularExpression place(uR"(\) at \((-?[\d.]+),)"_s);
            std::set<double> columns;
            for (const QRegularExpressionMatch &match : place.globalMatch(text)) {
                columns.insert(match.captured(1).toDouble());
            }
            return (*columns.rbegin() - *columns.begin() + 0.88) * scale();
        }
    };

    static Picture pictureOf(const Diagram &diagram, double width = articleWidth)
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        const QStringList notices = writeTikz(diagram, {.widthInCentimeters = width}, buffer);
        return {QString::fromUtf8(buffer.data()), notices};
    }

    static Diagram rowOf(std::size_t count, double distance)
    {
        Diagram diagram;
        for (std::size_t index = 0; index < count; ++index) {
            const StateId id = diagram.addState(
                {"q" + std::to_string(index), index == 0, false, Point{static_cast<double>(index) * distance, 0}});
            if (index > 0) {
                diagram.addTransition({idAt<StateId>(index - 1), id}, {{"a"}});
            }
        }
        return diagram;
    }

private Q_SLOTS:
    void aPictureFitsTheWidthChosen()
    {
        Random random(4);
        Budget budget;
        for (const std::size_t size : {3U, 9U, 16U}) {
            Diagram diagram = randomDfa(random, size, 2, true);
            arrange(diagram, {LayoutStyle::Layered}, budget);
            for (const double width : {5.0, articleWidth, 25.0}) {
                QCOMPARE_LT(pictureOf(diagram, width).widthInCentimeters(), width);
            }
        }
    }

    void spareRoomGoesBeforeTheTextShrinks()
    {
        const Picture picture = pictureOf(rowOf(5, 300));
        QCOMPARE(picture.scale(), 1.0);
        QCOMPARE_LT(picture.widthInCentimeters(), articleWidth);
        QCOMPARE(picture.notices, QStringList());
    }

    void aLoopAtTheEndOfAWideStateHasItsOwnSize()
    {
        Diagram diagram;
        const StateId id = diagram.addState({"a rather long name for a state", false, false, Point()});
        diagram.addTransition({id, id}, {{"a"}});
        Edge loop = *diagram.findEdge({id, id});
        loop.shape.loopAngle = 0;
        diagram.apply(EdgeEdit{{id, id}, loop});
        VERIFY_CONTAINS(pictureOf(diagram).text, u"edge[out=15, in=-15, distance=7mm]");
    }

    void textThatGetsSmallHasANotice()
    {
        const Picture picture = pictureOf(rowOf(20, 120));
        QCOMPARE_LT(picture.scale(), 0.5);
        VERIFY_CONTAINS(picture.notices.value(0), u"To fit the page");
    }
};

const Registration<TikzTest> tikzTest;
#include "tikz_test.moc"
