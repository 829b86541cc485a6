#include "core/algorithms/decide/finiteness.h"
#include "core/analysis/diagnosis.h"
#include "core/analysis/language_facts.h"
#include "core/steps/run_tree.h"
#include "core/text/syntax/test_syntax.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

using namespace Qt::StringLiterals;
using namespace nerode;
using namespace nerode::test;

class FactsTest : public QObject
{
    Q_OBJECT

    static constexpr std::size_t wanted = 4;
    static constexpr std::size_t searchedLength = 4;

    std::vector<Diagram> m_inputs;
    Budget m_budget;

    /// Short words are compared with all there are. Longer ones must have the verdict, and be in order.
    void checkFirstWords(const std::vector<TextWord> &words, const SlowNfa &reference, bool verdict)
    {
        std::vector<TextWord> expected = wordsUpTo(searchedLength, reference.alphabet);
        std::erase_if(expected, [&](const TextWord &word) { return reference.accepts(word) != verdict; });
        expected.resize(std::min(expected.size(), wanted));
        QVERIFY(words.size() >= expected.size() && words.size() <= wanted);
        QVERIFY(std::ranges::equal(expected, words | std::views::take(expected.size())));
        for (std::size_t index = expected.size(); index < words.size(); ++index) {
            QVERIFY(words[index].size() > searchedLength && reference.accepts(words[index]) == verdict);
            QVERIFY(index == 0
                    || std::pair(words[index - 1].size(), words[index - 1])
                        < std::pair(words[index].size(), words[index]));
        }
        const auto first =
            firstWordWhere({reference}, [&](const Verdicts &verdicts) { return verdicts[0] == verdict; });
        QVERIFY(first == (words.empty() ? std::nullopt : std::optional(words.front())));
    }

    /// A language is infinite if it has a word of at least n and less than 2n symbols, for n states.
    static bool hasLongWord(const SlowNfa &reference)
    {
        SlowNfa::States states = reference.start();
        for (std::size_t length = 0; length < 2 * reference.stateCount; ++length) {
            if (length >= reference.stateCount && reference.anyFinal(states)) {
                return true;
            }
            SlowNfa::States next;
            for (const std::string &symbol : reference.alphabet) {
                next.merge(reference.after(states, symbol));
            }
            states = next;
        }
        return false;
    }

    void checkTree(const Nfa &nfa, const SlowNfa &reference, const TextWord &word)
    {
        std::vector<RunStep> steps;
        accepts(nfa, word, m_budget, recordInto(steps, m_budget));
        const RunTree tree = growRunTree(nfa, steps, word.size());
        std::set<std::pair<int, int>> places;
        std::vector<SlowNfa::States> reached(word.size() + 1);
        bool hasAcceptingEnd = false;
        for (const RunNode &node : tree.nodes) {
            QVERIFY(places.emplace(node.column, node.row).second);
            QCOMPARE(reached[node.position].insert(indexOf(node.state)).second, node.fate != RunNode::Fate::Repeats);
            hasAcceptingEnd = hasAcceptingEnd || (node.isOnAcceptingPath && node.fate == RunNode::Fate::Accepts);
            if (node.fate == RunNode::Fate::Stuck) {
                QVERIFY(reference.after({indexOf(node.state)}, word.at(node.position)).empty());
            }
            if (!node.parent) {
                QVERIFY(reference.initials.contains(indexOf(node.state)));
                continue;
            }
            const RunNode &parent = tree.nodes.at(*node.parent);
            const std::string read = parent.position < node.position ? word[parent.position] : std::string();
            QVERIFY(parent.column < node.column && (parent.isOnAcceptingPath || !node.isOnAcceptingPath));
            QVERIFY(std::ranges::any_of(reference.moves, [&](const SlowNfa::Move &move) {
                return move.from == indexOf(parent.state) && move.symbol == read && move.to == indexOf(node.state);
            }));
        }
        QCOMPARE(hasAcceptingEnd, reference.accepts(word));
        QVERIFY(reached.front() == reference.start());
        for (std::size_t position = 0; position < word.size(); ++position) {
            QVERIFY(reached[position + 1] == reference.after(reached[position], word[position]));
        }
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_inputs = tinyAutomata();
        std::ranges::move(randomAutomata(200, 6), std::back_inserter(m_inputs));
    }

    void factsOfTheLanguage()
    {
        for (const Diagram &input : m_inputs) {
            const SlowNfa reference(input);
            const CompiledDiagram compiled(input, m_budget);
            const MinimalDfaFacts facts = minimalDfaFacts(compiled.nfa(), wanted, m_budget);
            checkFirstWords(firstTextWords(compiled.nfa(), wanted, m_budget), reference, true);
            checkFirstWords(facts.rejectedWords, reference, false);
            QVERIFY(searchRejectedWord(compiled.nfa(), m_budget)
                    == firstWordWhere({reference}, [](const Verdicts &verdicts) { return !verdicts[0]; }));
            QCOMPARE(facts.stateCount, reference.classCount());
            QCOMPARE(facts.hasTrap,
                     std::ranges::any_of(reference.reachableSubsets(), [&](const SlowNfa::States &states) {
                         return !reference.anyFinal(reference.startingIn(states).reachableStates());
                     }));
            QCOMPARE(hasFiniteLanguage(compiled.nfa(), m_budget), !hasLongWord(reference));
        }
    }

    void wordsAtStates()
    {
        for (const Diagram &input : randomAutomata(200, 6)) {
            const SlowNfa reference(input);
            const CompiledDiagram compiled(input, m_budget);
            const State first{0};
            const auto last = idAt<State>(input.stateCount() - 1);
            SlowNfa into = reference;
            into.finals = {indexOf(last)};
            const SlowNfa outOf = reference.startingIn({indexOf(last)});
            checkFirstWords(wordsInto(compiled.nfa(), last, wanted, m_budget), into, true);
            checkFirstWords(wordsOutOf(compiled.nfa(), last, wanted, m_budget), outOf, true);
            const std::optional<Separation> found = separate(compiled.nfa(), first, last, m_budget);
            QVERIFY(firstDifference(reference.startingIn({0}), outOf)
                    == (found ? std::optional(found->word) : std::nullopt));
            QVERIFY(!found || reference.startingIn({indexOf(found->accepting)}).accepts(found->word));
        }
    }

    void treesOfRuns()
    {
        for (const Diagram &input : m_inputs) {
            const SlowNfa reference(input);
            const CompiledDiagram compiled(input, m_budget);
            for (const TextWord &word : wordsUpTo(3, reference.alphabet)) {
                checkTree(compiled.nfa(), reference, word);
            }
        }
    }

    void findings_data()
    {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("expected");
        QTest::newRow("complete") << u">*p : p a p"_s << QString();
        QTest::newRow("gaps") << u">p *q : p a q, q b q"_s
                              << u"p lacks a transition on b. 1 other state lacks one too."_s;
        QTest::newRow("gap") << u">p *q : p a q, p b q, q a q"_s << u"q lacks a transition on b."_s;
        QTest::newRow("choice") << u">p *q : p a q, p a p"_s << u"p has 2 transitions on a."_s;
        QTest::newRow("epsilon") << u">p *q : p - q, q - p"_s << u"p goes to q on ε. There is one more like it."_s;
        QTest::newRow("word") << u">p *q : p ab q"_s << u"p reads the word ab in one transition."_s;
        QTest::newRow("initials") << u">*p >*q : p a q"_s << u"Several states are initial: p and q."_s;
        QTest::newRow("neither") << u"p : p a p"_s << u"No state is initial.|No state is final."_s;
        QTest::newRow("useless") << u">*p q *r : p a q, q a q, r a p"_s
                                 << u"Unreachable: r.|Dead, with no way to a final state: q."_s;
    }

    void findings()
    {
        QFETCH(const QString, input);
        const Diagram diagram = automaton(input);
        QStringList sentences;
        for (const Finding &finding : diagnose(diagram, CompiledDiagram(diagram, m_budget), {}, m_budget)) {
            sentences.append(finding.sentence);
        }
        QTEST(sentences.join(u'|'), "expected");
    }

    void listsOfTests()
    {
        const Alphabet alphabet({"a", "b"});
        const std::vector<WordTest> tests =
            parseTests(u"ab\r\nba, no\n\nε accept\nReject:\n bb \naa\t1\n\tfalse\n"_s, alphabet, true);
        const QString text = editableTests(tests, alphabet);
        QCOMPARE(text, u"ab\taccept\nba\treject\nε\taccept\nbb\treject\naa\taccept\nε\treject\n"_s);
        QVERIFY(parseTests(text, alphabet, false) == tests);

        VERIFY_CONTAINS(errorOf([&] { parseTests(u"bb maybe"_s, alphabet, true); }), u"“bb maybe” is not");

        const Alphabet answers({"yes", "no"});
        const std::vector<WordTest> spoken{{{"yes", "no"}, true}};
        QVERIFY(parseTests(u"yes no"_s, answers, true) == spoken);
        QVERIFY(parseTests(editableTests(spoken, answers), answers, false) == spoken);
    }
};

const Registration<FactsTest> factsTest;
#include "facts_test.moc"
