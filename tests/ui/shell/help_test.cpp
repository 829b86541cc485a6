#include "core/kinds/kind_names.h"
#include "core/operations/catalog.h"
#include "core/teaching/shipped_exercises.h"
#include "tests/support/class_work.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "ui/manual/manual.h"
#include "ui/manual/manual_view.h"
#include "ui/shell/actions/actions.h"

#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QTextBlock>
#include <QTreeWidget>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class HelpTest : public QObject
{
    Q_OBJECT

    static ManualView &viewIn(const QWidget &owner) { return *owner.findChild<ManualView *>(); }

    /// Presses F1, and closes the manual again.
    static QString helpFor(Driver &user)
    {
        user.key(Qt::Key_F1);
        const ManualView &view = viewIn(user.window());
        view.window()->close();
        user.window().activateWindow();
        user.settle();
        return view.place().path().section(u"docs/"_s, 1);
    }

    /// A title may go on after its name, with dots or with a method.
    static bool leadsSomewhere(const QList<QAction *> &entries, const QStringList &path)
    {
        return std::ranges::any_of(entries, [&path](const QAction *entry) {
            const QString title = bareTitle(entry->text()).replace(u'’', u'\'').remove(u'…');
            if (path.size() == 1) {
                return title == path.first() || title.startsWith(path.first() + u':');
            }
            return title == path.first() && entry->menu() != nullptr
                && leadsSomewhere(entry->menu()->actions(), path.mid(1));
        });
    }

private Q_SLOTS:
    void everyPathThroughTheMenusInTheManualExists()
    {
        Driver user;
        const QRegularExpression pattern(uR"(\*(\w+ ▸ [^*]+)\*)"_s);
        QStringList wrong;
        int count = 0;
        for (const ManualPage &page : manualPages()) {
            for (const QRegularExpressionMatch &match : pattern.globalMatch(manualMarkdown(page.url).simplified())) {
                ++count;
                if (!leadsSomewhere(user.window().menuBar()->actions(), match.captured(1).split(u" ▸ "_s))) {
                    wrong.append(match.captured(1));
                }
            }
        }
        QCOMPARE(wrong.join(u"; "), QString());
        QCOMPARE_GT(count, 40);
    }

    void aSearchKnowsAStudentsWords()
    {
        const auto firstPageFor = [](const QString &word) { return searchManual({word}).value(0).url.fileName(); };
        QCOMPARE(firstPageFor(u"PDA"_s), u"pushdown.md"_s);
        QCOMPARE(firstPageFor(u"CFG"_s), u"grammars.md"_s);
        QCOMPARE(firstPageFor(u"minimis"_s), u"minimizing.md"_s);
    }

    void everyKindAndEveryOperationHasItsSection()
    {
        for (const SubjectKind kind : subjectKinds()) {
            QVERIFY2(!manualSectionFor({kindId(kind)}).isEmpty(), qUtf8Printable(kindId(kind)));
        }
        for (const Operation &operation : catalog()) {
            QCOMPARE(manualSectionFor({u"operation/"_s + operation.id}).fragment(), operation.id);
        }
    }

    void f1OpensThePageForWhatIsOnTheScreen()
    {
        Driver user;
        QCOMPARE(helpFor(user), u"students/first-automaton.md"_s);
        user.trigger(u"example/palindromes"_s);
        QCOMPARE(helpFor(user), u"students/pushdown.md"_s);
        user.trigger(u"example/arithmetic"_s);
        QCOMPARE(helpFor(user), u"students/grammars.md"_s);
        user.trigger(u"example/ends-in-abb"_s);
        user.trigger(u"steps/determinize"_s);
        QCOMPARE(helpFor(user), u"walkthroughs.md"_s);
        user.trigger(u"exercise/"_s + shippedExercises().front().id);
        QCOMPARE(helpFor(user), u"students/practice.md"_s);
        user.trigger(u"fresh-problems"_s);
        QCOMPARE(helpFor(user), u"students/practice.md"_s);
        user.trigger(u"example/ends-in-abb"_s);
        user.trigger(u"operation/pumping-game"_s);
        QCOMPARE(helpFor(user), u"students/pumping.md"_s);
        writeTo(user.path(u"sheet.json"_s), fileOf(fiveProblems()));
        user.open(user.path(u"sheet.json"_s));
        QCOMPARE(helpFor(user), u"teachers/setting-homework.md"_s);
    }

    void f1InAFormOpensItsOperation()
    {
        Driver user;
        user.load(u">p : p a p"_s);
        QString anchor;
        user.onDialog([&](QDialog &dialog) {
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            QTest::keyClick(dialog.windowHandle(), Qt::Key_F1);
            anchor = viewIn(dialog).place().fragment();
            dialog.reject();
        });
        user.trigger(u"operation/intersect"_s);
        QCOMPARE(anchor, u"intersect"_s);
    }

    void aSearchListsSectionsAndMarksItsWords()
    {
        Driver user;
        user.key(Qt::Key_F1);
        const ManualView &view = viewIn(user.window());
        auto *search = view.window()->findChild<QLineEdit *>();
        const auto *list = view.window()->findChild<QTreeWidget *>();
        QTest::keyClicks(search, u"theorem nivat"_s);
        QCOMPARE(view.place().fragment(), u"decompose"_s);
        QCOMPARE(list->topLevelItemCount(), 1);
        QCOMPARE(view.extraSelections().last().cursor.selectedText(), u"Nivat"_s);
        QVERIFY(view.viewport()->rect().intersects(view.cursorRect(view.extraSelections().last().cursor)));
        QTest::keyClicks(search, u"xx"_s);
        VERIFY_CONTAINS(list->topLevelItem(0)->text(0), u"Nothing found"_s);
        search->clear();
        QCOMPARE(list->currentItem()->text(0), u"Operations"_s);
    }

    void backReturnsFromALink()
    {
        Driver user;
        user.key(Qt::Key_F1);
        ManualView &view = viewIn(user.window());
        const QUrl first = view.place();
        Q_EMIT view.anchorClicked(QUrl(u"../limits.md#long-work"_s));
        QCOMPARE(view.textCursor().block().text(), u"Long work"_s);
        QTest::mouseClick(view.window()->findChild<QPushButton *>(), Qt::LeftButton);
        QCOMPARE(view.place(), first);
    }
};

const Registration<HelpTest> helpTest;

#include "help_test.moc"
