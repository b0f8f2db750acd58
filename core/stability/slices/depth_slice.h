#pragma once

// A slice fixes the depth and asks about all speeds, where the other methods fix the speed and ask about all depths. At
// one depth there are only a few frequencies at which the open loop has a gain of magnitude 1. Roots can cross the
// imaginary axis nowhere else, so these give the count of unstable roots for every delay at once.

#include "core/numerics/constants.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace stillcut {

/// A frequency at which a gain of the open loop has the magnitude 1.
struct UnitCrossing {
    double omega = 0;
    double phase = 0; ///< The phase of that gain in turns, from 0 up to 1.
    /// The direction is 1 if the gain falls with the frequency, and else −1. As the delay grows, that many pairs of
    /// roots turn unstable whenever `lag` passes a whole number.
    int direction = 1;

    [[nodiscard]] double lag(double delay) const { return omega * delay * (1 / twoPi) - phase; }
};

/// What the loop of one depth and one cutting speed does at any delay.
struct DepthSlice {
    double depth = 0;
    int rootsWithoutDelay = 0;
    std::vector<UnitCrossing> crossings; ///< In rising order of frequency.
    /// The least margin of those peaks of the gain that stay below 1.
    double nearestMiss = infinity;
    /// The frequencies at which a gain turns back short of the magnitude 1. Pairs of crossings are born there.
    std::vector<double> dips;
    /// The loop is smooth along the depth between slices of one piece. It is empty where that is not known.
    std::optional<unsigned> piece;

    [[nodiscard]] int unstableRoots(double delay) const
    {
        int roots = 0;
        countUnstableRoots({&delay, 1}, {&roots, 1});
        return roots;
    }

    /// The same for many delays.
    void countUnstableRoots(std::span<const double> delays, std::span<int> roots) const
    {
        std::ranges::fill(roots, rootsWithoutDelay);
        for (const UnitCrossing crossing : crossings) {
            for (std::size_t i = 0; i < roots.size(); ++i) {
                roots[i] += 2 * crossing.direction * static_cast<int>(crossing.lag(delays[i]) + 1);
            }
        }
    }

    /// Whether this depth chatters at some phase between successive waves.
    [[nodiscard]] bool mayChatter() const { return !crossings.empty() || rootsWithoutDelay != 0; }
};

/// The open loop at one frequency.
struct GainProbe {
    double omega = 0;
    int outside = 0; ///< The number of gains whose magnitude is above 1.
    /// A smooth distance from a gain of magnitude 1. It is about the share by which the depth would have to change.
    double margin = 0;
    Complex undelayed; ///< The characteristic function without a delay.
    /// Whether the sweep has leapt here over probes that it found to show nothing.
    bool followsLeap = false;
};

/// The undelayed function keeps clear of the origin between two probes if the square of its move is at most this share
/// of the square of either end.
inline constexpr double clearOfOrigin = 0.5;

/// The loop at one depth and one cutting speed. It must have one phase.
class FrozenLoop {
public:
    virtual ~FrozenLoop() = default;

    [[nodiscard]] virtual GainProbe probe(double omega) const = 0;

    [[nodiscard]] virtual std::optional<unsigned> piece() const { return std::nullopt; }

    /// A margin that vanishes where the gain of this rank has the magnitude 1. The largest gain has the rank 0.
    [[nodiscard]] virtual double marginOfRank(const GainProbe& probe, int /*rank*/) const { return probe.margin; }

    /// Appends probes in rising order of frequency, from zero to where the loop is weak for good. They are close enough
    /// to show every peak of a gain, but may leap over stretches in which the loop is weak.
    virtual void sweep(std::vector<GainProbe>& probes) const = 0;

    /// Appends the `count` gains that lie nearest to the unit circle at this frequency.
    virtual void addCrossings(double omega, int count, int direction, std::vector<UnitCrossing>& crossings) const = 0;

    /// The characteristic function, for the delay of one phase.
    [[nodiscard]] virtual Complex characteristic(double omega, double delay) const = 0;
};

/// At each crossing the margin is at most `tolerance`.
[[nodiscard]] DepthSlice sliceOf(const FrozenLoop& loop, double depth, double tolerance);

/// The phase of a gain in turns, from 0 up to 1.
[[nodiscard]] double turnsOf(Complex gain);

} // namespace stillcut
