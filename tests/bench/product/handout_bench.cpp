#include "core/layout/graphviz_worker.h"
#include "tests/support/automata.h"
#include "ui/render/handout/handout.h"

#include <benchmark/benchmark.h>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

/// From the automaton to the bytes, with the layout: the first 50 steps of a powerset construction with 32 sets.
void handoutOfFiftySteps(benchmark::State &state, const char *format)
{
    Budget budget;
    const Diagram input = resultOf(u"generate"_s, {}, {{u"family"_s, u"nth-from-end"_s}, {u"size"_s, u"5"_s}});
    while (state.KeepRunning()) {
        Walkthrough walkthrough = outcomeOf(u"determinize"_s, {input}, {}, true).walkthrough.value();
        walkthrough.steps.resize(50);
        layOutGraphs(walkthrough, budget);
        const Handout handout{share(std::move(walkthrough)), findHandoutFormat(QString::fromLatin1(format))};
        state.counters["bytes"] = static_cast<double>(handout.render(budget).join().size());
    }
}

BENCHMARK_CAPTURE(handoutOfFiftySteps, pdf, "pdf")->UseRealTime();
BENCHMARK_CAPTURE(handoutOfFiftySteps, svg, "svg")->UseRealTime();
BENCHMARK_CAPTURE(handoutOfFiftySteps, png, "png")->UseRealTime();
BENCHMARK_CAPTURE(handoutOfFiftySteps, gif, "gif")->UseRealTime();

} // namespace

} // namespace nerode::test
