#pragma once

// What can be read from a settled cut and from a sweep.

#include "core/simulation/nonlinear/sweep.h"

namespace stillcut {

/// Returns the period of the limit cycle in seconds, or without one that of the mode along x.
[[nodiscard]] double waveOf(const Cycle& cycle);

/// The next passes of a settled cut, unrolled. Heights are measured from the steady line of the last pass, and the
/// line of each pass lies one feed below that of the pass before.
struct CutSurface {
    struct Point {
        double arc = 0; ///< The distance round the workpiece.
        double tool = 0;
        double surface = 0; ///< The height of the surface that the pass leaves.
        bool cutting = true;
    };

    std::vector<std::vector<Point>> passes;
    Interval heights; ///< The lowest and the highest point of the surface that the last pass leaves.
    /// The height of that surface from peak to valley. It is zero for a steady cut, whatever is left of its transient.
    double roughness = 0;
};

/// Cuts on for this many revolutions, of which there must be at least one. Throws Breakdown.
[[nodiscard]] CutSurface surfaceAfter(const Cycle& cycle, std::size_t passes, const Monitor& monitor = {});

/// Tells whether the cut settled at this point of a sweep, so that its amplitude means something.
[[nodiscard]] inline bool hasAnswer(const SweepPoint& point)
{
    return point.state != CycleState::Unsettled;
}

/// Returns the span of the values at which the way up and the way down differ by more than a tenth in amplitude,
/// or nothing if they agree wherever both have an answer.
[[nodiscard]] std::optional<Interval> hysteresisOf(const Sweep& points, const Monitor& monitor = {});

} // namespace stillcut
