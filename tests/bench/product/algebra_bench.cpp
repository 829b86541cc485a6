#include "core/algorithms/algebra/monoid.h"
#include "core/algorithms/construct/generate.h"
#include "core/algorithms/construct/trim.h"
#include "core/algorithms/smallnfa/minimal_nfa.h"
#include "core/kinds/mealy/mealy.h"
#include "core/operations/catalog.h"
#include "tests/support/automata.h"
#include "tests/support/machines.h"
#include "tests/support/workloads.h"

#include <benchmark/benchmark.h>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

/// The first ten seeded two-letter NFAs, with 1.25 transitions for each state and letter, that have so many states once
/// they are trimmed.
std::vector<Nfa> trimRandomNfas(std::size_t stateCount)
{
    Budget budget;
    std::vector<Nfa> found;
    for (std::uint32_t seed = 0; found.size() < 10; ++seed) {
        Nfa nfa = trim(seededNfa({stateCount + (seed % (stateCount / 5)), 2, seed}), budget).nfa;
        if (nfa.stateCount() == stateCount) {
            found.push_back(std::move(nfa));
        }
    }
    return found;
}

void minimalNfaOfTen(benchmark::State &state)
{
    const std::vector<Nfa> inputs = trimRandomNfas(static_cast<std::size_t>(state.range()));
    while (state.KeepRunning()) {
        std::vector<double> seconds;
        QStringList results;
        for (const Nfa &input : inputs) {
            Budget budget;
            const auto start = std::chrono::steady_clock::now();
            const BoundedNfa found = minimalNfa(input, Timeout(5), budget);
            seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
            state.counters["solved"] += found.isFinished && seconds.back() <= 5 ? 1 : 0;
            results.append(u"%1-%2"_s.arg(found.lowerBound).arg(found.nfa.stateCount()));
        }
        std::ranges::sort(seconds);
        state.counters["medianSeconds"] = (seconds[4] + seconds[5]) / 2;
        state.counters["longestSeconds"] = seconds.back();
        state.SetLabel(results.join(u' ').toStdString());
    }
}

void monoidOfAllMaps(benchmark::State &state, bool hasStructure)
{
    const Nfa input = allMaps(7);
    Budget budget;
    while (state.KeepRunning()) {
        state.counters["elements"] = hasStructure
            ? std::get<Answer>(outcomeOf(u"monoid"_s, {packedDiagram(input)}).result).json[u"size"].toDouble()
            : static_cast<double>(Monoid(input, budget).size());
    }
}

/// From the diagram to the minimal machine, or on to that one's diagram.
void minimizeMealy(benchmark::State &state, bool makesDiagram)
{
    Random random(1);
    const Request request{{{share(randomMachine(mealyKind(), random, 100'000)), {}}}};
    Budget budget;
    while (state.KeepRunning()) {
        const auto result = std::get<NamedAutomaton>(perform(*findOperation(u"minimize"_s), request, budget).result);
        state.counters["states"] =
            static_cast<double>(makesDiagram ? result.toDiagram(budget).stateCount() : result.stateCount());
    }
}

BENCHMARK_CAPTURE(minimizeMealy, toMachine, false)->UseRealTime();
BENCHMARK_CAPTURE(minimizeMealy, toDiagram, true)->UseRealTime();
BENCHMARK(minimalNfaOfTen)->Arg(20)->Arg(40)->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(monoidOfAllMaps, elements, false)->UseRealTime();
BENCHMARK_CAPTURE(monoidOfAllMaps, withGreensRelations, true)->UseRealTime();

} // namespace

} // namespace nerode::test
