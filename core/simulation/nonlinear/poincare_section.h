#pragma once

#include "core/simulation/nonlinear/cutting.h"

namespace stillcut {

/// The tool's state each time that x passes a maximum, and what can be read from that.
///
/// The section of Chandiramani and Pothala, y = 0, is missed altogether when chatter shifts the mean of y.
class PoincareSection {
public:
    struct Return {
        double way = 0;
        double peak = 0;
        double trough = 0; ///< The lowest x since the return before.
        PlaneVector along; ///< y and ẏ/ω
        bool leftCut = false;
    };

    /// Takes note of the latest step, and tells whether x passed a maximum in it. It must see every step.
    bool observe(const Cutting& cutting);

    [[nodiscard]] const std::vector<Return>& returns() const { return m_returns; }
    [[nodiscard]] std::size_t count() const { return m_returns.size(); }

    // Each of these looks at the `span` returns before the one numbered `end`.

    /// Half the peak-to-peak of x.
    [[nodiscard]] double amplitude(std::size_t end, std::size_t span) const;
    [[nodiscard]] bool leftCut(std::size_t end, std::size_t span) const;
    /// The largest distance between a return and the one `cycle` before it.
    [[nodiscard]] double mismatch(std::size_t end, std::size_t span, std::size_t cycle) const;
    /// The mean time from one return to the next.
    [[nodiscard]] double spacing(std::size_t end, std::size_t span) const;

private:
    std::vector<Return> m_returns;
    Knot m_last;
    Knot m_lastAlong;
    double m_trough = infinity;
    bool m_leftCut = false;
};

} // namespace stillcut
