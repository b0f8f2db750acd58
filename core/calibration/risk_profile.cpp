#include "core/calibration/risk_profile.h"

#include <utility>

namespace stillcut {

RiskProfile::RiskProfile(std::vector<Step> changes) : m_steps(std::move(changes))
{
    std::ranges::sort(m_steps, [](const Step& a, const Step& b) {
        return std::pair(a.depth, a.chance) < std::pair(b.depth, b.chance);
    });
    double sum = 0;
    for (Step& step : m_steps) {
        sum += step.chance;
        step.chance = sum < 1e-12 ? 0 : (sum > 1 - 1e-12 ? 1 : sum);
    }
}

double RiskProfile::probability(double depth) const
{
    const auto after = std::ranges::partition_point(m_steps, [=](const Step& step) { return step.depth <= depth; });
    return after == m_steps.begin() ? 0 : (after - 1)->chance;
}

std::vector<Interval> RiskProfile::riskyDepths(double risk) const
{
    std::vector<double> edges;
    for (const Step& step : m_steps) {
        // A chance that equals the risk but for rounding counts as risky.
        if ((step.chance > risk * (1 - 1e-9)) != (edges.size() % 2 == 1)) {
            edges.push_back(step.depth);
        }
    }
    return intervalsBetween(edges);
}

RiskProfile RiskProfile::ofSteps(std::vector<Step> steps)
{
    RiskProfile profile;
    profile.m_steps = std::move(steps);
    return profile;
}

void addChanges(std::vector<RiskProfile::Step>& changes, const std::vector<Interval>& unstable, double ceiling,
                double chance)
{
    for (const Interval& depths : unstable) {
        if (depths.low <= ceiling) {
            changes.push_back({depths.low, chance});
        }
        if (depths.high < ceiling) {
            changes.push_back({depths.high, -chance});
        }
    }
}

} // namespace stillcut
