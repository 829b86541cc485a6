#include "core/algorithms/learn/lesson.h"
#include "core/algorithms/minimize/minimal_dfa.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/operations/catalog.h"
#include "core/steps/practice/practice.h"
#include "core/text/syntax/formula_syntax.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class LearningTest : public QObject
{
    Q_OBJECT

    std::shared_ptr<Practice> lessonOver(const QString &symbols)
    {
        return perform(*findOperation(u"teach"_s),
                       {.operands = {}, .options = {{u"symbols"_s, symbols}}, .manner = Manner::Practice}, m_budget)
            .practice;
    }

    /// Up to the next hypothesis.
    static void answerMembership(Practice &practice, const SlowNfa &language)
    {
        while (practice.question().blanks.empty()) {
            const TextWord word = parseWord(practice.question().prompt.section(u' ', 1, 1), {});
            practice.attempt({.claimsNothing = !language.accepts(word)});
        }
    }

    Budget m_budget;

private Q_SLOTS:
    void theMinimalDfaIsLearnedWithFewQuestions()
    {
        for (const std::vector<Diagram> &inputs : {tinyDfas(), randomAutomata(300, 6)}) {
            for (const Diagram &input : inputs) {
                const Dfa teacher = minimalDfa(CompiledDiagram(input, m_budget).nfa(), m_budget);
                const Lesson lesson = learn(teacher, std::nullopt, m_budget);
                const std::size_t size = teacher.stateCount();
                QCOMPARE(lesson.result.dfa.stateCount(), size);
                QVERIFY(minimalDfa(lesson.result.dfa.toNfa(), m_budget) == teacher);
                QVERIFY(lesson.counts.equivalence <= size);
                QVERIFY(lesson.counts.membership <= 2 * size * size * size * (teacher.alphabet().size() + 1));
            }
        }
    }

    void aLongCounterexampleDoesNotKeepTheLearnerFromCancel()
    {
        const std::stop_source stop;
        Budget budget({}, stop.get_token());
        Learner learner(Alphabet({"a"}), budget);
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, learner.addCounterexample(Word(1'000, Symbol{0}), true));
    }

    void aFormulaIsLearnedAsItsTruthTable()
    {
        using Function = std::function<bool(bool, bool, bool)>;
        const std::vector<std::pair<QString, Function>> cases{
            {u"x1 & !x2 | x10"_s, [](bool first, bool second, bool third) { return (first && !second) || third; }},
            {u"¬(a ∨ b) ⊕ c ∧ 1"_s, [](bool first, bool second, bool third) { return !(first || second) != third; }},
            {u"p and not p or q && r && 0"_s, [](bool, bool, bool) { return false; }},
        };
        for (const auto &[formula, function] : cases) {
            const SlowNfa learned(resultOf(u"learn-formula"_s, {}, {{u"formula"_s, formula}}));
            for (const TextWord &word : wordsUpTo(5, {"0", "1"})) {
                QCOMPARE(learned.accepts(word),
                         word.size() == 3 && function(word[0] == "1", word[1] == "1", word[2] == "1"));
            }
        }
        QCOMPARE(errorOf([] { parseFormula(u"a & (b c"_s); }), u"column 8: A closing bracket is missing."_s);
    }

    void aPersonTeachesAndIsToldOfAContradiction()
    {
        const SlowNfa language(automaton(u">p q *r : p a p, p b p, p a q, q b r"_s));
        const std::shared_ptr<Practice> practice = lessonOver(u"a, b"_s);
        answerMembership(*practice, language);
        QCOMPARE(practice->attempt({{{}}, u"a"_s}).value().sentence,
                 u"That is a contradiction: you said that a is not in the language, and the hypothesis rejects it."_s);
        VERIFY_CONTAINS(practice->attempt({{{}}, u"c"_s}).value().sentence, u"not in the alphabet"_s);
        QVERIFY(!practice->attempt({{{}}, u"bbab"_s}));
        answerMembership(*practice, language);
        QVERIFY(!practice->attempt({.claimsNothing = true}));
        QVERIFY(!firstDifference(SlowNfa(*practice->product()), language));
    }
};

const Registration<LearningTest> learningTest;

#include "learning_test.moc"
