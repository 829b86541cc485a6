// Each shortcut, forced on inputs that it would not be chosen for, against the slow reference or the textbook's way.
#include "core/algorithms/construct/generate.h"
#include "core/algorithms/construct/product.h"
#include "core/algorithms/construct/remove_epsilon.h"
#include "core/algorithms/decide/pumping.h"
#include "core/algorithms/decide/run.h"
#include "core/algorithms/graph/components.h"
#include "core/algorithms/minimize/fast/acyclic.h"
#include "core/algorithms/minimize/fast/hashed_rounds.h"
#include "core/algorithms/minimize/fast/stabilize.h"
#include "core/algorithms/minimize/hopcroft.h"
#include "core/algorithms/minimize/minimal_dfa.h"
#include "core/model/automata/compiled_diagram.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"

#include <QTest>

using namespace Qt::StringLiterals;

using namespace nerode;
using namespace nerode::test;

class FastPathsTest : public QObject
{
    Q_OBJECT

    Nfa nfaOf(const Diagram &diagram) { return CompiledDiagram(diagram, m_budget).nfa(); }

    /// Every set and every transition, not just the language.
    void checkPowerset(const Nfa &nfa, SubsetStorage storage, Trap trap)
    {
        const SlowNfa slow(packedDiagram(nfa));
        const SubsetAutomaton result = Powerset(nfa, trap, m_budget, {}, storage).finish();
        const auto setOf = [&](State state) {
            SlowNfa::States set;
            for (const State member : state == noState ? std::vector<State>() : result.subsets->members(state)) {
                set.insert(indexOf(member));
            }
            return set;
        };
        std::set<SlowNfa::States> seen;
        QVERIFY(setOf(result.dfa.initial()) == slow.start());
        for (const State state : result.dfa.states()) {
            const SlowNfa::States set = setOf(state);
            QVERIFY(seen.insert(set).second && result.dfa.isFinal(state) == slow.anyFinal(set));
            for (const Symbol symbol : nfa.alphabet().symbols()) {
                const SlowNfa::States expected = slow.after(set, nfa.alphabet().text(symbol));
                QVERIFY(setOf(result.dfa.next(state, symbol)) == expected);
                QCOMPARE(result.dfa.next(state, symbol) == noState, expected.empty() && trap == Trap::LeaveOut);
            }
        }
    }

    void checkBothStorages(const Nfa &nfa)
    {
        for (const Trap trap : {Trap::Keep, Trap::LeaveOut}) {
            checkPowerset(nfa, SubsetStorage::Bits, trap);
            checkPowerset(nfa, SubsetStorage::Lists, trap);
        }
    }

    static bool areSame(const Partition &one, const Partition &other)
    {
        std::set<std::pair<Block, Block>> pairs;
        for (const State state : one.blockOf.ids()) {
            pairs.emplace(one.blockOf[state], other.blockOf[state]);
        }
        return pairs.size() == one.blockCount && pairs.size() == other.blockCount;
    }

    void checkMinimal(const Nfa &nfa)
    {
        const Dfa complete = determinize(nfa, Trap::Keep, m_budget).dfa;
        const Dfa expected = mergeBlocks(complete, hopcroft(complete, m_budget), m_budget).dfa;
        QVERIFY(minimalDfa(nfa, m_budget) == expected);
        const Nfa partial = determinize(nfa, Trap::LeaveOut, m_budget).dfa.toNfa();
        QVERIFY(minimize(partial, Trap::Keep, m_budget).automaton == expected.toNfa());
        QVERIFY(minimalDfa(minimize(partial, Trap::LeaveOut, m_budget).automaton, m_budget) == expected);
    }

private Q_SLOTS:
    void subsetsOfTinyAndRandomAutomata()
    {
        for (const std::vector<Diagram> &inputs : {tinyAutomata(), randomAutomata(300, 7)}) {
            for (const Diagram &input : inputs) {
                checkBothStorages(nfaOf(input));
            }
        }
    }

    void subsetsOfSeveralWordsAndOfWideBundles()
    {
        checkBothStorages(searchFor(randomWords(40, 3)));
        checkBothStorages(thompsonOf(u"[a-c]*(%1)"_s.arg(randomWords(15, 3).join(u'|'))));
        // Gaps of three bytes.
        const std::vector<Transition> far{{State{0}, Symbol{0}, State{200}},
                                          {State{0}, Symbol{0}, State{40'000}},
                                          {State{40'000}, Symbol{0}, State{128}},
                                          {State{128}, epsilon, State{16'384}},
                                          {State{16'384}, Symbol{0}, State{0}}};
        checkBothStorages({Alphabet({"a"}), {State{0}}, StateFlags(40'001, true), far});
    }

    void pairsInCellsAndHashedAgree()
    {
        const Dfa first = Dfa::fromDeterministic(seededDfa({200, 2, 1}));
        Dfa second = first;
        second.setNext(State{150}, Symbol{0}, second.next(State{150}, Symbol{1}));
        const PairAutomaton<Dfa> inCells = product(first, second, Connective::Xor, m_budget);
        // Unreachable states make the table of all pairs too large.
        while (second.stateCount() < 100'000) {
            const State added = second.addState(false);
            second.setNext(added, Symbol{0}, added);
            second.setNext(added, Symbol{1}, added);
        }
        const PairAutomaton<Dfa> hashed = product(first, second, Connective::Xor, m_budget);
        QVERIFY(hashed.automaton.stateCount() > 1'000);
        QVERIFY(hashed.automaton == inCells.automaton && hashed.pairs == inCells.pairs);
    }

    void hashedRoundsPartNoEquivalentStatesAndStabilizingFinishes()
    {
        Random random(3);
        for (std::size_t round = 0; round < 600; ++round) {
            const Nfa nfa = nfaOf(randomDfa(random, 1 + pick(random, 40), 1 + (round % 3), true));
            const Dfa dfa = Dfa::fromDeterministic(nfa);
            const Partition expected = hopcroft(dfa, m_budget);
            QVERIFY(areSame(stabilize(nfa, hashedRounds(nfa, m_budget), m_budget), expected));
            // This is the start if all hashes collide.
            QVERIFY(areSame(stabilize(nfa, splitByFinality(dfa), m_budget), expected));
        }
    }

    void partialDfasWithAndWithoutCycles()
    {
        Random random(4);
        for (std::size_t round = 0; round < 600; ++round) {
            const Nfa nfa = nfaOf(randomDfa(random, 1 + pick(random, 30), 1 + (round % 3), false));
            checkMinimal(nfa);
            std::vector<Transition> transitions = nfa.transitions();
            // Without cycles, numbered either way.
            std::erase_if(transitions, [&](const Transition &move) {
                return round % 2 == 0 ? move.source >= move.target : move.source <= move.target;
            });
            const State initial = round % 2 == 0 ? State{0} : idAt<State>(nfa.stateCount() - 1);
            const Nfa acyclic(nfa.alphabet(), {initial}, nfa.finals(), transitions);
            QVERIFY(acyclicBlocks(acyclic, m_budget));
            checkMinimal(acyclic);
        }
    }

    void largerFamilies()
    {
        for (const Nfa &nfa :
             {fibonacciCycle(5'000), chainOf(3'000), trieOf(randomWords(2'000, 4)), nthFromTheEnd(12),
              searchFor(randomWords(100, 3)), thompsonOf(u"(b*a){300}(a{7})*"_s), seededDfa({300'000, 2, 1})}) {
            checkMinimal(nfa);
        }
    }

    void componentsAreTheStatesThatReachEachOther()
    {
        for (const Diagram &input : randomAutomata(200, 9)) {
            const SlowNfa slow(input);
            const auto successors = Rows<State>::grouped(slow.stateCount, [&](const auto &add) {
                for (const SlowNfa::Move &move : slow.moves) {
                    add(move.from, idAt<State>(move.to));
                }
            });
            const Partition blocks = strongComponents(successors, m_budget);
            const auto reaches = [&](State from, State to) {
                return slow.startingIn({indexOf(from)}).reachableStates().contains(indexOf(to));
            };
            for (const State one : blocks.blockOf.ids()) {
                for (const State other : blocks.blockOf.ids()) {
                    QCOMPARE(blocks.blockOf[one] == blocks.blockOf[other], reaches(one, other) && reaches(other, one));
                    QVERIFY(!reaches(one, other) || blocks.blockOf[other] <= blocks.blockOf[one]);
                }
            }
        }
    }

    void longChainsAndCyclesNeedNoDeepStack()
    {
        const Nfa chain = chainOf(300'000);
        std::vector<Transition> moves = chain.transitions();
        QVERIFY(!findShortestPumping(chain, m_budget));
        moves.push_back({State{299'999}, Symbol{0}, State{0}});
        const Nfa cycle(chain.alphabet(), chain.initials(), chain.finals(), moves);
        QCOMPARE(findShortestPumping(cycle, m_budget).value_or(Pumping()).word.size(), 599'999U);
        std::ranges::for_each(moves, [](Transition &move) { move.symbol = epsilon; });
        const Nfa silent = removeEpsilon({chain.alphabet(), chain.initials(), chain.finals(), moves}, m_budget);
        QCOMPARE(silent.finalStates().size(), 300'000U);
        QCOMPARE(silent.transitionCount(), 0U);
    }

    void runsOfDfas()
    {
        Random random(5);
        for (std::size_t round = 0; round < 100; ++round) {
            const Diagram diagram = round % 2 == 0 ? randomDfa(random, 6, 2, round % 4 == 0) : randomNfa(random, 5);
            const SlowNfa slow(diagram);
            const Nfa nfa = nfaOf(diagram);
            const WordRunner runner(nfa);
            for (const TextWord &word : wordsUpTo(4, {"a", "b", "?"})) {
                QCOMPARE(runner.accepts(word, m_budget), slow.accepts(word));
            }
        }
        const Dfa chain = Dfa::fromDeterministic(chainOf(50'000));
        for (const std::size_t length : {49'998U, 49'999U, 50'000U, 90'000U}) {
            QCOMPARE(accepts(chain, Word(length), m_budget), length == 49'999);
        }
    }

    void anArrayKeepsItsValuesAsItGrows()
    {
        constexpr std::uint32_t count = 3'000'000;
        FlatArray<std::uint32_t> array;
        std::ranges::for_each(std::views::iota(0U, count), [&](std::uint32_t value) { array.push_back(value); });
        FlatArray<std::uint32_t> copy = array;
        QVERIFY(std::ranges::equal(copy, std::views::iota(0U, count)));
        copy.resize(1);
        copy.resize(3, 7);
        QVERIFY(std::ranges::equal(copy, std::array{0U, 7U, 7U}) && array.size() == count);
    }

private:
    Budget m_budget;
};

const Registration<FastPathsTest> fastPathsTest;

#include "fast_paths_test.moc"
