#include "core/stability/slices/depth_slice.h"

#include "core/numerics/sampling.h"
#include "core/numerics/turns.h"

namespace stillcut {
namespace {

/// The signed number of times that the undelayed function passes the negative real axis clockwise between two probes.
int windingBetween(const FrozenLoop& loop, const GainProbe& from, const GainProbe& to)
{
    const auto mayPassOrigin = [](const GainProbe& a, const GainProbe& b) {
        return std::norm(b.undelayed - a.undelayed) > 0.5 * std::min(std::norm(a.undelayed), std::norm(b.undelayed));
    };
    int passes = 0;
    const auto count = [&](const GainProbe& a, const GainProbe& b) {
        const bool isBelow = b.undelayed.imag() < 0;
        if (a.undelayed.real() + b.undelayed.real() < 0 && (a.undelayed.imag() < 0) != isBelow) {
            passes += isBelow ? -1 : 1;
        }
    };
    if (mayPassOrigin(from, to)) {
        walkRefined(
            from, to, 45, [&](double omega) { return loop.probe(omega); }, mayPassOrigin, count);
    } else {
        count(from, to);
    }
    return passes;
}

/// Counts the unstable roots at zero delay by the argument principle, as unstableRoots does. A function that starts on
/// the negative axis has a real root.
int rootsWithoutDelay(const FrozenLoop& loop, const std::vector<GainProbe>& probes)
{
    int roots = probes.front().undelayed.real() < 0 ? 1 : 0;
    for (std::size_t i = 1; i < probes.size(); ++i) {
        roots += 2 * windingBetween(loop, probes[i - 1], probes[i]);
    }
    return roots;
}

/// Appends the crossings between two probes.
void locateCrossings(const FrozenLoop& loop, GainProbe from, const GainProbe& to, std::vector<UnitCrossing>& crossings)
{
    for (int round = 0; from.outside != to.outside && round < 40; ++round) {
        // Another gain may have just crossed, and its margin would be taken for the root.
        const int rank = to.outside > from.outside ? from.outside : from.outside - 1;
        GainProbe beyond = to;
        const auto signedMargin = [&](double omega) {
            const GainProbe here = loop.probe(omega);
            beyond = here.outside == from.outside ? beyond : here;
            return (here.outside == from.outside ? 1 : -1) * loop.marginOfRank(here, rank);
        };
        const double omega = findRoot(signedMargin, {from.omega, loop.marginOfRank(from, rank)},
                                      {to.omega, -loop.marginOfRank(to, rank) - 1e-300}, 1e-11);
        // The gains of equal cutters cross at one frequency, and unequal ones may cross within one step.
        const double past = omega + 1e-6 * (to.omega - from.omega);
        if (std::abs(to.outside - from.outside) > 1 || beyond.outside != to.outside) {
            beyond = past < to.omega ? loop.probe(past) : to;
        }
        if (const int change = from.outside - beyond.outside; change != 0) {
            loop.addCrossings(omega, std::abs(change), change > 0 ? 1 : -1, crossings);
        }
        from = beyond;
    }
}

/// Looks into the dip of the margin at the middle one of three probes, where a pair of crossings may hide.
GainProbe bottomOfDip(const FrozenLoop& loop, const GainProbe& before, const GainProbe& here, const GainProbe& after)
{
    // Between its samples a resolved dip falls by less than it rises to its higher neighbour.
    if (2 * here.margin > std::max(before.margin, after.margin)) {
        return here;
    }
    GainProbe bottom = here;
    const auto excess = [&](double omega) {
        if (bottom.outside != here.outside) {
            return 0.0;
        }
        const GainProbe trial = loop.probe(omega);
        bottom = trial.outside != here.outside || trial.margin < bottom.margin ? trial : bottom;
        return -trial.margin;
    };
    const Interval range{before.omega, after.omega};
    (void)findMaximum(excess, range, {here.omega, -here.margin}, 1e-5 * range.width());
    return bottom;
}

} // namespace

int DepthSlice::unstableRoots(double delay) const
{
    int roots = rootsWithoutDelay;
    for (const UnitCrossing& crossing : crossings) {
        roots += 2 * crossing.direction * static_cast<int>(crossing.lag(delay) + 1);
    }
    return roots;
}

double turnsOf(Complex gain)
{
    const double turns = turnsTo(gain.real(), gain.imag());
    return turns < 0 ? turns + 1 : turns;
}

DepthSlice sliceOf(const FrozenLoop& loop, double depth)
{
    std::vector<GainProbe> probes;
    probes.reserve(512);
    loop.sweep(probes);

    DepthSlice slice{depth, rootsWithoutDelay(loop, probes)};
    slice.dips.reserve(8);
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const GainProbe& before = probes[i - 1];
        const GainProbe& here = probes[i];
        if (before.outside != here.outside) {
            locateCrossings(loop, before, here, slice.crossings);
        } else if (i + 1 < probes.size() && here.margin < before.margin && here.margin <= probes[i + 1].margin &&
                   probes[i + 1].outside == here.outside) {
            const GainProbe bottom = bottomOfDip(loop, before, here, probes[i + 1]);
            if (bottom.outside != here.outside) {
                locateCrossings(loop, bottom.omega < here.omega ? before : here, bottom, slice.crossings);
                locateCrossings(loop, bottom, bottom.omega < here.omega ? here : probes[i + 1], slice.crossings);
            } else {
                slice.nearestMiss = std::min(slice.nearestMiss, here.outside == 0 ? bottom.margin : infinity);
                slice.dips.push_back(bottom.omega);
            }
        }
    }
    return slice;
}

} // namespace stillcut
