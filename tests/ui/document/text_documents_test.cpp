// Grammars and expressions are held, undone, saved, watched and operated on as diagrams are.
#include "tests/support/automata.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "ui/document/text_document.h"
#include "ui/widgets/pages/source_editor.h"
#include "ui/widgets/preferences.h"

#include <QDialog>
#include <QGlyphRun>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTextLayout>

using namespace nerode;
using namespace Qt::StringLiterals;
using namespace nerode::test;

class TextDocumentsTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 15'000;

    static QString textOf(const Driver &user) { return user.child<QPlainTextEdit>("sourceText").toPlainText(); }
    static Document &documentOf(const Driver &user) { return user.workspace().currentFilePage()->document(); }

    static void addFileColumns()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        QTest::newRow("grammar") << u"g.grammar"_s << QByteArray("# mine\nS -> aS | b\n")
                                 << QByteArray("S -> aSb |  ab");
        QTest::newRow("expression") << u"e.regex"_s << QByteArray("a* b\n") << QByteArray("(ab");
    }

private Q_SLOTS:
    void aChangedFileIsLoadedAgainAsOneUndoStep_data() { addFileColumns(); }

    void aChangedFileIsLoadedAgainAsOneUndoStep()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, first);
        QFETCH(const QByteArray, second);
        Driver user;
        writeTo(user.path(name), first);
        user.open(user.path(name));
        QCOMPARE(textOf(user).toUtf8(), first);
        writeTo(user.path(name), second);
        QTRY_COMPARE_WITH_TIMEOUT(textOf(user).toUtf8(), second, patience);
        QVERIFY(!documentOf(user).isModified());
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(textOf(user).toUtf8(), first);
        user.trigger(u"save"_s);
        QCOMPARE(contentsOf(user.path(name)), first);
    }

    void eachCharacterIsDrawnAsItWasTyped()
    {
        const QString text = u"0*1x0->1"_s;
        Driver user;
        writeTo(user.path(u"e.regex"_s), text.toUtf8());
        user.open(user.path(u"e.regex"_s));
        QTextLayout line(text, user.child<QPlainTextEdit>("sourceText").document()->defaultFont());
        line.beginLayout();
        line.createLine();
        line.endLayout();
        const QGlyphRun drawn = line.glyphRuns().at(0);
        QCOMPARE(drawn.glyphIndexes(), drawn.rawFont().glyphIndexesForString(text));
    }

    void theOnlyCopyIsNotClosedUnasked_data() { addFileColumns(); }

    void theOnlyCopyIsNotClosedUnasked()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, first);
        Driver user;
        writeTo(user.path(name), first);
        user.open(user.path(name));
        QVERIFY(QFile::remove(user.path(name)));
        QTRY_VERIFY_WITH_TIMEOUT(user.bannerText().contains(u"deleted"), patience);
        user.onDialog([](QDialog &dialog) { dynamic_cast<QMessageBox &>(dialog).button(QMessageBox::Save)->click(); });
        user.key(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(contentsOf(user.path(name)), first);
        QVERIFY(user.editor().isPristine());
    }

    void aFileThatBecomesAnotherKindLeavesTheTabAsItIs()
    {
        Driver user;
        writeTo(user.path(u"g.txt"_s), "S -> aSb | ab");
        user.open(user.path(u"g.txt"_s));
        writeTo(user.path(u"g.txt"_s), jsonOf(automaton(u">p"_s)));
        QTRY_VERIFY_WITH_TIMEOUT(user.bannerText().contains(u"another kind"), patience);
        QCOMPARE(textOf(user), u"S -> aSb | ab"_s);
        QVERIFY(documentOf(user).isModified());
    }

    void typingIsUndoneALineAtATime()
    {
        Driver user;
        user.trigger(u"new/grammar"_s);
        user.type(u"S -> aA\nA -> bb"_s);
        user.key(Qt::Key_Backspace);
        user.key(Qt::Key_Backspace);
        for (const QString &text : {u"S -> aA\nA -> bb"_s, u"S -> aA"_s, QString()}) {
            user.key(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(textOf(user), text);
        }
        QVERIFY(!documentOf(user).isModified());
        user.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        user.type(u"b"_s);
        QCOMPARE(textOf(user), u"S -> aAb"_s);
    }

    void aPauseInTypingEndsAnUndoStep()
    {
        TextDocument document(Subject::ofText(SubjectType::Expression, {}), {});
        const auto second = [](int count) { return TextDocument::Clock::time_point(std::chrono::seconds(count)); };
        document.type(u"a"_s, second(0));
        document.type(u"ab"_s, second(2));
        document.type(u"ab*"_s, second(4));
        document.type(u"ab*x"_s, second(10));
        QCOMPARE(document.undoStack().count(), 2);
        document.undoStack().undo();
        QCOMPARE(document.text(), u"ab*"_s);
    }

    void randomEditsAreAllUndoneAndRedone()
    {
        const QStringList pieces{u"a"_s, u"a"_s, u"b"_s, u"\n"_s, u"😀"_s, u"😁"_s, u"\u00A0"_s, u"aa"_s};
        Random random(1);
        TextDocument document(Subject::ofText(SubjectType::Grammar, {}), {});
        const Preferences preferences;
        const SourceEditor editor(document, preferences);
        QStringList characters;
        for (int edit = 0; edit < 500; ++edit) {
            const auto place = static_cast<qsizetype>(pick(random, static_cast<std::size_t>(characters.size()) + 1));
            if (place < characters.size() && pick(random, 3) == 0) {
                characters.removeAt(place);
            } else {
                characters.insert(place, pieces[static_cast<qsizetype>(pick(random, 8))]);
            }
            document.type(characters.join(QString()));
        }
        const QString last = characters.join(QString());
        document.undoStack().setIndex(0);
        QVERIFY(document.text().isEmpty() && editor.toPlainText().isEmpty());
        document.undoStack().setIndex(document.undoStack().count());
        QCOMPARE(document.text(), last);
        QCOMPARE(editor.document()->toRawText().replace(QChar::ParagraphSeparator, u'\n'), last);
    }

    void anExpressionShowsItsWordsAndIsMinimizedIntoANewTab()
    {
        Driver user;
        user.trigger(u"new/expression"_s);
        QVERIFY(!user.window().action(u"operation/minimize"_s)->isEnabled());
        VERIFY_CONTAINS(user.child<QLabel>("sourceDescription").text(), u"Type an expression"_s);
        user.type(u"(a|b)*a("_s);
        VERIFY_CONTAINS(user.child<QLabel>("sourceDescription").text(), u"olumn"_s);
        user.key(Qt::Key_Backspace);
        user.clickButton(u"ba"_s);
        QCOMPARE(user.child<QLabel>("sourceVerdict").text(), u"ba is in the language."_s);
        user.trigger(u"operation/universal"_s);
        user.clickButton(u"Run this word"_s);
        QCOMPARE(user.child<QLabel>("sourceVerdict").text(), u"ε is not in the language."_s);
        user.trigger(u"operation/minimize"_s);
        QCOMPARE(user.diagram().stateCount(), 2U);
        QCOMPARE(user.workspace().count(), 2);
    }

    void aGrammarIsAnOperandIfItIsRegular()
    {
        Driver user;
        user.trigger(u"new/grammar"_s);
        user.type(u"S -> aS | b"_s);
        Page &grammar = user.workspace().currentPage();
        user.load(u">p *q : p a p, p b q"_s);
        user.onDialog([](QDialog &dialog) {
            QCOMPARE(dialog.findChild<QListWidget *>()->currentItem()->text(), u"Tab: grammar"_s);
            dialog.accept();
        });
        user.trigger(u"operation/equivalent"_s);
        QVERIFY2(user.bannerText().startsWith(u"Equivalent"), qUtf8Printable(user.bannerText()));

        user.workspace().showPage(grammar);
        user.type(u"Sb"_s);
        QVERIFY(!user.window().action(u"operation/determinize"_s)->isEnabled());
        QCOMPARE(user.window().action(u"operation/determinize"_s)->toolTip(), u"This is for regular grammars."_s);
        VERIFY_CONTAINS(user.child<QLabel>("sourceDescription").text(),
                        u"has terminals on both sides of its variable"_s);
        user.clickOn(user.child<QPlainTextEdit>("sourceText"));
        user.type(u"S"_s);
        VERIFY_CONTAINS(user.child<QLabel>("sourceDescription").text(), u"has several variables"_s);
    }

    void aCommandThatNeedsNoAutomatonWorksFromEveryTab()
    {
        Driver user;
        for (const char *opener :
             {"new/grammar", "new/expression", "steps/determinize", "practice/determinize", "grade"}) {
            user.load(u">p *q : p a q"_s);
            user.trigger(QString::fromLatin1(opener));
            QVERIFY(user.workspace().currentEditor() == nullptr);
            user.onFormDialog(u"b"_s);
            user.trigger(u"operation/glushkov"_s);
            QCOMPARE(user.text(), u">q0 *q1 : q0 b q1"_s);
        }
    }

    void aGrammarIsSavedForJflapOrRefused()
    {
        Driver user;
        user.trigger(u"new/grammar"_s);
        user.type(u"S -> aSb |"_s);
        user.onFileDialog(user.path(u"g.jff"_s));
        user.trigger(u"save-as"_s);
        QVERIFY(contentsOf(user.path(u"g.jff"_s)).contains("<right>aSb</right>"));
        QVERIFY(documentOf(user).isModified());
        user.type(u" \"if\""_s);
        user.onFileDialog(user.path(u"h.jff"_s));
        user.trigger(u"save-as"_s);
        VERIFY_CONTAINS(user.bannerText(), u"cannot hold the terminal “if”"_s);
        QVERIFY(!QFile::exists(user.path(u"h.jff"_s)));
    }
};

const Registration<TextDocumentsTest> textDocumentsTest;

#include "text_documents_test.moc"
