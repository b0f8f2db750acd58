#include "core/simulation/nonlinear/sweep.h"
#include "tests/support/projects.h"

#include <benchmark/benchmark.h>
#include <tbb/global_control.h>

namespace stillcut::testing {
namespace {

/// Model B at 4 mm. Direct integration is counted only until it first comes within 1e-5 of the orbit, which is less
/// than shooting achieves and sooner than it could know.
void shootingAgainstDirect(benchmark::State& state)
{
    NonlinearModel model = *NonlinearModel::of(chandiramani());
    model.law.effects = effectsOf(Preset::B);
    while (state.KeepRunning()) {
        state.counters["shooting revolutions"] =
            findCycle(kicked(model, 0.01 * mm), {CycleMethod::Shooting}).revolutions;
    }
    Cutting cutting = kicked(model, 0.01 * mm);
    PoincareSection section;
    while (section.count() < 6000) {
        cutting.advance();
        section.observe(cutting);
    }
    const double settled = section.amplitude(section.count(), 1);
    std::size_t end = section.count();
    while (std::abs(section.amplitude(end, 1) / settled - 1) < 1e-5) {
        --end;
    }
    state.counters["direct revolutions"] = section.returns()[end].way / model.period();
    state.counters["shooting error"] =
        std::abs(findCycle(kicked(model, 0.01 * mm), {CycleMethod::Shooting}).amplitude / settled - 1);
}
BENCHMARK(shootingAgainstDirect)->UseRealTime();

void widthSweep(benchmark::State& state)
{
    const NonlinearModel model = *NonlinearModel::of(chandiramani());
    const tbb::global_control threads(tbb::global_control::max_allowed_parallelism,
                                      static_cast<std::size_t>(state.range(0)));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(sweep(model, Swept::Width, evenlySpaced(usualRange(model, Swept::Width), 40)));
    }
}
BENCHMARK(widthSweep)->ArgName("threads")->Arg(1)->Arg(2)->UseRealTime();

} // namespace
} // namespace stillcut::testing
