#include "core/layout/arrange.h"
#include "tests/support/automata.h"

#include <benchmark/benchmark.h>

namespace nerode::test {
namespace {

/// Each iteration lays out another random complete DFA over two symbols. Graphviz's run is part of the time.
void compactLayoutOfDfa(benchmark::State &state)
{
    Random random(1);
    Budget budget;
    while (state.KeepRunning()) {
        Diagram diagram = randomDfa(random, static_cast<std::size_t>(state.range()), 2, true);
        arrange(diagram, {}, budget);
    }
}

BENCHMARK(compactLayoutOfDfa)->Arg(6)->Arg(12)->Arg(25)->Arg(40)->Iterations(20)->UseRealTime();

} // namespace

} // namespace nerode::test
