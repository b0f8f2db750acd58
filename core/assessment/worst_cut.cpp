#include "core/assessment/worst_cut.h"

#include "core/calibration/pockets.h"

namespace stillcut {
namespace {

/// A range of many lobes is sampled at no more speeds than this. They then meet every phase of the waves.
constexpr double mostSpeedsOfRange = 240;

/// Both ends, and speeds between them at uneven steps, which cannot fall in time with the lobes.
std::vector<double> speedsAcross(Interval rpm, double frequency)
{
    const double lobes = frequency * (SpindleSpeed{rpm.low}.period() - SpindleSpeed{rpm.high}.period());
    const double wanted = std::ceil(samplesPerLobe * lobes);
    if (wanted <= mostSpeedsOfRange) {
        return evenlySpaced(rpm, rpm.width() > 0 ? 2 + static_cast<std::size_t>(wanted) : 1);
    }
    std::vector<double> speeds{rpm.low, rpm.high};
    for (int i = 1; i < mostSpeedsOfRange; ++i) {
        speeds.push_back(rpm.at(std::fmod(i * std::numbers::phi, 1.0)));
    }
    return speeds;
}

Cut tightestCut(const CutRange& range, const ChatterMap& map)
{
    Cut tightest{range.atDiameter, range.depth.high};
    // The lobes of a measured tool still shape its chance at half of their depth.
    const double ceiling = (map.hasChance() && !map.dynamics().isEstimate ? 2 : 1.25) * range.depth.high;
    const auto isFarAtAnyPhase = [&](double rpm) {
        return map.solver().robustDepth({rpm}, ceiling).value_or(infinity) > ceiling;
    };
    if (map.taughtModel() == nullptr && isFarAtAnyPhase(range.rpm.low) && isFarAtAnyPhase(range.rpm.high)) {
        return tightest;
    }
    double leastRoom = infinity;
    for (const double rpm : speedsAcross(range.rpm, map.dynamics().highestLobeFrequency())) {
        for (const Interval band : map.chatterWithin({rpm, rpm}, ceiling)) {
            if (band.high <= range.depth.low) {
                continue;
            }
            const double depth =
                band.high > range.depth.high ? range.depth.high : std::max(band.at(0.5), range.depth.low);
            if (const double room = band.low / depth; room < leastRoom) {
                leastRoom = room;
                tightest = {{rpm}, depth};
            }
        }
    }
    return tightest;
}

} // namespace

Cut worstCutOf(const CutRange& range, const ChatterMap& map, double risk)
{
    if (range.rpm.width() == 0 && range.depth.width() == 0) {
        return {range.atDiameter, range.depth.high};
    }
    std::vector<Cut> cuts{tightestCut(range, map)};
    const Cut tightest = cuts.front();
    if (map.loop().dependsOnSpeed() && range.rpm.high > 1.05 * tightest.speed.rpm) {
        cuts.push_back({{range.rpm.high}, tightest.depth});
    }
    // Under the nose of an edge, a lighter cut can chatter more readily.
    for (const double share : {1.0, 0.5, 0.25, 0.125}) {
        const double depth = std::max(share * range.depth.high, range.depth.low);
        if (map.dynamics().hasCurvedEdge && std::abs(depth / cuts.back().depth - 1) > 0.1) {
            cuts.push_back({tightest.speed, depth});
        }
    }
    if (cuts.size() == 1 || !map.hasChance() || (!map.testsDecide() && map.isUnstable(tightest))) {
        return tightest;
    }
    const std::array thresholds{risk, map.likelyChance()};
    return std::ranges::max(cuts, {}, [&](Cut cut) {
        const double chance = map.chanceAt(cut, thresholds).value;
        return std::ranges::count_if(thresholds, [=](double threshold) { return chance > threshold; });
    });
}

} // namespace stillcut
