#include "core/planning/advice.h"
#include "core/stability/bisection/subdivision.h"
#include "core/stability/detuning/detuning.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

namespace stillcut::testing {
namespace {

void twoCutterLobes(benchmark::State& state)
{
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(limitsAt(RegenerativeLoop(reith()), evenlySpaced({500, 5000}, 2000)));
    }
    compareWithBaseline(state, "lobes");
}
BENCHMARK(twoCutterLobes)->UseRealTime();

void detuningCurve(benchmark::State& state)
{
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(detune(reith(), DetunedProperty::Stiffness, 200));
    }
    compareWithBaseline(state, "lobes");
}
BENCHMARK(detuningCurve)->UseRealTime();

/// Four unequal cutters with process damping, which are separate or, at uneven gaps, share a mode.
void recommendFourCutters(benchmark::State& state)
{
    Project project = eightCutters();
    project.cutters.resize(4);
    project.cutting.processDamping = 1e4;
    if (state.range(0) == 1) {
        project.sharedModes = {{{120, {}, 30e6, 0.03}, {1, 0.5, -0.5, -1}}};
    }
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(recommend(project));
    }
}
BENCHMARK(recommendFourCutters)->ArgName("coupled")->Arg(0)->Arg(1)->UseRealTime();

void allBoundaries(benchmark::State& state)
{
    while (state.KeepRunning()) {
        const Subdivision found = *subdivide(RegenerativeLoop(reith()), {500, 5000}, 15 * mm);
        state.counters["evaluations"] = static_cast<double>(found.evaluations);
        state.counters["full grid"] = found.fullGrid;
    }
}
BENCHMARK(allBoundaries)->UseRealTime();

} // namespace
} // namespace stillcut::testing
