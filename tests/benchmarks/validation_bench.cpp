// These are no timings. Their counters are the figures of docs/validation.md.

#include "tests/support/real_cuts.h"
#include "tests/support/simulated_lathe.h"
#include "tests/support/sounds.h"

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// The seeds from here on were not used while the methods were developed.
constexpr std::uint32_t firstFreshSeed = 7001;

Uncertainty spreadOf(const benchmark::State& state)
{
    return state.range(0) == 0 ? Uncertainty::measured() : Uncertainty::estimated();
}

void validateRealCuts(benchmark::State& state)
{
    while (state.KeepRunning()) {
        const RealScore score = scoreRealCuts();
        state.counters = {
            {"cuts", score.cuts}, {"right", score.right}, {"missed", score.missed}, {"brier", score.brier}};
    }
}
BENCHMARK(validateRealCuts)->Iterations(1);

void validatePredictions(benchmark::State& state)
{
    while (state.KeepRunning()) {
        PredictionScore score;
        for (std::uint32_t seed = firstFreshSeed; seed < firstFreshSeed + 100; ++seed) {
            scorePredictions(score, spreadOf(state), static_cast<int>(state.range(1)), seed);
        }
        state.counters = {{"right", score.right / score.cuts},
                          {"nearest", score.nearestRight / score.cuts},
                          {"brier", score.squaredError / score.cuts},
                          {"untaught", score.untaughtSquaredError / score.cuts},
                          {"wrongly_safe", score.wronglySafe / score.calledSafe}};
    }
}
BENCHMARK(validatePredictions)->ArgNames({"estimated", "tests"})->ArgsProduct({{0, 1}, {4, 8, 16}})->Iterations(1);

/// A search that does not reach its goal counts with the most cuts that are allowed.
void validateSearch(benchmark::State& state)
{
    constexpr std::uint32_t lathes = 100;
    while (state.KeepRunning()) {
        std::vector<int> cuts;
        for (std::uint32_t seed = firstFreshSeed; seed < firstFreshSeed + lathes; ++seed) {
            const TestSearch search = (state.range(1) == 0 ? searchByProposals : searchByHand)(spreadOf(state), seed);
            cuts.push_back(search.hasReached ? search.cuts : mostSearchCuts);
            state.counters["mean"] += static_cast<double>(cuts.back()) / lathes;
            state.counters["reached"] += search.hasReached ? 1 : 0;
            state.counters["chattering"] += static_cast<double>(search.chattering) / lathes;
        }
        std::sort(cuts.begin(), cuts.end());
        state.counters["median"] = cuts[lathes / 2];
    }
}
BENCHMARK(validateSearch)->ArgNames({"estimated", "by_hand"})->ArgsProduct({{0, 1}, {0, 1}})->Iterations(1);

void validateSounds(benchmark::State& state)
{
    while (state.KeepRunning()) {
        for (std::uint32_t seed = firstFreshSeed; seed < firstFreshSeed + 500; ++seed) {
            Random random(seed);
            const RecordedCut cut = recordedCut(state.range(0) != 0, random);
            const std::array names{"stable", "unclear", "chatter"};
            const auto verdict = static_cast<std::size_t>(heard(cut.sound, cut.rate, cut.statedRpm).heard);
            state.counters[std::string(cut.noise > 0.3 ? "noisy_" : "quiet_") + names.at(verdict)] += 1;
        }
    }
}
BENCHMARK(validateSounds)->ArgName("chatters")->Arg(0)->Arg(1)->Iterations(1);

} // namespace
} // namespace stillcut::testing
