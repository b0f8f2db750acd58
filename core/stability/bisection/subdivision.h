#pragma once

// The methods of Reith, Bachrathy and Stépán, which solve D = det(I + bΛ) = 0 by multi-dimensional bisection.
// They share the loop with the direct method and nothing else, so each checks the other.

#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// A short, straight piece of a curve in the plane of speed and depth.
struct BoundaryPiece {
    Cut from;
    Cut to;
    double frequency = 0;
    int rootsGained = 0; ///< The change in unstable roots as the depth rises: 2 or −2, or 0 on an envelope.
};

/// Every curve on which a pair of roots crosses the imaginary axis, whether or not the cut is stable beside it.
struct Subdivision {
    std::vector<BoundaryPiece> boundaries;
    /// The curves that the boundaries touch as the phase of the delay runs free. The lowest is the robust limit.
    std::vector<BoundaryPiece> envelopes;
    /// The unstable roots of the lightest cut at a speed. There can be some only with tool geometry.
    std::function<int(double rpm)> rootsAtStart;
    std::size_t evaluations = 0;
    double fullGrid = 0; ///< The evaluations that a whole grid of equal resolution would take.

    /// The boundaries at one speed, in rising order of depth, each cut down to its point there.
    [[nodiscard]] std::vector<BoundaryPiece> column(double rpm) const;
    /// The number of unstable roots of a cut, counted across the boundaries from the lightest cut at its speed.
    [[nodiscard]] int unstableRoots(Cut cut) const;
};

/// D-subdivision at these speeds and up to `ceiling`, or nothing if the lobes are too many to tell apart.
[[nodiscard]] std::optional<Subdivision> subdivide(const RegenerativeLoop& loop, Interval rpm, double ceiling,
                                                   const Monitor& monitor = {});

/// The limit and the robust limit at any speed. The robust one solves D = 0 and Im(conj(∂D/∂ω) ∂D/∂φ) = 0 with the
/// phase φ set free. Coupled cutters at uneven gaps have no single phase, and get that of the `direct` method.
/// So does the whole answer where even the lightest cut chatters.
[[nodiscard]] std::unique_ptr<LimitMethod> bisectionMethod(const RegenerativeLoop& loop,
                                                           std::unique_ptr<LimitMethod> direct);

} // namespace stillcut
