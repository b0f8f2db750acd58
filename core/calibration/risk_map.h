#pragma once

#include "core/calibration/risk.h"
#include "core/stability/limits/lobe_diagram.h"

namespace stillcut {

/// With test cuts a map is drawn from at most this many samples, which are drawn by their weights. Uneven weights are
/// seldom worth more, and the model's own error is the larger one.
inline constexpr std::size_t samplesWithTests = 500;

/// The chance of chatter at one speed or, where lobes are too narrow to draw, at the worst speed of one lobe.
struct RiskColumn {
    double rpm = 0;
    std::vector<RiskProfile> profiles;

    [[nodiscard]] double probability(double depth) const;
    /// Returns the depths at which the chance of chatter exceeds `risk` at any of the column's speeds. Gaps of lower
    /// risk that are thinner than `grain` count as risky.
    [[nodiscard]] std::vector<Interval> riskyDepths(double risk, double grain) const;
};

/// Chooses the speeds to solve for each column of a risk map: one speed, or several across a lobe that is too narrow to
/// draw. `window.columns` sets the finest spacing of the columns.
[[nodiscard]] std::vector<std::vector<double>> riskSpeeds(const RegenerativeLoop& loop, LobeWindow window,
                                                          const Monitor& monitor);

/// Computes the chance of chatter up to the depth `ceiling`, with one column for each group of speeds that `riskSpeeds`
/// has chosen.
[[nodiscard]] std::vector<RiskColumn> riskMap(const RiskModel& model, const std::vector<std::vector<double>>& speeds,
                                              double ceiling, const Monitor& monitor);

} // namespace stillcut
