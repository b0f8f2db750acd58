#include "core/diagnosis/knock/rings.h"

#include "core/diagnosis/knock/blow_peaks.h"
#include "core/modal/knock_fit.h"
#include "core/numerics/mapped.h"
#include "core/numerics/median.h"
#include "core/numerics/parallel.h"

namespace stillcut {
namespace {

/// More knocks than these would not improve the median.
constexpr std::size_t mostExamined = 12;
/// The rings of two knocks are the same within this share, or within their own half-width up to twice as much.
constexpr double samePitch = 0.015;

struct RingOfBlow {
    BlowRing ring;
    std::size_t blow = 0;
};

using SameRings = std::vector<RingOfBlow>;

template <class Value>
double medianOver(const SameRings& same, const Value& valueOf)
{
    return median(mapped<std::vector<double>>(same, [&](const RingOfBlow& one) { return valueOf(one.ring); }));
}

/// Takes from the rings those that are the same as the one that most knocks share, one from each knock.
SameRings takeCommonest(std::vector<std::vector<BlowRing>>& rings)
{
    const auto nearestIn = [](std::vector<BlowRing>& own, const BlowRing& seed) {
        const auto miss = [&](const BlowRing& one) {
            return std::abs(one.sine.frequency() / seed.sine.frequency() - 1);
        };
        const auto nearest = std::ranges::min_element(own, {}, miss);
        const double most = std::clamp(seed.sine.dampingRatio(), samePitch, 2 * samePitch);
        return nearest != own.end() && miss(*nearest) < most ? nearest : own.end();
    };
    BlowRing best;
    std::pair<std::ptrdiff_t, double> most;
    for (const std::vector<BlowRing>& own : rings) {
        for (const BlowRing& seed : own) {
            const std::pair support(
                std::ranges::count_if(rings, [&](auto& other) { return nearestIn(other, seed) != other.end(); }),
                seed.level);
            best = support > most ? seed : best;
            most = std::max(most, support);
        }
    }
    SameRings same;
    for (std::size_t blow = 0; most.first > 0 && blow < rings.size(); ++blow) {
        if (const auto nearest = nearestIn(rings[blow], best); nearest != rings[blow].end()) {
            same.push_back({*nearest, blow});
            rings[blow].erase(nearest);
        }
    }
    return same;
}

Ring ringOf(const SameRings& same, const KnockHearing& hearing, const std::vector<Blow>& blows)
{
    const auto dampingIn = [&](std::optional<DecayingSine> BlowRing::*part) {
        return medianOver(same, [=](const BlowRing& one) { return (one.*part).value_or(one.sine).dampingRatio(); });
    };
    const double lateError =
        medianOver(same, [](const BlowRing& one) { return one.late.value_or(one.sine).relativeError(); });
    const double whole = medianOver(same, [](const BlowRing& one) { return one.sine.dampingRatio(); });
    const double early = dampingIn(&BlowRing::early);
    const double late = dampingIn(&BlowRing::late);
    const auto missOf = [=](const BlowRing& one) { return std::abs(std::log(one.sine.dampingRatio() / whole)); };
    const RingOfBlow& example = *std::ranges::min_element(same, {}, [&](const auto& one) { return missOf(one.ring); });
    Ring ring{.frequency = medianOver(same, [](const BlowRing& one) { return std::abs(one.sine.pole) / twoPi; }),
              .dampingRatio = whole,
              .level = medianOver(same, [](const BlowRing& one) { return one.level; }),
              .agreeing = same.size(),
              .isCutShort = std::log(late / early) > std::max(0.3, 3 * lateError),
              .example = example.ring,
              .onsetOfExample = blows[example.blow].onset};
    // This factor turns the median miss of a normal distribution into its standard deviation.
    const double scatter = 1.48 * medianOver(same, missOf);
    // Noise differs from knock to knock, and the median evens it out. What is left of a fit's error is the echo, which
    // is the same each time. In simulated rooms it misled by two and a half times its standard error.
    const double ofOne = medianOver(same, [](const BlowRing& one) { return one.sine.relativeError(); });
    const double noise = std::min(ofOne, scatter);
    ring.error = std::hypot(2.5 * std::sqrt(ofOne * ofOne - noise * noise), scatter / std::sqrt(same.size()));
    // A finger on the part damps some knocks, and the median must not side with those.
    const auto lasting = std::ranges::count_if(same, [=](const RingOfBlow& one) {
        return std::log(whole / one.ring.sine.dampingRatio()) > std::max(0.5, 4 * one.ring.sine.relativeError());
    });
    ring.isUneven = scatter > std::max(0.4, 2 * ofOne) || 4 * lasting > std::ssize(same);
    const bool isShortened = ring.isCutShort || hearing.hasAutomaticGain;
    ring.dampingRatio = isShortened ? std::max(whole / 2, std::min({whole, early, late})) : whole;
    // A gate that closes smoothly leaves a clean but faster decay, and no trace but the silence. A gain that falls and
    // soon recovers makes the decay slow down, as an echo does.
    const double doubt =
        std::max({hearing.hasDeadSilence ? 0.45 : 0, isShortened ? 0.35 : 0, hearing.isCompressed ? 0.25 : 0,
                  std::min(0.35, std::log(early / late) - 3 * lateError)});
    ring.dampingSpread =
        std::hypot(Knock::usualSpread, std::hypot(doubt, same.size() == 1 ? 0.15 : 0, std::max(0.0, ring.error - 0.1)));
    return ring;
}

/// The knocks that lack a ring, but have one about as loud that could be of the same part.
std::size_t dissentFrom(const Ring& ring, const SameRings& same, const std::vector<std::vector<BlowRing>>& rings)
{
    const Interval near = Interval{1 / ringReach, ringReach}.scaled(ring.frequency);
    const auto isRival = [&](const BlowRing& one) {
        return near.contains(one.sine.frequency()) && one.level > ring.level / 2;
    };
    const auto rivalsIn = [&](const std::vector<BlowRing>& own) { return std::ranges::count_if(own, isRival); };
    // A knock that has the ring may have rivals too, and so many are no dissent.
    const auto usual = static_cast<std::ptrdiff_t>(median(mapped<std::vector<double>>(
        same, [&](const RingOfBlow& one) { return static_cast<double>(rivalsIn(rings[one.blow])); })));
    std::size_t count = 0;
    for (std::size_t blow = 0; blow < rings.size(); ++blow) {
        const bool lacksRing = std::ranges::count(same, blow, &RingOfBlow::blow) == 0;
        count += lacksRing && rivalsIn(rings[blow]) >= std::max<std::ptrdiff_t>(usual, 1) ? 1 : 0;
    }
    return count;
}

} // namespace

KnockHearing hearKnocks(const SoundClip& clip, const Monitor& monitor)
{
    std::vector<Blow> blows = findBlows(clip);
    KnockHearing hearing{blows.size()};
    const std::vector<Complex> tones = tonesBefore(blows, clip);
    std::ranges::stable_sort(blows, std::greater(), &Blow::peak);
    hearing.examined = std::min(blows.size(), mostExamined);
    blows.resize(hearing.examined);
    const auto hiss = mapped<std::vector<double>>(blows, [](const Blow& blow) { return blow.hissAfter.value_or(1); });
    hearing.hasAutomaticGain = !blows.empty() && median(hiss) < 0.75;
    hearing.isCompressed = clip.origin == SoundOrigin::Phone;
    hearing.hasDeadSilence = clip.origin != SoundOrigin::Instrument &&
                             2 * std::ranges::count_if(blows, &Blow::followsSilence) > std::ssize(blows);

    std::vector<std::vector<BlowRing>> rings(blows.size());
    parallelFor(blows.size(), monitor, [&](std::size_t i) { rings[i] = ringsOf(blows[i], clip, tones); });
    hearing.ringing =
        static_cast<std::size_t>(std::ranges::count_if(rings, [](const auto& own) { return !own.empty(); }));
    std::vector<std::vector<BlowRing>> left = rings;
    for (SameRings same = takeCommonest(left); !same.empty(); same = takeCommonest(left)) {
        Ring& ring = hearing.rings.emplace_back(ringOf(same, hearing, blows));
        ring.dissenting = dissentFrom(ring, same, rings);
    }
    std::ranges::stable_sort(hearing.rings, std::greater(), [&](const Ring& ring) {
        return std::pair(hearing.isUsual(ring) ? hearing.ringing : ring.agreeing, ring.level);
    });
    return hearing;
}

} // namespace stillcut
