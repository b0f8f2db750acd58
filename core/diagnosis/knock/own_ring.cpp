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

/// The rings that pass a test, without those that are faint or rare beside the first of them.
template <class Test>
std::vector<Ring> clearRings(const KnockHearing& hearing, const Test& passes)
{
    std::vector<Ring> rings;
    for (const Ring& ring : hearing.rings) {
        if (passes(ring) &&
            (rings.empty() || (hearing.isUsual(ring) && audibleBeside * ring.level > rings.front().level))) {
            rings.push_back(ring);
        }
    }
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
RingChoice chosenAmong(const std::vector<Ring>& rings, const KnockHearing& hearing)
{
    RingChoice choice = checked(rings.front(), hearing);
    for (const Ring& other : rings) {
        const bool isClear = doubtAbout(other, hearing) == KnockDoubt::None;
        if (isClear && intervalBetween(other.frequency, rings.front().frequency) > twoPlanes) {
            return {KnockDoubt::TwoRings, rings.front(), other};
        }
        if (isClear && other.dampingRatio < choice.ring->dampingRatio) {
            choice.ring = other;
        }
    }
    return choice;
}

RingChoice whyNone(const KnockHearing& hearing, const ExpectedRings& expected)
{
    const auto firstWhere = [&](const auto& holds) {
        const auto found =
            std::ranges::find_if(hearing.rings, [&](const Ring& one) { return hearing.isUsual(one) && holds(one); });
        return found == hearing.rings.end() ? std::nullopt : std::optional(*found);
    };
    if (const std::optional<Ring> ring = firstWhere([&](const Ring& one) {
            return expected.sideways && intervalBetween(one.frequency, *expected.sideways) < ringReach;
        })) {
        return {KnockDoubt::Sideways, ring};
    }
    const std::optional<Ring> damped =
        firstWhere([&](const Ring& one) { return expected.wall || one.dampingRatio >= leastInClamp; });
    if (!damped) {
        return {hearing.isUsual(hearing.rings.front()) ? KnockDoubt::Striker : KnockDoubt::Disagree,
                hearing.rings.front()};
    }
    const bool isAbove =
        damped->frequency > expected.possible.high && !expected.wall && isNearestToOwn(*damped, expected);
    return {isAbove ? KnockDoubt::TooHigh : KnockDoubt::NoneNear, damped};
}

} // namespace

KnockDoubt doubtAbout(const Ring& ring, const KnockHearing& hearing)
{
    if (ring.agreeing <= 2 * ring.dissenting || ring.isUneven) {
        return KnockDoubt::Disagree;
    }
    return !hearing.isUsual(ring) || ring.error > 0.45 ? KnockDoubt::Unclear : KnockDoubt::None;
}

RingChoice loudestRing(const KnockHearing& hearing)
{
    if (hearing.rings.empty()) {
        return {hearing.knocks == 0 ? KnockDoubt::NoKnock : KnockDoubt::NoRing};
    }
    // The click of a blow can pass for a loud ring, which must not spoil a clear one beside it.
    for (const Ring& ring : clearRings(hearing, [](const Ring&) { return true; })) {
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
            clearRings(hearing, [&](const Ring& ring) { return intervalBetween(ring.frequency, *named) < 1.03; });
        return rings.empty() ? RingChoice{KnockDoubt::NoneNear, hearing.rings.front()} : chosenAmong(rings, hearing);
    }
    // A wall has many rings close together, and the lowest of them is fitted.
    std::vector<Ring> ofWall = clearRings(hearing, [&](const Ring& ring) {
        return isOfWall(ring) && intervalBetween(ring.frequency, *expected.wall) < ringReach;
    });
    std::ranges::sort(ofWall, {}, [&](const Ring& ring) {
        return std::pair(doubtAbout(ring, hearing) != KnockDoubt::None, ring.frequency);
    });
    const std::vector<Ring> ofBending = clearRings(hearing, [&](const Ring& ring) {
        return intervalBetween(ring.frequency, expected.bending) < ringReach &&
               expected.possible.contains(ring.frequency) && ring.dampingRatio >= leastInClamp &&
               isNearestToOwn(ring, expected) && !isOfWall(ring);
    });
    if (!ofWall.empty() && (ofBending.empty() || expected.wallLeads)) {
        return checked(ofWall.front(), hearing);
    }
    return ofBending.empty() ? whyNone(hearing, expected) : chosenAmong(ofBending, hearing);
}

} // namespace stillcut
