// These are no timings. Their counters are the figures of docs/validation.md.

#include "core/diagnosis/knock/own_ring.h"
#include "tests/support/knocked_lathe.h"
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

void validateKnocks(benchmark::State& state)
{
    while (state.KeepRunning()) {
        KnockScore score;
        for (std::uint32_t seed = firstFreshSeed; seed < firstFreshSeed + 300; ++seed) {
            scoreKnock(score, seed, state.range(0) != 0);
        }
        state.counters["refused"] = score.refused;
        for (std::size_t stage = 0; stage < score.calls.size(); ++stage) {
            const std::string name = std::array{"estimate_", "knock_", "tested_", "shorter_"}.at(stage);
            const CallScore& calls = score.calls.at(stage);
            state.counters[name + "chattering"] = calls.chattering / calls.cuts;
            state.counters[name + "right"] = calls.right / calls.cuts;
            state.counters[name + "missed"] = calls.missed / calls.cuts;
            state.counters[name + "brier"] = calls.squaredError / calls.cuts;
            for (std::size_t fifth = 0; fifth < calls.byChance.size(); ++fifth) {
                const auto [cuts, said, chattered] = calls.byChance.at(fifth);
                state.counters[name + "said_" + std::to_string(fifth)] = said / cuts;
                state.counters[name + "came_" + std::to_string(fifth)] = chattered / cuts;
            }
        }
    }
}
BENCHMARK(validateKnocks)->ArgName("usual_force")->Arg(0)->Arg(1)->Iterations(1);

/// The damping that is heard through nothing, an automatic gain, noise suppression, and the two together.
void validateKnockSounds(benchmark::State& state)
{
    while (state.KeepRunning()) {
        std::vector<double> ratios;
        for (std::uint32_t seed = firstFreshSeed; seed < firstFreshSeed + 300; ++seed) {
            Random random(seed);
            const PlayedRing played{random.spread(150, 2500), random.spread(0.006, 0.06)};
            const KnockScene scene{
                .rings = {played}, .echo = random.spread(0.04, 0.25), .noise = random.spread(0.002, 0.02)};
            SoundClip clip = knockSound(scene, random);
            if (state.range(0) >= 2) {
                suppressNoise(clip, scene.noise / 2, random);
            }
            if (state.range(0) % 2 == 1) {
                applyAutomaticGain(clip, random);
            }
            const KnockHearing hearing = hearKnocks(clip);
            if (const RingChoice choice = loudestRing(hearing); choice.doubt == KnockDoubt::None) {
                const double ratio = ratios.emplace_back(choice.ring->dampingRatio / played.dampingRatio);
                state.counters["over_spread"] += std::log(ratio) > choice.ring->dampingSpread ? 1 : 0;
                state.counters["widened"] += choice.ring->dampingSpread > 0.34 ? 1 : 0;
                state.counters["off_pitch"] += std::abs(choice.ring->frequency / played.frequency - 1) > 0.02 ? 1 : 0;
            }
        }
        std::sort(ratios.begin(), ratios.end());
        state.counters["told"] = static_cast<double>(ratios.size());
        for (const std::size_t percent : {5U, 50U, 95U}) {
            state.counters["ratio_" + std::to_string(percent)] = ratios[percent * ratios.size() / 100];
        }
    }
}
BENCHMARK(validateKnockSounds)->ArgName("processing")->DenseRange(0, 3)->Iterations(1);

} // namespace
} // namespace stillcut::testing
