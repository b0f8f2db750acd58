#pragma once

#include "core/stability/loop/loop.h"
#include "core/stability/slices/depth_slice.h"

#include <memory>

namespace stillcut {

/// The step between a slicer's frequencies, as a share of the distance to the nearest pole. It may be coarse, since
/// every dip towards a crossing is looked into.
inline constexpr double sliceStride = 0.2;

/// Freezes a loop that has one phase at any cut. It keeps what all depths and speeds share, and is safe to share
/// between threads.
class Slicer {
public:
    virtual ~Slicer() = default;

    /// The cut's speed sets the gains, but not the delay. The slicer must outlive the result.
    [[nodiscard]] virtual std::unique_ptr<FrozenLoop> frozenAt(Cut cut) const = 0;

    /// The logarithm of the greatest ratio of two depths whose slices can tell what lies between them.
    [[nodiscard]] virtual double widestStep() const { return infinity; }

    /// The slice holds for a depth within about `tolerance` of the cut's.
    [[nodiscard]] DepthSlice sliceAt(Cut cut, double tolerance) const
    {
        return sliceOf(*frozenAt(cut), cut.depth, tolerance);
    }
};

// For these functions the loop must outlive the result.

/// The slicer of one cutter, whose characteristic function is a quadratic in e^{−sT}.
[[nodiscard]] std::unique_ptr<Slicer> cutterSlicer(const RegenerativeLoop& loop);

/// The slicer of any number of cutters, which takes the eigenvalues of the open loop.
[[nodiscard]] std::unique_ptr<Slicer> headSlicer(const RegenerativeLoop& loop);

[[nodiscard]] inline std::unique_ptr<Slicer> slicerOf(const RegenerativeLoop& loop)
{
    return (loop.cutters() == 1 ? cutterSlicer : headSlicer)(loop);
}

/// The delay of the loop's one phase.
[[nodiscard]] inline double delayOf(const RegenerativeLoop& loop, SpindleSpeed speed)
{
    return speed.period() / static_cast<double>(loop.phaseTurns());
}

} // namespace stillcut
