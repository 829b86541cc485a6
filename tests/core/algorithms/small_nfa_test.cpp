#include "core/algorithms/construct/generate.h"
#include "core/algorithms/construct/trim.h"
#include "core/algorithms/minimize/minimal_dfa.h"
#include "core/algorithms/smallnfa/cover.h"
#include "core/algorithms/smallnfa/minimal_nfa.h"
#include "core/algorithms/smallnfa/universal.h"
#include "core/model/automata/compiled_diagram.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class SmallNfaTest : public QObject
{
    Q_OBJECT

    Nfa compiled(const Diagram &diagram) { return CompiledDiagram(diagram, m_budget).nfa(); }

    static bool areEquivalent(const Nfa &one, const Nfa &other)
    {
        return !firstDifference(SlowNfa(packedDiagram(one)), SlowNfa(packedDiagram(other)));
    }

    /// Two-letter NFAs whose languages have at most so many atoms.
    std::vector<Nfa> seededLanguages(std::size_t count, std::size_t maxAtoms)
    {
        std::vector<Nfa> found;
        for (std::uint32_t seed = 0; found.size() < count; ++seed) {
            Nfa nfa = seededNfa({2 + (seed % 5), 2, seed});
            if (AtomMatrix(nfa, m_budget).atomCount() <= maxAtoms) {
                found.push_back(std::move(nfa));
            }
        }
        return found;
    }

    /// The size of the smallest subset of `count` things that is good.
    static std::size_t smallestSubset(std::size_t count, const std::function<bool(const Bits &)> &isGood)
    {
        std::size_t best = count;
        for (std::uint64_t mask = 0; mask < (std::uint64_t{1} << count); ++mask) {
            if (const Bits subset(count, mask); subset.count() < best && isGood(subset)) {
                best = subset.count();
            }
        }
        return best;
    }

    static std::size_t bisimilarityClasses(const SlowNfa &nfa)
    {
        using Signature = std::pair<std::size_t, std::set<std::pair<std::string, std::size_t>>>;
        std::vector<std::size_t> classes(nfa.stateCount);
        std::ranges::for_each(nfa.finals, [&](std::size_t state) { classes[state] = 1; });
        std::map<Signature, std::size_t> numbers;
        for (std::size_t round = 0; round < nfa.stateCount; ++round) {
            std::vector<Signature> signatures;
            std::ranges::transform(classes, std::back_inserter(signatures),
                                   [](std::size_t own) { return Signature{own, {}}; });
            for (const SlowNfa::Move &move : nfa.moves) {
                signatures[move.from].second.emplace(move.symbol, classes[move.to]);
            }
            numbers.clear();
            std::ranges::transform(signatures, classes.begin(), [&](const Signature &signature) {
                return numbers.emplace(signature, numbers.size()).first->second;
            });
        }
        return numbers.size();
    }

    void checkMorphism(const Nfa &nfa, const UniversalAutomaton &universal)
    {
        QVERIFY(areEquivalent(nfa, universal.nfa));
        const SubAutomaton useful = trim(nfa, m_budget);
        const auto image = [&](State state) { return universal.images[useful.oldStates[state]]; };
        for (const State state : useful.nfa.states()) {
            QVERIFY(!useful.nfa.isInitial(state) || universal.nfa.isInitial(image(state)));
            QVERIFY(!useful.nfa.isFinal(state) || universal.nfa.isFinal(image(state)));
            for (const Arc &arc : useful.nfa.arcs(state)) {
                QCOMPARE(std::ranges::count(universal.nfa.arcs(image(state)), Arc{arc.symbol, image(arc.target)}), 1);
            }
        }
    }

    Budget m_budget;

private Q_SLOTS:
    void reducingMergesJustTheBisimilarStates()
    {
        for (const std::vector<Diagram> &inputs : {tinyAutomata(), randomAutomata(400, 7)}) {
            for (const Diagram &input : inputs) {
                const SlowNfa plain(resultOf(u"remove-epsilon"_s, {input}));
                const auto reducedBy = [&](const char *direction) {
                    return SlowNfa(resultOf(u"reduce"_s, {input}, {{u"direction"_s, QString::fromLatin1(direction)}}));
                };
                QCOMPARE(reducedBy("forward").stateCount, bisimilarityClasses(plain));
                QCOMPARE(reducedBy("backward").stateCount, bisimilarityClasses(plain.reversed()));
                const SlowNfa both = reducedBy("both");
                QCOMPARE(std::min(bisimilarityClasses(both), bisimilarityClasses(both.reversed())), both.stateCount);
                QVERIFY(!firstDifference(plain, both) && !firstDifference(plain, reducedBy("backward")));
            }
        }
    }

    void everyNfaMapsIntoBothUniversalAutomata()
    {
        for (const Nfa &nfa : seededLanguages(150, 5)) {
            checkMorphism(nfa, fundamentalAutomaton(nfa, m_budget));
            const UniversalAutomaton canonical = canonicalAutomaton(nfa, m_budget);
            checkMorphism(nfa, canonical);
            QCOMPARE(bisimilarityClasses(SlowNfa(packedDiagram(canonical.nfa))), canonical.nfa.stateCount());
        }
    }

    void theCoverSearchFindsTheSmallestSelection()
    {
        for (const Nfa &nfa : seededLanguages(150, 4)) {
            const SmallNfa found = smallNfa(nfa, {}, m_budget);
            const AtomMatrix &matrix = *found.matrix;
            const auto setOf = [&](std::size_t number) { return Bits(matrix.atomCount(), number + 1); };
            const auto covers = [&](const Bits &selection, const Bits &target) {
                Bits covered(matrix.atomCount());
                std::ranges::for_each(membersOf(selection), [&](std::size_t number) {
                    covered |= setOf(number).is_subset_of(target) ? setOf(number) : covered;
                });
                return covered == target;
            };
            const auto isClosed = [&](const Bits &selection) {
                return covers(selection, matrix.language())
                    && std::ranges::all_of(membersOf(selection), [&](std::size_t number) {
                           return covers(selection, matrix.after(setOf(number), Symbol{0}))
                               && covers(selection, matrix.after(setOf(number), Symbol{1}));
                       });
            };
            QVERIFY(areEquivalent(nfa, found.best.nfa));
            QCOMPARE(found.best.nfa.stateCount(), smallestSubset((std::size_t{1} << matrix.atomCount()) - 1, isClosed));
        }
    }

    void theCoverSearchHasNoLimitOf32Atoms()
    {
        // After the c's, a DFA counts to 6, where two cycles of 2 and 3 states do.
        const SmallNfa found = smallNfa(thompsonOf(u"c{40}((aa)*|(aaa)*)"_s), {}, m_budget);
        QCOMPARE(found.matrix->atomCount(), 46U);
        QVERIFY(found.best.isFinished);
        QCOMPARE(found.best.nfa.stateCount(), 45U);
    }

    void theMinimumIsThatOfAllTinyNfas()
    {
        std::map<QString, std::pair<std::size_t, Diagram>> fewest;
        for (const Diagram &input : tinyAutomata()) {
            const std::size_t size = trim(compiled(input), m_budget).nfa.stateCount();
            auto &[known, sample] =
                fewest.try_emplace(textOf(packedDiagram(minimalDfa(compiled(input), m_budget).toNfa())), size, input)
                    .first->second;
            known = std::min(known, size);
        }
        QVERIFY(fewest.size() > 100);
        for (const auto &[language, entry] : fewest) {
            QCOMPARE(minimalNfa(minimalDfa(compiled(entry.second), m_budget).toNfa(), {}, m_budget).nfa.stateCount(),
                     entry.first);
        }
    }

    void theMinimumIsThatOfAllPartsOfTheCanonicalAutomaton()
    {
        int triedCount = 0;
        for (const Nfa &nfa : seededLanguages(400, 9)) {
            const Nfa canonical = canonicalAutomaton(nfa, m_budget).nfa;
            if (canonical.stateCount() > 12) {
                continue;
            }
            const Dfa dfa = minimalDfa(nfa, m_budget);
            const auto isEquivalent = [&](const Bits &part) {
                StateFlags isKept(canonical.stateCount());
                std::ranges::for_each(membersOf(part), [&](std::size_t state) { isKept[idAt<State>(state)] = true; });
                return minimalDfa(keepOnly(canonical, isKept).nfa, m_budget) == dfa;
            };
            const BoundedNfa found = minimalNfa(dfa.toNfa(), {}, m_budget);
            QVERIFY(found.isFinished && areEquivalent(nfa, found.nfa));
            QCOMPARE(found.nfa.stateCount(), smallestSubset(canonical.stateCount(), isEquivalent));
            QCOMPARE(found.lowerBound, found.nfa.stateCount());
            ++triedCount;
        }
        QVERIFY(triedCount > 200);
    }

    /// From a DFA, the solver has to find what the reductions find from an NFA.
    void theMinimumDoesNotDependOnTheInput()
    {
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            const Nfa nfa = seededNfa({9, 2, seed});
            const BoundedNfa found = minimalNfa(minimalDfa(nfa, m_budget).toNfa(), {}, m_budget);
            QVERIFY(areEquivalent(nfa, found.nfa));
            QCOMPARE(found.nfa.stateCount(), minimalNfa(nfa, {}, m_budget).nfa.stateCount());
        }
    }

    void aSearchThatIsStoppedGivesItsBestAndBothBounds()
    {
        const Nfa nfa = thompsonOf(u"(a|b)*a(a|b){30}"_s);
        std::stop_source wrapUp;
        Budget budget({}, {}, [&](const Progress &progress) {
            if (progress.bounds && progress.bounds->upper < 40) {
                wrapUp.request_stop();
            }
        });
        budget.setWrapUpToken(wrapUp.get_token());
        const BoundedNfa found = minimalNfa(nfa, {}, budget);
        QVERIFY(!found.isFinished);
        QCOMPARE(found.lowerBound, 1U);
        QCOMPARE(found.nfa.stateCount(), 32U);
    }
};

const Registration<SmallNfaTest> smallNfaTest;

#include "small_nfa_test.moc"
