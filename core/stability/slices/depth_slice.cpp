#include "core/stability/slices/depth_slice.h"

#include "core/numerics/sampling.h"
#include "core/numerics/turns.h"

namespace stillcut {
namespace {

/// The signed number of times that the undelayed function passes the negative real axis clockwise between two probes.
int windingBetween(const FrozenLoop& loop, const GainProbe& from, const GainProbe& to)
{
    const auto mayPassOrigin = [](const GainProbe& a, const GainProbe& b) {
        return std::norm(b.undelayed - a.undelayed) >
               clearOfOrigin * std::min(std::norm(a.undelayed), std::norm(b.undelayed));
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
        roots += probes[i].followsLeap ? 0 : 2 * windingBetween(loop, probes[i - 1], probes[i]);
    }
    return roots;
}

/// Appends the crossings between two probes.
void locateCrossings(const FrozenLoop& loop, GainProbe from, const GainProbe& to, double tolerance,
                     std::vector<UnitCrossing>& crossings)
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
        const auto rootTo = [&](double margin) {
            return findRoot(signedMargin, {from.omega, loop.marginOfRank(from, rank)},
                            {to.omega, -loop.marginOfRank(to, rank) - 1e-300}, margin);
        };
        // The gains of equal cutters cross at one frequency, and unequal ones may cross within one step.
        const auto isCrowded = [&] { return std::abs(to.outside - from.outside) > 1 || beyond.outside != to.outside; };
        double omega = isCrowded() ? 0 : rootTo(tolerance);
        if (isCrowded()) {
            omega = rootTo(1e-11);
        }
        if (const double past = omega + 1e-6 * (to.omega - from.omega); isCrowded()) {
            beyond = past < to.omega ? loop.probe(past) : to;
        }
        if (const int change = from.outside - beyond.outside; change != 0) {
            crossings.reserve(6);
            loop.addCrossings(omega, std::abs(change), change > 0 ? 1 : -1, crossings);
        }
        from = beyond;
    }
}

/// Looks into the dip of the margin at the middle one of three probes, where a pair of crossings may hide.
GainProbe bottomOfDip(const FrozenLoop& loop, const GainProbe& before, const GainProbe& here, const GainProbe& after,
                      double tolerance)
{
    // Between its samples a resolved dip falls by less than it rises to its higher neighbour.
    if (2 * here.margin > std::max(before.margin, after.margin)) {
        return here;
    }
    GainProbe bottom = here;
    bool isKnown = false;
    const double halfWidth = (after.omega - before.omega) / 2;
    const double rise = std::max(before.margin, after.margin) - here.margin;
    const auto excess = [&](double omega) {
        if (isKnown) {
            return -infinity;
        }
        const GainProbe trial = loop.probe(omega);
        // A bottom that stays clear is needed only to a per cent. It is reached when a trial hardly moves it.
        const double move = (omega - bottom.omega) / halfWidth;
        isKnown = trial.outside != here.outside ||
                  (bottom.omega != here.omega &&
                   std::abs(trial.margin - bottom.margin) + rise * move * move < 0.01 * bottom.margin);
        bottom = trial.outside != here.outside || trial.margin < bottom.margin ? trial : bottom;
        return -trial.margin;
    };
    // The margin is flat at the bottom, so it is off by the square of the error in the place.
    (void)findMaximum(excess, {before.omega, -before.margin}, {here.omega, -here.margin}, {after.omega, -after.margin},
                      0.3 * std::sqrt(tolerance) * (after.omega - before.omega));
    return bottom;
}

} // namespace

double turnsOf(Complex gain)
{
    const double turns = turnsTo(gain.real(), gain.imag());
    return turns < 0 ? turns + 1 : turns;
}

DepthSlice sliceOf(const FrozenLoop& loop, double depth, double tolerance)
{
    std::vector<GainProbe> probes;
    probes.reserve(20);
    loop.sweep(probes);

    DepthSlice slice{depth, rootsWithoutDelay(loop, probes)};
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const GainProbe& before = probes[i - 1];
        const GainProbe& here = probes[i];
        if (before.outside != here.outside) {
            locateCrossings(loop, before, here, tolerance, slice.crossings);
        } else if (i + 1 < probes.size() && here.margin < before.margin && here.margin <= probes[i + 1].margin &&
                   probes[i + 1].outside == here.outside) {
            const GainProbe bottom = bottomOfDip(loop, before, here, probes[i + 1], tolerance);
            if (bottom.outside != here.outside) {
                locateCrossings(loop, bottom.omega < here.omega ? before : here, bottom, tolerance, slice.crossings);
                locateCrossings(loop, bottom, bottom.omega < here.omega ? here : probes[i + 1], tolerance,
                                slice.crossings);
            } else {
                slice.nearestMiss = std::min(slice.nearestMiss, here.outside == 0 ? bottom.margin : infinity);
                slice.dips.reserve(8);
                slice.dips.push_back(bottom.omega);
            }
        }
    }
    return slice;
}

} // namespace stillcut
