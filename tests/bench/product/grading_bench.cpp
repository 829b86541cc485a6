#include "core/layout/arrange.h"
#include "core/teaching/grader.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"
#include "tests/support/round_trip.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

/// A folder of 1,000 files of 3 to 12 states, of which half are correct, with every demand made.
void gradeAClass(benchmark::State &state, const QString &formatId)
{
    constexpr std::size_t fileCount = 1'000;
    const QTemporaryDir folder;
    Random random(2);
    Budget budget;
    const Diagram reference =
        resultOf(u"minimize"_s, {automaton(u">p q r *s : p a p, p b p, p a q, q a r, q b r, r a s, r b s"_s)});
    for (std::size_t index = 0; index < fileCount; ++index) {
        Diagram submission = index % 2 == 0 ? reference : randomDfa(random, 3 + pick(random, 10), 2, true);
        arrange(submission, {LayoutStyle::Circular}, budget);
        writeTo(folder.filePath(QString::number(index)), bytesIn(*findFormat(formatId), submission));
    }
    while (state.KeepRunning()) {
        const Grader grader(reference, {{true, true, true}}, budget);
        const QStringList files = submissionsIn({folder.path()}, budget);
        state.counters["correct"] = static_cast<double>(std::ranges::count(
            files, Verdict::Correct, [&](const QString &file) { return grader.grade(file, budget).verdict; }));
    }
}

} // namespace

BENCHMARK_CAPTURE(gradeAClass, jflap, u"jflap"_s)->UseRealTime();
BENCHMARK_CAPTURE(gradeAClass, json, u"json"_s)->UseRealTime();
BENCHMARK_CAPTURE(gradeAClass, csv, u"csv"_s)->UseRealTime();
BENCHMARK_CAPTURE(gradeAClass, dot, u"dot"_s)->UseRealTime();

} // namespace nerode::test
