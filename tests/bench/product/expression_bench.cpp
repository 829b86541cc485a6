#include "tests/support/automata.h"

#include <benchmark/benchmark.h>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

/// From the text of an expression with 10,000 symbols to a diagram.
void convertExpression(benchmark::State &state, const QString &construction)
{
    const QString text = u"(ab|c)*d(e|fg)?h(i|j)"_s.repeated(1'000);
    while (state.KeepRunning()) {
        state.counters["states"] =
            static_cast<double>(resultOf(construction, {}, {{u"expression"_s, text}}).stateCount());
    }
}

} // namespace

BENCHMARK_CAPTURE(convertExpression, thompson, u"thompson"_s)->UseRealTime();
BENCHMARK_CAPTURE(convertExpression, glushkov, u"glushkov"_s)->UseRealTime();

} // namespace nerode::test
