#include "core/simulation/superposition.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

namespace stillcut::testing {
namespace {

Project baselineJob(double rpm)
{
    Project project = berglind();
    project.operation = {rpm, 8.44 * mm, 0.076 * mm};
    return project;
}

/// The baseline's job, with every step recorded. The error is the largest, as a share of the final displacement.
void timeResponse(benchmark::State& state)
{
    const Project project = baselineJob(2000);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(simulate(plantOf(project), {}));
    }
    const Plant plant = plantOf(project);
    const auto integrated = simulate(plant, {}).samples;
    const auto exact = superpose(sequentialResponsesOf(plant), plant, {}).samples;
    double error = 0;
    for (std::size_t i = 0; i < exact.size(); ++i) {
        error = std::max(error, std::abs(integrated[i].displacement - exact[i].displacement));
    }
    state.counters["error"] = error / exact.back().displacement;
    compareWithBaseline(state, "time_response");
}
BENCHMARK(timeResponse)->UseRealTime();

void revolutions(benchmark::State& state)
{
    const Plant plant = plantOf(baselineJob(12'000));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(simulate(plant, {.revolutions = static_cast<std::size_t>(state.range(0))}));
    }
}
BENCHMARK(revolutions)->Arg(200)->Arg(2000)->Arg(20'000)->UseRealTime();

} // namespace
} // namespace stillcut::testing
