#include "core/stability/limits/limits.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/brute_force.h"
#include "tests/support/projects.h"

namespace stillcut::testing {
namespace {

std::vector<SpeedLimits> diagram(const Project& project, std::size_t speeds)
{
    return limitsAt(RegenerativeLoop(project), evenlySpaced({500, 20'000}, speeds));
}

/// The baseline's job, from the project to the last limit.
void lobes(benchmark::State& state)
{
    const Project project = berglind();
    const auto speeds = static_cast<std::size_t>(state.range(0));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(diagram(project, speeds));
    }
    state.SetComplexityN(state.range(0));
    if (speeds == 2000) {
        double error = 0;
        for (const SpeedLimits& at : diagram(project, speeds)) {
            error = std::max(error, std::abs(at.limit->depth / textbookLimit(project, at.speed.rpm) - 1));
        }
        state.counters["error"] = error;
        compareWithBaseline(state, "lobes");
    }
}
BENCHMARK(lobes)->Arg(2000)->Arg(20'000)->Arg(200'000)->UseRealTime()->Complexity(benchmark::oN);

void lobesOf(benchmark::State& state, const Project& project)
{
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(diagram(project, 2000));
    }
    compareWithBaseline(state, "lobes");
}
BENCHMARK_CAPTURE(lobesOf, twoModes, twoModes())->UseRealTime();
BENCHMARK_CAPTURE(lobesOf, processDamping, withProcessDamping())->UseRealTime();
BENCHMARK_CAPTURE(lobesOf, boringBar, boringBar(6))->UseRealTime();
BENCHMARK_CAPTURE(lobesOf, shaftAndShank, shaftAndShank())->UseRealTime();
BENCHMARK_CAPTURE(lobesOf, eightCutters, eightCutters())->UseRealTime();

} // namespace
} // namespace stillcut::testing
