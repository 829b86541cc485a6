#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

#include <algorithm>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class ConstructTest : public QObject
{
    Q_OBJECT

    /// `isRight` gets the input and the result.
    void checkOnAll(const QString &operation, const OptionValues &options,
                    const std::function<bool(const SlowNfa &, const SlowNfa &)> &isRight)
    {
        for (const Diagram &input : m_inputs) {
            const SlowNfa before(input);
            const SlowNfa after(resultOf(operation, {input}, options));
            QVERIFY2(before.alphabet == after.alphabet && isRight(before, after), qUtf8Printable(textOf(input)));
        }
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_inputs = tinyAutomata();
        std::ranges::move(randomAutomata(600, 7), std::back_inserter(m_inputs));
    }

    void determinizeBuildsTheReachableSubsets()
    {
        checkOnAll(u"determinize"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            return !firstDifference(input, result) && result.isDeterministic() && result.isComplete()
                && result.stateCount == input.reachableSubsets().size();
        });
    }

    void partialDeterminizeLeavesTheEmptySetOut()
    {
        checkOnAll(u"determinize"_s, {{u"partial"_s, {}}}, [](const SlowNfa &input, const SlowNfa &result) {
            std::set<SlowNfa::States> subsets = input.reachableSubsets();
            subsets.erase(SlowNfa::States());
            return !firstDifference(input, result) && result.isDeterministic()
                && result.stateCount == std::max<std::size_t>(subsets.size(), 1);
        });
    }

    void reverseAcceptsMirrorImages()
    {
        checkOnAll(u"reverse"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            const auto mirrors = [&](const TextWord &word) {
                return input.accepts(word) == result.accepts({word.rbegin(), word.rend()});
            };
            return result.stateCount == input.stateCount && !firstDifference(input.reversed(), result)
                && std::ranges::all_of(wordsUpTo(3, input.alphabet), mirrors);
        });
    }

    void completeAddsAtMostATrap()
    {
        checkOnAll(u"complete"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            return !firstDifference(input, result) && result.isComplete()
                && result.isDeterministic() == input.isDeterministic()
                && result.stateCount == input.stateCount + (input.isComplete() ? 0 : 1);
        });
    }

    void trimKeepsJustTheUsefulStates()
    {
        checkOnAll(u"trim"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            const SlowNfa::States live = input.reversed().reachableStates();
            const auto useful =
                std::ranges::count_if(input.reachableStates(), [&](std::size_t state) { return live.contains(state); });
            return !firstDifference(input, result) && std::cmp_equal(result.stateCount, useful);
        });
    }

    void removeEpsilonKeepsEachStatesLanguage()
    {
        checkOnAll(u"remove-epsilon"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            return result.stateCount == input.stateCount && !firstDifference(input, result)
                && (input.stateCount == 0 || !firstDifference(input.startingIn({0}), result.startingIn({0})))
                && std::ranges::none_of(result.moves, &std::string::empty, &SlowNfa::Move::symbol);
        });
    }

    void complementSwapsEveryVerdict()
    {
        checkOnAll(u"complement"_s, {}, [](const SlowNfa &input, const SlowNfa &result) {
            return !firstWordWhere({input, result},
                                   [](const Verdicts &verdicts) { return verdicts[0] == verdicts[1]; });
        });
    }

    void subsetsAreNamedAfterTheirStates()
    {
        QCOMPARE(textOf(resultOf(u"determinize"_s, {automaton(u">p *q : p a p, p a q, q b q"_s)})),
                 u">{p} *{p,q} ∅ *{q} : {p,q} a {p,q}, {p,q} b {q}, {p} a {p,q}, {p} b ∅, "
                 u"{q} a ∅, {q} b {q}, ∅ a ∅, ∅ b ∅"_s);
    }

    void namesThatWouldCollideStayApart()
    {
        const Diagram result = resultOf(u"determinize"_s, {automaton(u">s a b *a,b : s x a, s x b, s y a,b"_s)});
        QVERIFY(result.findState("{a,b}"));
        QVERIFY(result.findState("{a,b}_2"));
    }

    void keptStatesKeepTheirPlacesAndCurves()
    {
        Diagram input;
        const StateId p = input.addState({"p", true, false, Point{1, 2}, "start"});
        const StateId q = input.addState({"q", false, true, Point{30, 40}});
        input.apply(EdgeEdit{{p, q}, Edge{{Label{{"a"}}}, {.bend = Bend{0.25, 0.5}}}});
        const Diagram result = resultOf(u"reverse"_s, {input});
        QVERIFY(result.state(p) == (DiagramState{"p", false, true, Point{1, 2}, "start"}));
        QVERIFY(result.findEdge({q, p})->shape.bend == (Bend{0.75, -0.5}));
    }

private:
    std::vector<Diagram> m_inputs;
};

const Registration<ConstructTest> constructTest;
#include "construct_test.moc"
