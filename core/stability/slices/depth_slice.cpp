#include "core/stability/slices/depth_slice.h"

#include "core/numerics/sampling.h"
#include "core/numerics/turns.h"

namespace stillcut {
namespace {

constexpr double exactMargin = 1e-11;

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

/// The frequency of the first crossing between two probes, and a probe that lies just beyond it or shows the same.
std::pair<double, GainProbe> firstCrossing(const FrozenLoop& loop, const GainProbe& from, const GainProbe& to,
                                           double tolerance)
{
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
    if (std::abs(to.outside - from.outside) == 1) {
        // All margins are small near a pole of the open loop, so the tolerance shrinks with those of the ends.
        const double omega =
            rootTo(std::max(exactMargin, tolerance * std::min({1.0, 10 * from.margin, 10 * to.margin})));
        if (beyond.outside == to.outside) {
            return {omega, to};
        }
    }
    // The gains of equal cutters cross at one frequency, and unequal ones may cross within one step.
    const double grain = 1e-6 * (to.omega - from.omega);
    const auto side = [&](double omega) { return loop.probe(omega).outside == from.outside ? 1.0 : -1.0; };
    double omega = rootTo(exactMargin);
    // The margin is zero where the next gain crosses too, and the search may have ended there.
    if (omega - grain > from.omega && side(omega - grain) < 0) {
        omega = findRoot(side, {from.omega, 1}, {omega - grain, -1}, 0);
    }
    return {omega, omega + grain < to.omega ? loop.probe(omega + grain) : to};
}

/// Appends the crossings between two probes.
void locateCrossings(const FrozenLoop& loop, GainProbe from, const GainProbe& to, double tolerance,
                     std::vector<UnitCrossing>& crossings)
{
    crossings.reserve(6);
    for (int round = 0; from.outside != to.outside && round < 40; ++round) {
        const auto [omega, beyond] = firstCrossing(loop, from, to, tolerance);
        if (const int change = from.outside - beyond.outside; change != 0) {
            loop.addCrossings(omega, std::abs(change), change > 0 ? 1 : -1, crossings);
        }
        from = beyond;
    }
}

/// Looks into the dip of the margin at the middle one of three probes, where a pair of crossings may hide.
template <class Probe>
GainProbe bottomOfDip(const Probe& probe, const GainProbe& before, const GainProbe& here, const GainProbe& after)
{
    // Between its samples a resolved dip falls by less than it rises to its higher neighbour. That of a second
    // gain can be sharper than the grid.
    if ((here.outside == 0 ? 2 : 1.2) * here.margin > std::max(before.margin, after.margin)) {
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
        const GainProbe trial = probe(omega);
        // A bottom that stays clear is needed only to a per cent. The slope to the trial tells how much lower it can
        // be.
        const double move = (omega - bottom.omega) / halfWidth;
        const double slope = (trial.margin - bottom.margin) / move;
        isKnown = trial.outside != here.outside || slope * slope / rise + rise * move * move < 0.01 * bottom.margin;
        bottom = trial.outside != here.outside || trial.margin < bottom.margin ? trial : bottom;
        return -trial.margin;
    };
    (void)findMaximum(excess, {before.omega, -before.margin}, {here.omega, -here.margin}, {after.omega, -after.margin},
                      2e-5 * halfWidth);
    return bottom;
}

bool isDip(const GainProbe& before, const GainProbe& here, const GainProbe& after)
{
    return before.outside == here.outside && after.outside == here.outside && here.margin < before.margin &&
           here.margin <= after.margin;
}

/// Gives a slice the crossings and the dips that the probes show.
void scan(const FrozenLoop& loop, const std::vector<GainProbe>& probes, double tolerance, DepthSlice& slice)
{
    slice.crossings.clear();
    slice.dips.clear();
    slice.nearestMiss = infinity;
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const GainProbe& before = probes[i - 1];
        const GainProbe& here = probes[i];
        if (before.outside != here.outside) {
            locateCrossings(loop, before, here, tolerance, slice.crossings);
        } else if (i + 1 < probes.size() && isDip(before, here, probes[i + 1])) {
            const GainProbe bottom =
                bottomOfDip([&](double omega) { return loop.probe(omega); }, before, here, probes[i + 1]);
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
}

/// A probe between two crossings that have been missed, if there is one. The margin falls to zero at a crossing, which
/// can hide the dip of a second gain beside it. That dip shows once the known zeros are divided out.
std::optional<GainProbe> hiddenBesideCrossings(const FrozenLoop& loop, const std::vector<GainProbe>& probes,
                                               std::span<const UnitCrossing> crossings)
{
    auto first = crossings.begin();
    auto end = first;
    for (std::size_t i = 1; first != crossings.end() && i + 1 < probes.size(); ++i) {
        if (probes[i].followsLeap || probes[i + 1].followsLeap) {
            continue;
        }
        const Interval range{probes[i - 1].omega, probes[i + 1].omega};
        while (end != crossings.end() && end->omega < range.at(1.5)) {
            ++end;
        }
        while (first != end && first->omega < range.at(-0.5)) {
            ++first;
        }
        if (first == end) {
            continue;
        }
        const auto deflated = [&](GainProbe probe) {
            double distances = 1;
            for (const UnitCrossing& crossing : std::span(first, end)) {
                distances *= std::abs(probe.omega - crossing.omega) + 1e-9 * range.width();
                // The gain of this crossing counts as outside on both of its sides.
                probe.outside += (crossing.direction > 0) == (crossing.omega < probe.omega) ? 1 : 0;
            }
            probe.margin /= distances;
            return probe;
        };
        const std::array three{deflated(probes[i - 1]), deflated(probes[i]), deflated(probes[i + 1])};
        if (isDip(three[0], three[1], three[2])) {
            const GainProbe bottom =
                bottomOfDip([&](double omega) { return deflated(loop.probe(omega)); }, three[0], three[1], three[2]);
            if (bottom.outside != three[1].outside) {
                return loop.probe(bottom.omega);
            }
        }
    }
    return std::nullopt;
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
    probes.reserve(21);
    loop.sweep(probes);
    DepthSlice slice{depth, rootsWithoutDelay(loop, probes), {}, infinity, {}, loop.piece()};

    // As a phase passes 0, a pair of roots without delay takes its place in the count, and both must do so at once.
    const auto isNearWholeTurn = [&](const UnitCrossing& crossing) {
        return std::abs(crossing.phase - 0.5) > 0.5 - 0.1 * std::sqrt(tolerance);
    };
    for (int round = 0; round < 4; ++round) {
        scan(loop, probes, tolerance, slice);
        if (const std::optional<GainProbe> hidden = hiddenBesideCrossings(loop, probes, slice.crossings)) {
            probes.insert(std::ranges::upper_bound(probes, hidden->omega, {}, &GainProbe::omega), *hidden);
        } else if (tolerance == exactMargin || std::ranges::none_of(slice.crossings, isNearWholeTurn)) {
            break;
        }
        tolerance = exactMargin;
    }
    return slice;
}

} // namespace stillcut
