#pragma once

#include "core/calibration/risk.h"
#include "core/stability/lobe_diagram.h"

namespace stillcut {

/// The chance of chatter at one speed or, where lobes are too narrow to draw, at the worst speed of one lobe.
struct RiskColumn {
    double rpm = 0;
    std::vector<RiskProfile> profiles;

    [[nodiscard]] double probability(double depth) const;
    /// Stretches of lower risk that are thinner than `grain` count as risky.
    [[nodiscard]] std::vector<Interval> riskyDepths(double risk, double grain) const;
};

/// The speeds to solve for each column of the window, whose `columns` is the most that it may get.
[[nodiscard]] std::vector<std::vector<double>> riskSpeeds(const RegenerativeLoop& loop, LobeWindow window,
                                                          const Monitor& monitor);

[[nodiscard]] std::vector<RiskColumn> riskMap(const RiskModel& model, const std::vector<std::vector<double>>& speeds,
                                              double ceiling, const Monitor& monitor);

} // namespace stillcut
