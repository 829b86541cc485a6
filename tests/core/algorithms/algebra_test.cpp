#include "core/algorithms/algebra/green.h"
#include "core/algorithms/algebra/matrices.h"
#include "core/algorithms/algebra/parikh.h"
#include "core/algorithms/construct/generate.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/text/syntax/vector_syntax.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"

#include <deque>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class AlgebraTest : public QObject
{
    Q_OBJECT

    using Effect = std::vector<SlowNfa::States>;

    static Effect effectOf(const SlowNfa &nfa, const TextWord &word)
    {
        Effect effect;
        for (std::size_t state = 0; state < nfa.stateCount; ++state) {
            effect.push_back(std::accumulate(
                word.begin(), word.end(), SlowNfa::States{state},
                [&](const SlowNfa::States &states, const std::string &symbol) { return nfa.after(states, symbol); }));
        }
        return effect;
    }

    /// Each with its first word.
    static std::map<Effect, TextWord> allEffects(const SlowNfa &nfa)
    {
        std::map<Effect, TextWord> effects;
        for (std::deque<TextWord> words(1); !words.empty(); words.pop_front()) {
            if (effects.emplace(effectOf(nfa, words.front()), words.front()).second) {
                for (const std::string &symbol : nfa.alphabet) {
                    words.emplace_back(words.front()).push_back(symbol);
                }
            }
        }
        return effects;
    }

    static std::vector<Nfa> smallInputs()
    {
        std::vector<Nfa> inputs;
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            inputs.push_back(seededNfa({1 + (seed % 3), 2, seed}));
            inputs.push_back(seededDfa({1 + (seed % 4), 2, seed}));
        }
        return inputs;
    }

    /// The elements that multiplying gives, on the right, the left or both.
    static std::set<Element> idealOf(const Monoid &monoid, Element element, bool onLeft, bool onRight)
    {
        std::set<Element> ideal;
        for (const Element left : firstIds<Element>(onLeft ? monoid.size() : 1)) {
            for (const Element right : firstIds<Element>(onRight ? monoid.size() : 1)) {
                ideal.insert(monoid.product(monoid.product(left, element), right));
            }
        }
        return ideal;
    }

    static void checkClasses(const Monoid &monoid, const Partition &classes, bool onLeft, bool onRight)
    {
        std::map<std::set<Element>, Block> blocks;
        for (const Element element : monoid.elements()) {
            QCOMPARE(blocks.emplace(idealOf(monoid, element, onLeft, onRight), classes.blockOf[element]).first->second,
                     classes.blockOf[element]);
        }
        QCOMPARE(blocks.size(), classes.blockCount);
    }

    /// The weights of accepted words whose prefixes all stay within the bound.
    static std::set<IntegerVector> sumsWithin(const Nfa &nfa, const Weights &weights, std::int64_t bound)
    {
        std::set<std::pair<State, IntegerVector>> seen;
        std::deque<std::pair<State, IntegerVector>> open;
        std::ranges::for_each(nfa.initials(),
                              [&](State state) { open.emplace_back(state, IntegerVector(weights.dimension)); });
        std::set<IntegerVector> sums;
        for (; !open.empty(); open.pop_front()) {
            const auto [state, sum] = open.front();
            if (std::ranges::any_of(sum, [&](std::int64_t part) { return std::abs(part) > bound; })
                || !seen.emplace(state, sum).second) {
                continue;
            }
            if (nfa.isFinal(state)) {
                sums.insert(sum);
            }
            for (const Arc &arc : nfa.arcs(state)) {
                IntegerVector &next = open.emplace_back(arc.target, sum).second;
                std::ranges::transform(next, weights.ofSymbol[arc.symbol], next.begin(), std::plus());
            }
        }
        return sums;
    }

    Budget m_budget;

private Q_SLOTS:
    void elementsAreTheEffectsOfWordsByTheirFirstWords()
    {
        for (const Nfa &nfa : smallInputs()) {
            const SlowNfa slow(packedDiagram(nfa));
            const std::map<Effect, TextWord> effects = allEffects(slow);
            const Monoid monoid(nfa, m_budget);
            QCOMPARE(monoid.size(), effects.size());
            for (const Element element : monoid.elements()) {
                const TextWord word = nfa.alphabet().spell(monoid.word(element));
                const BooleanMatrix matrix = matrixOf(nfa, monoid.word(element), m_budget);
                Effect effect(nfa.stateCount());
                for (const State state : nfa.states()) {
                    std::ranges::for_each(monoid.image(element, state),
                                          [&](State target) { effect[indexOf(state)].insert(indexOf(target)); });
                    QVERIFY(std::ranges::equal(membersOf(matrix[indexOf(state)]), effect[indexOf(state)]));
                }
                QCOMPARE(effects.at(effect), word);
                QCOMPARE(monoid.cayley().isFinal(element), slow.accepts(word));
                QCOMPARE(acceptingEntry(nfa, matrix).has_value(), slow.accepts(word));
            }
        }
    }

    void theRelationsRewriteEachWordToItsElement()
    {
        for (const Nfa &nfa : smallInputs()) {
            const Monoid monoid(nfa, m_budget);
            const auto text = [&](Element element) {
                return element == Element{0} ? QString() : Notation().word(nfa.alphabet().spell(monoid.word(element)));
            };
            const std::vector<Relation> relations = monoid.relations(m_budget);
            for (const TextWord &word : wordsUpTo(6, {"a", "b"})) {
                QString rewritten = word.empty() ? QString() : Notation().word(word);
                for (QString before = u"-"_s; std::exchange(before, rewritten) != rewritten;) {
                    for (const auto &[left, symbol] : relations) {
                        rewritten.replace(text(left) + QString::fromStdString(nfa.alphabet().text(symbol)),
                                          text(monoid.cayley().next(left, symbol)));
                    }
                }
                const auto step = [&](Element element, const std::string &symbol) {
                    return monoid.cayley().next(element, nfa.alphabet().find(symbol).value());
                };
                QCOMPARE(rewritten, text(std::accumulate(word.begin(), word.end(), Element{0}, step)));
            }
        }
    }

    void greensClassesAreThoseOfEqualIdeals()
    {
        for (const Nfa &nfa : smallInputs()) {
            const Monoid monoid(nfa, m_budget);
            if (monoid.size() > 45) {
                continue;
            }
            const GreenStructure green(monoid, m_budget);
            checkClasses(monoid, green.right, false, true);
            checkClasses(monoid, green.left, true, false);
            checkClasses(monoid, green.boxOf, true, true);
            bool isAperiodic = true;
            for (const Element element : monoid.elements()) {
                Element power = element;
                std::ranges::for_each(monoid.elements(), [&](Element) { power = monoid.product(power, element); });
                isAperiodic = isAperiodic && monoid.product(power, element) == power;
                QCOMPARE(green.isIdempotent[element], monoid.product(element, element) == element);
            }
            QCOMPARE(!green.cyclicElement(), isAperiodic);
            QVERIFY(isAperiodic || orderOf(monoid, *green.cyclicElement(), m_budget) > 1);
        }
    }

    void allMapsOnFourStatesMakeFourEggBoxes()
    {
        const GreenStructure green(Monoid(allMaps(4), m_budget), m_budget);
        std::vector<std::pair<std::size_t, std::size_t>> shapes;
        std::ranges::transform(green.boxes, std::back_inserter(shapes),
                               [](const EggBox &box) { return std::pair(box.rowCount(), box.columnCount); });
        QCOMPARE(shapes, (decltype(shapes){{1, 1}, {6, 4}, {7, 6}, {1, 4}}));
    }

    void parikhImagesAgreeWithCountingOnWords()
    {
        for (const Diagram &input : randomAutomata(120, 5)) {
            const Nfa nfa = CompiledDiagram(input, m_budget).nfa();
            const SlowNfa slow(input);
            const SemilinearSet image = parikhImage(nfa, Weights::counting(nfa.alphabet()), m_budget);
            std::map<IntegerVector, bool> isReached;
            for (const TextWord &word : wordsUpTo(slow.alphabet.size() > 2 ? 5 : 8, slow.alphabet)) {
                IntegerVector counts;
                std::ranges::transform(slow.alphabet, std::back_inserter(counts),
                                       [&](const std::string &symbol) { return std::ranges::count(word, symbol); });
                isReached[counts] = isReached[counts] || slow.accepts(word);
            }
            for (const auto &[counts, isIn] : isReached) {
                QCOMPARE(contains(image, counts, m_budget), isIn);
            }
        }
    }

    void weightedImagesAgreeWithASearchOverTheIntegers()
    {
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            const Nfa nfa = seededNfa({2 + (seed % 4), 2, seed});
            const Weights weights = parseWeights(
                QStringList{u"a=2, b=-1"_s, u"a=-4,b=6"_s, u"a=(1,-1), b=(-2, 1)"_s}.at(seed % 3), nfa.alphabet());
            const SemilinearSet image = parikhImage(nfa, weights, m_budget);
            const std::set<IntegerVector> sums = sumsWithin(nfa, weights, 60);
            const std::set<IntegerVector> plotted = pointsWithin(image, IntegerVector(weights.dimension, -4),
                                                                 IntegerVector(weights.dimension, 4), m_budget);
            for (std::int64_t number = 0; number < 81; ++number) {
                IntegerVector point{(number % 9) - 4, (number / 9) - 4};
                point.resize(weights.dimension);
                QCOMPARE(contains(image, point, m_budget), sums.contains(point));
                QCOMPARE(plotted.contains(point), sums.contains(point));
            }
        }
    }

    void imagesAreAsShortAsTheTextbooks()
    {
        const auto textOf = [this](const QString &expression) {
            const Nfa nfa = thompsonOf(expression);
            QStringList sets;
            std::ranges::transform(parikhImage(nfa, Weights::counting(nfa.alphabet()), m_budget),
                                   std::back_inserter(sets), linearSetText);
            return sets.join(u" ∪ ");
        };
        QCOMPARE(textOf(u"(ab)*"_s), u"(0, 0) + ℕ·(1, 1)"_s);
        QCOMPARE(textOf(u"(a|b)*abb"_s), u"(1, 2) + ℕ·(0, 1) + ℕ·(1, 0)"_s);
        QCOMPARE(textOf(u"(ab*)*"_s), u"(0, 0) ∪ (1, 0) + ℕ·(0, 1) + ℕ·(1, 0)"_s);
    }
};

const Registration<AlgebraTest> algebraTest;

#include "algebra_test.moc"
