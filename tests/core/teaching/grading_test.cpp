#include "core/kinds/mealy/mealy.h"
#include "core/teaching/report.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>

using namespace Qt::StringLiterals;
using namespace nerode;
using namespace nerode::test;

class GradingTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    Grade gradeOf(const Diagram &reference, const Diagram &submission, Demands demands = {}, Limits limits = {}) const
    {
        Budget budget(limits);
        writeTo(m_folder.filePath(u"one.json"_s), jsonOf(submission));
        return Grader(reference, {demands}, budget).grade(m_folder.filePath(u"one.json"_s), budget);
    }

private Q_SLOTS:
    void agreesWithTheSlowReference()
    {
        const std::vector<Diagram> inputs = randomAutomata(200, 4);
        for (std::size_t index = 1; index < inputs.size(); ++index) {
            const SlowNfa submission(inputs[index]);
            const Grade grade = gradeOf(inputs[index - 1], inputs[index]);
            QVERIFY(grade.witness == firstDifference(SlowNfa(inputs[index - 1]), submission));
            QCOMPARE(grade.verdict, grade.witness ? Verdict::Wrong : Verdict::Correct);
            QVERIFY(!grade.witness || grade.isWitnessAcceptedBySubmission == submission.accepts(*grade.witness));

            const bool isBest = submission.isDeterministic() && !inputs[index].hasWordLabels()
                && submission.isComplete() && submission.classCount() == submission.stateCount;
            QCOMPARE(gradeOf(inputs[index], inputs[index], {true, true, true}).verdict,
                     isBest ? Verdict::Correct : Verdict::Wrong);
        }
    }

    void demandsSayWhatIsMissing()
    {
        const Diagram reference = automaton(u">p *q t : p a q, p b t"_s);
        const Diagram smallest = automaton(u">p *q : p a q"_s);
        QCOMPARE(gradeOf(reference, smallest, {.isMinimal = true}).verdict, Verdict::Correct);
        VERIFY_CONTAINS(gradeOf(reference, reference, {.isMinimal = true}).reason, u"2 states would do");
        VERIFY_CONTAINS(gradeOf(reference, automaton(u">p *q t : p a q, q a t, t a t"_s), {.isComplete = true}).reason,
                        u"p lacks a transition on b");
        VERIFY_CONTAINS(gradeOf(reference, automaton(u">p *q *r : p a q, p a r"_s), {.isDfa = true}).reason,
                        u"p has 2 transitions on a");
    }

    void theRightLanguageInTheWrongFormIsToldApart()
    {
        const Diagram reference = automaton(u">p *q : p a q"_s);
        const std::vector grades{gradeOf(reference, automaton(u">p *q *r : p a q, p a r"_s), {.isDfa = true}),
                                 gradeOf(reference, automaton(u">*p : p a p"_s), {.isDfa = true}),
                                 gradeOf(reference, reference, {.isDfa = true})};
        QVERIFY(grades[0].hasRightLanguage && !grades[1].hasRightLanguage);
        QCOMPARE(summarizeGrades(grades), u"1 correct, 2 wrong, 0 unreadable. Wrong only in form: 1."_s);
    }

    void aMachineOfAnotherKindIsWrong()
    {
        const Grade grade = gradeOf(automaton(u">*p : p a p"_s), Diagram(mealyKind()));
        QCOMPARE(grade.verdict, Verdict::Wrong);
        QCOMPARE(grade.reason, u"It is not a finite automaton, but of another kind: Mealy machine."_s);
    }

    void anExplodingSubmissionIsOnlyItsOwnRow()
    {
        const Diagram nfa = automaton(u">p q r s *t : p a p, p b p, p a q, q a r, q b r, r a s, r b s, s a t, s b t"_s);
        const Grade grade = gradeOf(nfa, nfa, {}, {.states = 8});
        QCOMPARE(grade.verdict, Verdict::Unreadable);
        VERIFY_CONTAINS(grade.reason, u"--max-states");
    }

    void foldersAreSearchedInAReadersOrder()
    {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkpath(u"class/sub"_s) && QDir(folder.path()).mkpath(u"empty"_s));
        for (const QString &name : {u"s10"_s, u"s2"_s, u".hidden"_s, u"sub/x"_s}) {
            writeTo(folder.filePath(u"class/"_s + name), "x");
        }
        Budget budget;
        const QStringList found = submissionsIn({folder.filePath(u"empty"_s), folder.filePath(u"class/"_s)}, budget);
        QCOMPARE(found.join(u' ').remove(folder.path()), u"/empty /class/s2 /class/s10 /class/sub/x"_s);
    }

    void theReportHoldsNoFormula()
    {
        const Grade grade{u"=a,b.jff"_s, Verdict::Wrong, TextWord{"+", "1"}, true, 3, u"say \"why\""_s, {}};
        QCOMPARE(gradesAsCsv({grade}).section(u'\n', 1, 1),
                 u"\"'=a,b.jff\",wrong,'+1,submission,3,\"say \"\"why\"\"\",,no"_s);
    }
};

const Registration<GradingTest> gradingTest;
#include "grading_test.moc"
