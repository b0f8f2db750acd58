#include "core/planning/variation_study.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// One multiplier with its transient gain, for a period of so many seconds.
void floquetMultiplier(benchmark::State& state)
{
    const Variation variation{WaveShape::Sine, 100, static_cast<double>(state.range(0))};
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(floquetOf(petrakov(), variation));
    }
}
BENCHMARK(floquetMultiplier)->Arg(1)->Arg(4)->Arg(16)->UseRealTime();

void variationMap(benchmark::State& state)
{
    while (state.KeepRunning()) {
        VariationMap(petrakov(), {}).fill();
    }
}
BENCHMARK(variationMap)->UseRealTime();

} // namespace
} // namespace stillcut::testing
