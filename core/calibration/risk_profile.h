#pragma once

#include "core/numerics/interval.h"

namespace stillcut {

/// The chance of chatter against the depth, at one speed.
class RiskProfile {
public:
    struct Step {
        double depth = 0;
        double chance = 0;
    };

    RiskProfile() = default;
    /// Takes the depths at which the chance changes, each with the size of its change, in any order.
    explicit RiskProfile(std::vector<Step> changes);
    /// Takes the steps as `steps` gives them.
    [[nodiscard]] static RiskProfile ofSteps(std::vector<Step> steps);

    /// The steps rise in depth, and each chance holds from its depth to the next.
    [[nodiscard]] const std::vector<Step>& steps() const { return m_steps; }
    [[nodiscard]] double probability(double depth) const;
    /// The depths whose chance of chatter exceeds `risk`, in rising order. The last may have no end.
    [[nodiscard]] std::vector<Interval> riskyDepths(double risk) const;

private:
    std::vector<Step> m_steps;
};

/// Adds the changes that one sample of weight `chance` makes to a profile, given the depths at which it chatters.
void addChanges(std::vector<RiskProfile::Step>& changes, const std::vector<Interval>& unstable, double ceiling,
                double chance);

} // namespace stillcut
