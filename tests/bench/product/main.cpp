#include "tests/support/registry.h"

#include <benchmark/benchmark.h>

int main(int argc, char **argv)
{
    return nerode::test::runIsolated(argc, argv, [&] {
        benchmark::Initialize(&argc, argv);
        if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
            return 2;
        }
        benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
        benchmark::RunSpecifiedBenchmarks();
        return 0;
    });
}
