#pragma once

#include "core/stability/limits/limits.h"

namespace stillcut {

/// Keeps a plan from leaning too far on process damping, which changes as the tool wears.
///
/// That damping grows with the depth, which a margin on the depth does not allow for. Below some speed the limit
/// vanishes abruptly, and just above it the model is stable again far above a band of chatter. Where the
/// damping has a spread, the chance of chatter allows for all this, and the guard does nothing.
class FlankGuard {
public:
    /// For an estimate it counts the depths that would chatter wherever the lobes lie.
    FlankGuard(const Dynamics& dynamics, double margin, const Monitor& monitor);

    /// Adds the depths that chatter with `margin` less damping, and carries each interval on to where it would end
    /// with none.
    void widen(std::vector<Interval>& unsafe, SpindleSpeed speed, double ceiling) const;

private:
    struct Weakened {
        Weakened(const Dynamics& dynamics, double share, const Monitor& monitor);

        RegenerativeLoop loop;
        LimitSolver solver;
    };

    double m_margin;
    /// Both are null for a set-up that needs no guard.
    std::unique_ptr<const Weakened> m_worn;
    std::unique_ptr<const Weakened> m_undamped;
};

} // namespace stillcut
