#include "core/formats/files.h"
#include "core/text/palette.h"
#include "tests/support/automata.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "tests/support/round_trip.h"
#include "ui/render/drawing/theme.h"
#include "ui/render/export/pictures.h"

#include <QAbstractButton>
#include <QBuffer>
#include <QHelpEvent>
#include <QToolTip>

using namespace Qt::StringLiterals;
using namespace nerode;
using namespace nerode::test;

class StyleTest : public QObject
{
    Q_OBJECT

    static QString pictureOf(const Diagram &diagram, const QString &format)
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        findPictureFormat(format)->write(diagram, {}, buffer);
        return QString::fromUtf8(buffer.data());
    }

    /// As the Web Content Accessibility Guidelines define it.
    static double contrastOf(const QColor &one, const QColor &other)
    {
        const auto linear = [](double value) {
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        const auto light = [&](const QColor &colour) {
            return 0.05 + (0.2126 * linear(colour.redF())) + (0.7152 * linear(colour.greenF()))
                + (0.0722 * linear(colour.blueF()));
        };
        return std::max(light(one), light(other)) / std::min(light(one), light(other));
    }

private Q_SLOTS:
    void aStyleIsSetUndoneSavedAndExported()
    {
        Driver user;
        user.load(u">p *q : p a q"_s);
        const Diagram plain = user.diagram();
        user.click(user.centerOf("q"));
        user.click(user.edge("p", "q").curve.at(0.5), Qt::ShiftModifier);
        user.trigger(u"go-to-selection"_s);
        user.clickOn(user.child<QAbstractButton>("swatch1"));
        user.clickOn(user.child<QAbstractButton>("dashedBox"), QPoint(8, 8));
        user.trigger(u"bold"_s);
        const Diagram styled = user.diagram();
        const Style wanted{Colour::Red, true, true};
        QVERIFY(styled.state(user.id("p")).style == Style() && styled.state(user.id("q")).style == wanted);
        QVERIFY(styled.findEdge({user.id("p"), user.id("q")})->shape.style == wanted);
        QVERIFY(user.child<QAbstractButton>("boldBox").isChecked());

        Budget budget;
        QVERIFY(diagramIn(jsonOf(styled), u"a.json"_s, budget) == styled);
        VERIFY_CONTAINS(pictureOf(styled, u"svg"_s), uR"(stroke="#b91c1c")");
        VERIFY_CONTAINS(pictureOf(styled, u"svg"_s), u"stroke-dasharray");
        VERIFY_CONTAINS(pictureOf(styled, u"tikz"_s), u"edge[dashed, very thick, lineRed]");
        for (const QString &format : {u"dot"_s, u"mermaid"_s}) {
            VERIFY_CONTAINS(QString::fromUtf8(bytesIn(*findFormat(format), styled)), u"#B91C1C");
        }
        for (int step = 0; step < 3; ++step) {
            user.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(user.diagram() == plain);
    }

    void aStyleOutlivesArrangingAndConstructionsThatKeepStates()
    {
        Driver user;
        user.load(u">p *q : p a q"_s);
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.trigger(u"colour/blue"_s);
        user.trigger(u"reset-shape"_s);
        user.key(Qt::Key_L, Qt::ControlModifier);
        const Diagram reversed = resultOf(u"reverse"_s, {user.diagram()});
        QCOMPARE(reversed.state(user.id("p")).style.colour, Colour::Blue);
        QCOMPARE(reversed.findEdge({user.id("q"), user.id("p")})->shape.style.colour, Colour::Blue);
    }

    void otherProgramsKeysStayAsTheyAre()
    {
        const QByteArray file = R"({"format": "nerode", "version": 1, "kind": "automaton", "states": [
            {"name": "p", "colour": "red", "style": "dashed"}, {"name": "q", "nerode-style": {"colour": "teal"}}],
            "transitions": []})";
        Budget budget;
        const Diagram diagram = diagramIn(file, u"a.json"_s, budget);
        QVERIFY(diagram.state(StateId{0}).style == Style() && diagram.state(StateId{1}).style == Style());
        const QString saved = QString::fromUtf8(jsonOf(diagram)).remove(u' ');
        VERIFY_CONTAINS(saved, uR"({"name":"p","colour":"red","style":"dashed"})");
        VERIFY_CONTAINS(saved, uR"({"name":"q","nerode-style":{"colour":"teal"}})");
    }

    void everyColourCanBeSeenInLightDarkAndGrey()
    {
        std::set<int> greys{255};
        for (const PaletteColour &each : nerode::palette()) {
            for (const Theme &theme : {Theme::light(), Theme::dark()}) {
                QCOMPARE_GT(contrastOf(theme.tintOf(each.colour).strong, theme.surface), 3.0);
                QCOMPARE_GT(contrastOf(theme.tintOf(each.colour).soft, theme.ink), 4.5);
            }
            greys.insert(qGray(each.fill));
        }
        QCOMPARE(greys.size(), nerode::palette().size() + 1);
    }

    void aSwitchShowsTextAsTyped()
    {
        Driver user;
        user.load(u">q_{even} :"_s);
        VERIFY_CONTAINS(pictureOf(user.diagram(), u"svg"_s), u">even<");
        user.trigger(u"text-as-typed"_s);
        Budget budget;
        VERIFY_CONTAINS(pictureOf(diagramIn(jsonOf(user.diagram()), u"a.json"_s, budget), u"svg"_s), u">q_{even}<");
        user.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(pictureOf(user.diagram(), u"svg"_s), u">even<");
    }

    void aShortLabelShowsAllItsSymbolsOnHover()
    {
        Driver user;
        QByteArray lines = "0 0 s7\n";
        for (int number = 0; number < 2'000; ++number) {
            lines += number == 7 ? QByteArray() : "0 1 s" + QByteArray::number(number) + '\n';
        }
        writeTo(user.path(u"many.att"_s), lines);
        user.open(user.path(u"many.att"_s));
        QCOMPARE(user.edge("0", "1").label.lines(), QStringList{u"Σ∖{s7}"_s});
        QCOMPARE_GE(user.canvas().zoom(), 1.0);
        const QPoint point = user.canvas().toWidget(user.edge("0", "1").labelRect.center()).toPoint();
        QHelpEvent hover(QEvent::ToolTip, point, user.canvas().mapToGlobal(point));
        QCoreApplication::sendEvent(&user.canvas(), &hover);
        VERIFY_CONTAINS(QToolTip::text(), u"s0–s6, s8–s1999");
        QToolTip::hideText();
    }

    void theNameFieldComesBackAfterAnEdge()
    {
        Driver user;
        user.load(u">p *q : p a q"_s);
        user.trigger(u"go-to-selection"_s);
        for (const QPointF point : {user.edge("p", "q").curve.at(0.5), QPointF(100, 150), user.centerOf("q")}) {
            user.click(point);
        }
        const QWidget &field = user.child<QWidget>("nameField");
        QCOMPARE(user.window().childAt(field.mapTo(&user.window(), field.rect().center())), &field);
    }

    void theSelectionIsArrangedAsOneUndoStep()
    {
        Driver user;
        user.load(u">p q r *s : p a r, r a q, q a s"_s);
        const Diagram before = user.diagram();
        user.click(user.centerOf("q"));
        user.click(user.centerOf("r"), Qt::ShiftModifier);
        user.key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE_LT(user.centerOf("r").x(), user.centerOf("q").x());
        QCOMPARE(user.canvas().selected().states.size(), 2U);
        for (const char *name : {"p", "s"}) {
            QVERIFY(user.diagram().state(user.id(name)) == before.state(user.id(name)));
        }
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.diagram() == before);
    }
};

const Registration<StyleTest> styleTest;
#include "style_test.moc"
