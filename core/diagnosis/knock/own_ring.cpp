#include "core/diagnosis/knock/own_ring.h"

namespace stillcut {
namespace {

/// No part in a clamp is damped as little as this. A spanner or a hammer is.
constexpr double leastInClamp = 0.002;
/// Two rings within this factor are one mode in the two planes of its beam.
constexpr double twoPlanes = 1.08;
/// A ring that is softer than another by more than this factor is no rival to it.
constexpr double audibleBeside = 4;

double intervalBetween(double a, double b)
{
    return std::max(a / b, b / a);
}

RingChoice checked(const Ring& ring, const KnockHearing& hearing)
{
    return {doubtAbout(ring, hearing), ring};
}

bool isClear(const Ring& ring, const KnockHearing& hearing)
{
    return doubtAbout(ring, hearing) == KnockDoubt::None;
}

/// The rings that pass a test, without those that are rare or faint beside the first of them. A phone hears low
/// pitches badly, so with `keepsLow` a clear ring below that first one may be much fainter.
template <class Test>
std::vector<Ring> ringsThat(const KnockHearing& hearing, const Test& passes, bool keepsLow = false)
{
    std::vector<Ring> rings;
    for (const Ring& ring : hearing.rings) {
        if (!passes(ring)) {
            continue;
        }
        const bool isLow =
            keepsLow && !rings.empty() && ring.frequency < rings.front().frequency && isClear(ring, hearing);
        if (rings.empty() ||
            (hearing.isUsual(ring) && (isLow ? 8 : 1) * audibleBeside * ring.level > rings.front().level)) {
            rings.push_back(ring);
        }
    }
    // An echo can pass for a second ring close to a true one.
    const std::vector<Ring> all = rings;
    std::erase_if(rings, [&](const Ring& ring) {
        return doubtAbout(ring, hearing) == KnockDoubt::Unclear && std::ranges::any_of(all, [&](const Ring& other) {
                   return isClear(other, hearing) && intervalBetween(ring.frequency, other.frequency) < twoPlanes;
               });
    });
    return rings;
}

/// Whether a ring lies nearer to the mode that is fitted than to any other of the part.
bool isNearestToOwn(const Ring& ring, const ExpectedRings& expected)
{
    const auto isNearer = [&](double other) {
        return intervalBetween(ring.frequency, other) < intervalBetween(ring.frequency, expected.bending);
    };
    return std::ranges::none_of(expected.others, isNearer) && !(expected.sideways && isNearer(*expected.sideways));
}

/// Of the two planes of one mode, the one with less damping is taken.
RingChoice chosenAmong(std::vector<Ring> rings, const KnockHearing& hearing)
{
    // To pass over an unclear ring for a clear one below it errs on the safe side.
    const auto clear = std::ranges::find_if(rings, [&](const Ring& ring) { return isClear(ring, hearing); });
    if (clear != rings.end() && clear->frequency < rings.front().frequency &&
        doubtAbout(rings.front(), hearing) == KnockDoubt::Unclear) {
        rings.erase(rings.begin(), clear);
    }
    RingChoice choice = checked(rings.front(), hearing);
    for (const Ring& other : rings) {
        if (choice.doubt != KnockDoubt::None || !isClear(other, hearing)) {
            continue;
        }
        if (intervalBetween(other.frequency, rings.front().frequency) > twoPlanes) {
            return {KnockDoubt::TwoRings, rings.front(), other};
        }
        choice.ring = other.dampingRatio < choice.ring->dampingRatio ? other : *choice.ring;
    }
    return choice;
}

/// A wall has many rings close together. The lowest is fitted, with the damping of any that lasts much longer.
RingChoice chosenOfWall(const std::vector<Ring>& rings, const KnockHearing& hearing)
{
    RingChoice choice = checked(std::ranges::min(rings, {}, &Ring::frequency), hearing);
    for (const Ring& other : rings) {
        if (isClear(other, hearing) && other.dampingRatio < 0.6 * choice.ring->dampingRatio) {
            choice.ring->dampingRatio = other.dampingRatio;
        }
    }
    return choice;
}

RingChoice whyNone(const KnockHearing& hearing, const ExpectedRings& expected)
{
    const std::vector<Ring> damped = ringsThat(
        hearing,
        [&](const Ring& one) { return hearing.isUsual(one) && (expected.wall || one.dampingRatio >= leastInClamp); },
        true);
    if (damped.empty()) {
        const RingChoice loudest = checked(hearing.rings.front(), hearing);
        return loudest.doubt == KnockDoubt::None ? RingChoice{KnockDoubt::Striker, loudest.ring} : loudest;
    }
    const Ring lowest = std::ranges::min(damped, {}, &Ring::frequency);
    if (!isClear(lowest, hearing)) {
        return checked(lowest, hearing);
    }
    if (expected.sideways && intervalBetween(lowest.frequency, *expected.sideways) < ringReach) {
        return {KnockDoubt::Sideways, lowest};
    }
    const bool isAbove =
        lowest.frequency > expected.possible.high && !expected.wall && isNearestToOwn(lowest, expected);
    return {isAbove ? KnockDoubt::TooHigh : KnockDoubt::NoneNear, lowest};
}

} // namespace

KnockDoubt doubtAbout(const Ring& ring, const KnockHearing& hearing)
{
    if (ring.agreeing <= 2 * ring.dissenting || ring.isUneven) {
        return KnockDoubt::Disagree;
    }
    if (hearing.hasDeadSilence && ring.isCutShort) {
        return KnockDoubt::Suppressed;
    }
    return !hearing.isUsual(ring) || ring.error > 0.45 ? KnockDoubt::Unclear : KnockDoubt::None;
}

RingChoice loudestRing(const KnockHearing& hearing)
{
    if (hearing.rings.empty()) {
        return {hearing.knocks == 0 ? KnockDoubt::NoKnock : KnockDoubt::NoRing};
    }
    // The click of a blow can pass for a loud ring, which must not spoil a clear one beside it.
    for (const Ring& ring : ringsThat(hearing, [](const Ring&) { return true; })) {
        if (const RingChoice choice = checked(ring, hearing); choice.doubt != KnockDoubt::Unclear) {
            return choice;
        }
    }
    return checked(hearing.rings.front(), hearing);
}

RingChoice ownRing(const KnockHearing& hearing, const ExpectedRings& expected, std::optional<double> named)
{
    if (hearing.rings.empty()) {
        return loudestRing(hearing);
    }
    const auto isOfWall = [&](const Ring& ring) { return expected.isOfWall(ring.frequency, ring.dampingRatio); };
    if (named) {
        const std::vector<Ring> rings =
            ringsThat(hearing, [&](const Ring& ring) { return intervalBetween(ring.frequency, *named) < 1.03; });
        return rings.empty() ? RingChoice{KnockDoubt::NoneNear, hearing.rings.front()} : chosenAmong(rings, hearing);
    }
    const std::vector<Ring> ofWall = ringsThat(
        hearing,
        [&](const Ring& ring) { return isOfWall(ring) && intervalBetween(ring.frequency, *expected.wall) < ringReach; },
        true);
    const Interval likely{std::min(expected.bending / ringReach, expected.onSoftSupports.value_or(infinity)),
                          std::min(expected.bending * ringReach, expected.possible.high)};
    const auto mayBend = [&](const Ring& ring) {
        const bool isStray = !hearing.isUsual(ring) && ring.dissenting == 0;
        return !isStray && likely.contains(ring.frequency) && ring.dampingRatio >= leastInClamp &&
               isNearestToOwn(ring, expected) && !isOfWall(ring);
    };
    std::vector<Ring> ofBending = ringsThat(hearing, mayBend, expected.onSoftSupports.has_value());
    if (!ofWall.empty() && (ofBending.empty() || expected.wallLeads)) {
        return chosenOfWall(ofWall, hearing);
    }
    if (ofBending.empty()) {
        return whyNone(hearing, expected);
    }
    // On a soft tailstock the second mode comes down to where the first was expected.
    const double lowest = std::ranges::min(ofBending, {}, &Ring::frequency).frequency;
    std::erase_if(ofBending,
                  [&](const Ring& ring) { return expected.onSoftSupports && ring.frequency > ringReach * lowest; });
    return chosenAmong(ofBending, hearing);
}

} // namespace stillcut
