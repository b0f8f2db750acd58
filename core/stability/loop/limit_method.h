#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/loop/loop.h"
#include "core/stability/loop/speed_limits.h"

namespace stillcut {

/// The greatest depth that a project may ask about, in metres.
inline constexpr double deepestCut = 1;

/// Unless more is asked for, a head or a loop with an edge is searched this far for boundaries beyond its
/// first. No insert cuts half as deep.
inline constexpr double usualCeiling = 0.1;

/// A limit beyond this depth is reported as none. The search for a head, or with tool geometry, costs more the deeper
/// it goes.
[[nodiscard]] inline double noLimitBeyond(const RegenerativeLoop& loop)
{
    return loop.cutters() == 1 && !loop.hasEdge() ? 1e6 : 2 * deepestCut;
}

/// How far the limits of one sample of a risk may be off.
struct Roughness {
    double depth = 0; ///< A boundary may be off by half this share of its depth, either way.
    double speed = 0; ///< Speeds that differ by less than this share may be given the same gains.
    /// From 0 to 1, these shift the two errors, so that many samples average out.
    double depthOffset = 0;
    double speedOffset = 0;
};

/// A way to find which depths of a loop chatter at a speed. `limitMethod` makes the one that suits a loop.
///
/// A method does no work until it is asked. It is safe to share between threads, and its loop must outlive it.
class LimitMethod {
public:
    explicit LimitMethod(const RegenerativeLoop& loop) : m_loop(loop) {}
    virtual ~LimitMethod() = default;

    /// Every boundary up to `ceiling`, and the lowest one as deep as `reach`.
    [[nodiscard]] virtual SpeedLimits search(SpindleSpeed speed, double ceiling, double reach,
                                             const Monitor& monitor) const = 0;
    /// The robust limit alone. It may be reported as none if it lies deeper than `reach`.
    [[nodiscard]] virtual std::optional<double> robustDepth(SpindleSpeed speed, double reach,
                                                            const Monitor& monitor) const = 0;
    /// The lowest boundary wherever it lies, and every other up to `ceiling` at least.
    [[nodiscard]] virtual SpeedLimits at(SpindleSpeed speed, double ceiling, const Monitor& monitor) const;

    // The rest serves the samples of a risk. There are a thousand of them, so a method keeps nothing large for these.

    /// The same as `search`, for one speed alone.
    [[nodiscard]] virtual SpeedLimits once(SpindleSpeed speed, double ceiling, double reach,
                                           const Monitor& monitor) const;
    /// The depths up to `ceiling` that chatter at each speed. The rest of the limits may be missing.
    [[nodiscard]] virtual std::vector<SpeedLimits> roughlyAt(const std::vector<double>& rpms, double ceiling,
                                                             Roughness roughness, const Monitor& monitor) const;
    [[nodiscard]] virtual bool chatters(Cut cut, const Monitor& monitor) const;
    /// The same for one of the few samples that are asked about many cuts, which may keep some tens of kilobytes.
    [[nodiscard]] virtual bool chattersAmongMany(Cut cut, const Monitor& monitor) const
    {
        return chatters(cut, monitor);
    }

protected:
    const RegenerativeLoop& m_loop;
};

} // namespace stillcut
