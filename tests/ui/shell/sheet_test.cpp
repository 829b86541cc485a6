// Setting a sheet, solving it and marking it, by mouse and keys.
#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/teaching/problems/variants.h"
#include "tests/support/automata.h"
#include "tests/support/class_work.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "ui/sheet/sheet_page.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTreeWidget>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class SheetTest : public QObject
{
    Q_OBJECT

    static const ProblemSheet &sheetOf(const Driver &user)
    {
        return dynamic_cast<SheetPage &>(user.workspace().currentPage()).document().sheet();
    }

    static QString labelText(const Driver &user, const char *name) { return user.child<QLabel>(name).text(); }

    static void openSheet(Driver &user, const Subject &sheet)
    {
        writeTo(user.path(u"sheet.json"_s), fileOf(sheet));
        user.open(user.path(u"sheet.json"_s));
    }

    static void goTo(Driver &user, const char *button) { user.clickOn(user.child<QPushButton>(button)); }

    static void answerWithProblem(Driver &user, ProblemType type, const QString &expression)
    {
        user.onDialog([=](QDialog &dialog) {
            QTest::keyClicks(dialog.findChild<QPlainTextEdit *>(u"exerciseTaskField"_s), u"Do it."_s);
            QTest::keyClicks(dialog.findChild<QLineEdit *>(u"exerciseExpression"_s), expression);
            dialog.findChild<QComboBox *>(u"exerciseType"_s)->setCurrentIndex(static_cast<int>(type));
            dialog.accept();
        });
    }

private Q_SLOTS:
    void aTeacherSetsASheetAndHandsItOut()
    {
        Driver user;
        user.trigger(u"new-sheet"_s);
        answerWithProblem(user, ProblemType::Automaton, u"(a|b)*abb"_s);
        user.clickButton(u"Add a problem…"_s);
        answerWithProblem(user, ProblemType::Words, u"a*b"_s);
        user.clickButton(u"Add a problem…"_s);
        user.trigger(u"problem-earlier"_s);
        QCOMPARE(sheetOf(user).problems.at(0).exercise.type, ProblemType::Words);
        user.trigger(u"remove-problem"_s);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(sheetOf(user).problems.size(), 2U);
        user.onDialog([](QDialog &dialog) {
            dialog.findChild<QDoubleSpinBox *>(u"exercisePoints"_s)->setValue(3);
            dialog.accept();
        });
        user.clickButton(u"Change…"_s);
        QCOMPARE(sheetOf(user).totalPoints(), 4);
        user.onFileDialog(user.path(u"copy.json"_s));
        user.trigger(u"student-copy"_s);
        user.open(user.path(u"copy.json"_s));
        QVERIFY(sheetOf(user).isStudentCopy() && !user.window().action(u"grade"_s)->isEnabled());
        QVERIFY(!user.child<QPushButton>("sheet/add-problem").isVisible());
    }

    void aStudentSolvesItInOneTab()
    {
        Driver user;
        Budget budget;
        openSheet(user, studentCopyOf(fiveProblems(), {}, budget));
        user.doubleClick({0, 0});
        user.key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(labelText(user, "exerciseVerdict"), u"✗ Not yet"_s);
        goTo(user, "problem/2");
        user.type(u"(b|ab*a)*"_s);
        goTo(user, "problem/5");
        user.type(u"b, ab"_s);
        VERIFY_CONTAINS(labelText(user, "sheetProgress"), u"3 of 5"_s);
        goTo(user, "problem/4");
        QVERIFY(user.child<QWidget>("givenPane").isVisible());
        user.key(Qt::Key_S, Qt::ControlModifier);
        const ProblemSheet saved = loadFile(user.path(u"sheet.json"_s), budget).content.subject.sheet();
        QCOMPARE(std::get<Subject>(saved.problems[0].solution).diagram().stateCount(), 1U);
        QCOMPARE(std::get<Subject>(saved.problems[1].solution).text(), "(b|ab*a)*");
        QCOMPARE(std::get<WordLists>(saved.problems[4].solution).inside, "b, ab");

        // Undo goes back through the problems, a whole run of typing at a time.
        user.key(Qt::Key_Z, Qt::ControlModifier);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(labelText(user, "sheetProgress"), u"1 of 5"_s);
        QVERIFY(user.child<QPushButton>("problem/2").isChecked());
        user.trigger(u"redo"_s);
        QCOMPARE(user.child<QPlainTextEdit>("sourceText").toPlainText(), u"(b|ab*a)*"_s);
        QCOMPARE(user.workspace().count(), 1);
    }

    void hintsComeOneAtATimeUnlessTheProblemIsLocked()
    {
        Driver user;
        ProblemSheet sheet{.problems = {fiveProblems().problems.front()}};
        Diagram slip = automaton(u">p q r *s : p a q, p b p, q a q, q b r, r a p, r b s, s a q, s b p"_s);
        Budget budget;
        completePositions(slip, budget);
        sheet.problems[0].solution = Subject(std::move(slip));
        sheet.problems.push_back(sheet.problems[0]);
        sheet.problems[1].exercise.locksCommands = true;
        openSheet(user, std::move(sheet));
        user.clickButton(u"Check"_s);
        user.clickButton(u"Hint"_s);
        QCOMPARE(labelText(user, "exerciseRemark"), u"1 change would mend it."_s);
        user.clickButton(u"Another hint"_s);
        QVERIFY(user.canvas().selected() == Parts{{user.id("r")}});
        QVERIFY(user.window().action(u"operation/minimize"_s)->isEnabled());
        goTo(user, "problem/2");
        user.clickButton(u"Check"_s);
        QVERIFY(!user.child<QPushButton>("exerciseHint").isVisible());
        QVERIFY(!user.window().action(u"operation/minimize"_s)->isEnabled());
        QVERIFY(user.window().action(u"operation/run"_s)->isEnabled());
    }

    void theMovesOfAGameAreSaved()
    {
        Driver user;
        openSheet(user, ProblemSheet{.problems = {problemFor(ProblemType::Game, u"set:a^n b^n"_s)}});
        user.type(u"a^p b^p\n"_s);
        user.clickButton(u"Take back my last answer"_s);
        QCOMPARE(std::get<SavedMoves>(sheetOf(user).problems[0].solution).size(), 0U);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        user.type(u"2\n"_s);
        QCOMPARE(std::get<SavedMoves>(sheetOf(user).problems[0].solution).size(), 2U);
        QCOMPARE(labelText(user, "exerciseVerdict"), u"✓ Correct"_s);
    }

    void aPhotoIsShownSoThatItCanBeMarked()
    {
        Driver user;
        QImage photo(3'000, 2'000, QImage::Format_RGB32);
        photo.fill(Qt::red);
        QVERIFY(photo.save(user.path(u"photo.png"_s)));
        writeZip(user.path(u"class.zip"_s),
                 {{u"ada/p1.png"_s, contentsOf(user.path(u"photo.png"_s))},
                  {u"bob/p1.pdf"_s, "%PDF-1.4"},
                  {u"cy/p1.png"_s, "\x89PNG cut short"}});
        openSheet(user, fiveProblems());
        user.trigger(u"grade"_s);
        user.onFileDialog(user.path(u"class.zip"_s));
        user.clickButton(u"Choose a ZIP or files…"_s);
        auto &view = user.child<QWidget>("photo");
        QVERIFY(view.isVisible());
        QCOMPARE(view.grab().toImage().pixelColor(view.rect().center()), QColor(Qt::red));
        QImage enlarged;
        user.onDialog([&](QDialog &dialog) {
            VERIFY_CONTAINS(dialog.windowTitle(), u"ada · Problem 1"_s);
            enlarged = dialog.grab().toImage();
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        user.clickButton(u"Open"_s);
        QCOMPARE_GT(enlarged.height(), view.height());
        QCOMPARE(enlarged.pixelColor(enlarged.rect().center()), QColor(Qt::red));
        user.child<QDoubleSpinBox>("gradePoints").setFocus();
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.type(u"0.5"_s);
        user.key(Qt::Key_Tab);
        user.type(u"Label the arrows."_s);
        QCOMPARE(user.child<QDoubleSpinBox>("gradePoints").value(), 0.5);
        QCOMPARE(user.child<QPlainTextEdit>("gradeRemark").toPlainText(), u"Label the arrows."_s);
        user.clickOn(user.child<QWidget>("nextStudent"));
        QVERIFY(!view.isVisible());
        VERIFY_CONTAINS(view.parentWidget()->findChild<QLabel *>({}, Qt::FindDirectChildrenOnly)->text(),
                        u"cannot show"_s);
        user.clickOn(user.child<QWidget>("nextStudent"));
        QCOMPARE(labelText(user, "gradedStudent"), u"cy"_s);
        QVERIFY(!user.child<QWidget>("openAnswer").isEnabled());
    }

    void aTeacherMarksAClassAndKeepsTheChanges()
    {
        Driver user;
        const QByteArray slip =
            jsonOf(automaton(u">p q r *s : p a q, p b p, q a q, q b r, r a p, r b s, s a q, s b p"_s));
        writeZip(user.path(u"class.zip"_s),
                 {{u"ada/p1.json"_s, slip}, {u"bob/p1.json"_s, slip}, {u"cy/p2.txt"_s, "(b|ab*a)*"}});
        openSheet(user, fiveProblems());
        const auto grade = [&user] {
            user.trigger(u"grade"_s);
            user.onFileDialog(user.path(u"class.zip"_s));
            user.clickButton(u"Choose a ZIP or files…"_s);
        };
        const auto cell = [&user](int row) {
            return user.child<QTableView>("grades").model()->index(row, 1).data().toString();
        };
        grade();
        const QAbstractItemModelTester tester(user.child<QTableView>("grades").model());
        QCOMPARE(cell(0), u"✗ 2.88 ≡"_s);
        const auto &table = user.child<QTableView>("grades");
        user.window().resize(1'000, 768);
        user.settle();
        QCOMPARE_GE(table.columnWidth(table.model()->columnCount() - 1), 200);
        user.window().resize(1'366, 768);
        user.settle();
        VERIFY_CONTAINS(labelText(user, "gradeFeedback"), u"One transition from r is wrong."_s);
        user.clickOn(user.child<QWidget>("nextStudent"));
        QCOMPARE(labelText(user, "gradedStudent"), u"bob"_s);
        QCOMPARE(user.child<QTreeWidget>("mistakes").topLevelItem(0)->childCount(), 2);
        user.child<QDoubleSpinBox>("gradePoints").setFocus();
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.type(u"3.5"_s);
        user.clickButton(u"The same for all 2 with this mistake"_s);
        QCOMPARE(cell(0), u"✎ 3.5 ≡"_s);
        QCOMPARE_LT(user.workspace().currentPage().banner().geometry().bottom(),
                    table.mapTo(&user.workspace().currentPage(), QPoint()).y());
        user.clickButton(u"Take it back"_s);
        QCOMPARE(cell(0), u"✗ 2.88 ≡"_s);
        user.clickButton(u"Open"_s);
        QCOMPARE(user.child<QLineEdit>("runField").text(), u"ababb"_s);
        user.trigger(u"close-tab"_s);
        user.clickOn(*table.viewport(), table.visualRect(table.model()->index(2, 2)).center());
        user.clickButton(u"Open"_s);
        QCOMPARE(labelText(user, "sheetTitle"), u"Problem 2"_s);
        QVERIFY(!labelText(user, "exerciseTitle").contains(u"Problem"));
        user.trigger(u"close-tab"_s);
        user.trigger(u"close-tab"_s);
        grade();
        QCOMPARE(cell(1), u"✎ 3.5 ≡"_s);
    }
};

const Registration<SheetTest> sheetTest;

#include "sheet_test.moc"
