#include "core/algorithms/grammar/bounded_language.h"
#include "core/algorithms/grammar/variable_sets.h"
#include "core/algorithms/pushdown/combine_pdas.h"
#include "core/algorithms/pushdown/configurations.h"
#include "core/algorithms/pushdown/from_grammar.h"
#include "core/algorithms/pushdown/triples.h"
#include "core/formats/files.h"
#include "core/kinds/pushdown/pushdown.h"
#include "core/kinds/pushdown/pushdown_diagram.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/text/grammar/grammar_syntax.h"
#include "core/text/syntax/machine_syntax.h"
#include "tests/support/context_free.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"
#include "tests/support/round_trip.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class PushdownTest : public QObject
{
    Q_OBJECT

    static std::vector<Diagram> seededAutomata(std::size_t count)
    {
        Random random(19);
        std::vector<Diagram> all;
        std::generate_n(std::back_inserter(all), count, [&] { return randomPushdown(random, 1 + pick(random, 3)); });
        return all;
    }

    static QString retyped(const QString &text)
    {
        const MachineSyntax syntax(pushdownKind());
        return syntax.editable(syntax.parse(text));
    }

    ReadResult read(const QByteArray &bytes, const ReadOptions &options = {})
    {
        return loadBytes(bytes, u"file"_s, m_budget, options).content;
    }

    Budget m_budget;

private Q_SLOTS:
    void eachAcceptedWordHasARunAndNoRunIsMissed()
    {
        int acceptedCount = 0;
        for (const Diagram &diagram : seededAutomata(250)) {
            const Pda pda = DrawnPda(diagram).pda;
            const PdaRecognizer recognizer(pda, m_budget);
            for (const TextWord &word : wordsUpTo(3, {"a", "b"})) {
                const Word numbered = numberedWord(word, pda.inputs);
                const std::optional<MoveSequence> run = recognizer.acceptingRun(numbered, m_budget);
                QCOMPARE(recognizer.accepts(numbered, m_budget), run.has_value());
                QVERIFY2(run ? isAcceptingRun(pda, word, *run) : !slowlyAccepts(pda, word), jsonOf(diagram));
                acceptedCount += run ? 1 : 0;
            }
        }
        QVERIFY(acceptedCount > 300);
    }

    void theTreeHasAnAcceptingBranchExactlyIfThereIsARun()
    {
        for (const Diagram &diagram : seededAutomata(100)) {
            const PdaRecognizer recognizer(DrawnPda(diagram).pda, m_budget);
            for (const TextWord &word : wordsUpTo(2, {"a", "b"})) {
                const Word numbered = numberedWord(word, recognizer.pda().inputs);
                const ConfigurationTree tree(recognizer, numbered, m_budget);
                const std::vector<std::size_t> branch = tree.branchThrough(std::nullopt);
                MoveSequence moves;
                std::ranges::transform(branch | std::views::drop(1), std::back_inserter(moves),
                                       [&](std::size_t node) { return tree.nodes()[node].move; });
                QCOMPARE(tree.nodes()[branch.back()].fate == ConfigurationTree::Node::Fate::Accepts,
                         recognizer.accepts(numbered, m_budget));
                QVERIFY(!tree.isAccepted() || isAcceptingRun(recognizer.pda(), word, moves));
                QVERIFY(std::ranges::count(tree.branchThrough(tree.nodes().size() - 1), tree.nodes().size() - 1) == 1);
            }
        }
    }

    void bothAutomataOfAGrammarHaveItsWords()
    {
        // Many of these are left-recursive or have ε-rules, so that ε-moves push for ever.
        for (const Cfg &cfg : testGrammars(100)) {
            const WordList words = slowWords(cfg, 4);
            QVERIFY2(acceptedWords(topDownPda(cfg), 4) == words && acceptedWords(bottomUpPda(cfg), 4) == words,
                     qUtf8Printable(rulesOf(cfg)));
        }
    }

    void theGrammarOfAnAutomatonHasItsWordsAndNothingUseless()
    {
        for (const Diagram &diagram : seededAutomata(250)) {
            const Pda pda = DrawnPda(diagram).pda;
            const Cfg cfg = grammarOf(pda, m_budget);
            const Cfg reread = Cfg::of(parseGrammar(rulesOf(cfg), m_budget).grammar);
            QVERIFY2(spelledWords(firstWords(reread, 100, 4, m_budget), reread.terminals)
                         == inOrder(acceptedWords(pda, 4)),
                     jsonOf(diagram));
            QVERIFY(cfg.rules.empty() || uselessVariables(cfg).empty());
        }
    }

    void everyMannerOfAcceptanceCanHaveTheSameWords()
    {
        for (const Diagram &diagram : seededAutomata(150)) {
            const Pda pda = DrawnPda(diagram).pda;
            for (const Acceptance manner : {Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both}) {
                const Pda result = DrawnPda(pushdownDiagramLike(diagram, acceptingBy(pda, manner), m_budget)).pda;
                QCOMPARE(result.acceptance, manner);
                QVERIFY2(acceptedWords(result, 4) == acceptedWords(pda, 4), jsonOf(diagram));
            }
        }
    }

    void theClosuresHaveTheirWords()
    {
        Random random(3);
        const std::vector<Diagram> all = seededAutomata(100);
        for (std::size_t index = 1; index < all.size(); ++index) {
            const Pda first = DrawnPda(all[index - 1]).pda;
            const Pda second = DrawnPda(all[index]).pda;
            const Diagram regular = randomDfa(random, 3, 2, false);
            const Nfa nfa = CompiledDiagram(regular, m_budget).nfa();
            const Alphabet alphabet = nfa.alphabet().united(first.inputs);
            const WordList ones = acceptedWords(first, 3);
            const WordList others = acceptedWords(second, 3);
            const WordList united = acceptedWords(unionOf(first, second), 3);
            const WordList joinedUp = acceptedWords(concatenationOf(first, second), 3);
            const WordList repeated = acceptedWords(starOf(first), 3);
            const WordList reversed = acceptedWords(reversalOf(first), 3);
            const WordList common = acceptedWords(productOf(first.over(alphabet), nfa.over(alphabet), m_budget).pda, 3);
            for (const TextWord &word : wordsUpTo(3, {"a", "b"})) {
                QCOMPARE(united.contains(word), ones.contains(word) || others.contains(word));
                QCOMPARE(joinedUp.contains(word), isConcatenation(word, ones, others));
                QCOMPARE(repeated.contains(word), isRepetition(word, ones));
                QCOMPARE(reversed.contains(word), ones.contains({word.rbegin(), word.rend()}));
                QCOMPARE(common.contains(word), ones.contains(word) && SlowNfa(regular).accepts(word));
            }
        }
    }

    void aDeterministicAutomatonNeverBranches()
    {
        int deterministicCount = 0;
        for (const Diagram &diagram : seededAutomata(600)) {
            if (const Pda pda = DrawnPda(diagram).pda; isDeterministic(pda)) {
                const PdaRecognizer recognizer(pda, m_budget);
                const ConfigurationTree tree(recognizer, {Symbol{0}, Symbol{1}, Symbol{0}}, m_budget);
                QCOMPARE(tree.branchThrough(std::nullopt).size(), tree.nodes().size());
                ++deterministicCount;
            }
        }
        QVERIFY(deterministicCount > 10);
        QCOMPARE(clashingMoves(DrawnPda(homeworkPushdown()).pda, 10).size(), 4);
    }

    void labelsMayBeTypedAsBooksAndToolsWriteThem()
    {
        for (const QString &typed :
             {u"a, Z → AZ"_s, u"a,Z;AZ"_s, u"a,Z/AZ"_s, u"a,Z->AZ"_s, u"a,Z,AZ"_s, u" a , Z / AZ ;"_s}) {
            QCOMPARE(retyped(typed), u"a, Z → AZ"_s);
        }
        QCOMPARE(retyped(u"a,Z;AZ; b,A;"_s), u"a, Z → AZ; b, A → ε"_s);
        QCOMPARE(retyped(u"λ,λ;λ"_s), u"ε, ε → ε"_s);
        QCOMPARE(retyped(u",/"_s), u"ε, ε → ε"_s);
        QCOMPARE(retyped(u"(,Z/(Z; ),(/"_s), u"(, Z → (Z; ), ( → ε"_s);
        QCOMPARE(retyped(u"(,(/((; ),(/; [,Z/[Z"_s), retyped(retyped(u"(,(/((; ),(/; [,Z/[Z"_s)));
        QCOMPARE(retyped(u"\",\",\";\"/\"/\""_s), u"\",\", \";\" → \"/\""_s);
        QCOMPARE(MachineSyntax(pushdownKind()).parse(u"[0-9],Z/Z"_s).size(), 10);
        VERIFY_CONTAINS(errorOf([] { retyped(u"a"_s); }), u"Add what it pops and pushes"_s);
        VERIFY_CONTAINS(errorOf([] { retyped(u"a,Z/Z; b"_s); }), u"Add what it pops and pushes"_s);
    }

    void jflapGetsAnAutomatonThatItRunsAlike()
    {
        for (const Diagram &diagram : seededAutomata(100)) {
            const ReadResult back = read(bytesIn(*findFormat(u"jflap"_s), diagram));
            const Pda pda = DrawnPda(back.subject.diagram()).pda;
            QCOMPARE(pda.spell(pda.stack), TextWord{"Z"});
            QVERIFY(pda.acceptance != Acceptance::Both && pda.initials().size() == 1 && back.guesses.notices.isEmpty());
            QVERIFY2(acceptedWords(pda, 4) == acceptedWords(DrawnPda(diagram).pda, 4), jsonOf(diagram));
        }
    }

    void jflapsAcceptanceIsGuessedAndCanBeOverruled()
    {
        const QByteArray file =
            R"(<structure><type>pda</type><state id="0"><initial/></state><state id="1"><final/></state>
            <transition><from>0</from><to>1</to><read>a</read><pop>Z</pop><push>AZ</push></transition>
            <transition><from>0</from><to>0</to><read>b</read><pop>Z</pop><push/></transition></structure>)";
        const auto wordsIn = [](const ReadResult &result) {
            return acceptedWords(DrawnPda(result.subject.diagram()).pda, 2);
        };
        const ReadResult guessed = read(file);
        VERIFY_CONTAINS(guessed.guesses.notices.join(u' '), u"accepts by final state"_s);
        QCOMPARE(wordsIn(guessed), WordList{{"a"}});
        QCOMPARE(wordsIn(read(file, guessed.guesses.alternatives.at(0).change)), WordList{{"b"}});
        QCOMPARE(wordsIn(read(QByteArray(file).replace("<final/>", ""))), WordList{{"b"}});
    }

    void jflap8AndAutomatariumKeepTheirOwnRules()
    {
        const QByteArray eight = R"(<structure type="pda">
            <structure type="state_set"><state><name>p</name><id>0</id></state>
            <state><name>q</name><id>1</id></state></structure>
            <structure type="start_state"><state><name>p</name><id>0</id></state></structure>
            <structure type="final_states"><state><name>q</name><id>1</id></state></structure>
            <structure type="input_alph"><symbol>a</symbol></structure>
            <structure type="stack_alph"><symbol>Z0</symbol><symbol>A</symbol></structure>
            <structure type="BOS_symbol"><value>Z0</value></structure>
            <structure type="transition_set"><transition><from><id>0</id></from><to><id>1</id></to>
            <input>a</input><pop>Z0</pop><push>AZ0</push></transition></structure></structure>)";
        const Pda pda = DrawnPda(read(eight).subject.diagram()).pda;
        QCOMPARE(pda.spell(pda.moves.at(0).push), (TextWord{"A", "Z0"}));
        QCOMPARE(acceptedWords(pda, 2), WordList{{"a"}});

        const QByteArray project = R"({"projectType": "PDA", "initialState": 0, "states": [{"id": 0, "isFinal": true}],
            "transitions": [{"from": 0, "to": 0, "read": "a", "pop": "", "push": "XY"},
                            {"from": 0, "to": 0, "read": "b", "pop": "XY", "push": ""}]})";
        QCOMPARE(acceptedWords(DrawnPda(read(project).subject.diagram()).pda, 3), (WordList{{}, {"a", "b"}}));
    }
};

const Registration<PushdownTest> pushdownTest;

#include "pushdown_test.moc"
