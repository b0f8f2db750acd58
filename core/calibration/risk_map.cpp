#include "core/calibration/risk_map.h"

#include <algorithm>
#include <iterator>

namespace stillcut {
namespace {

/// A lobe that spans fewer columns than this would alias. Such a lobe is sampled at this many speeds instead, and the
/// worst of them is shown.
constexpr std::size_t speedsPerLobe = 8;

double highestChatterFrequency(const RegenerativeLoop& loop, LobeWindow window, const Monitor& monitor)
{
    const LimitSolver solver(loop, monitor);
    double highest = 0;
    for (const double rpm : evenlySpaced(window.rpm, 12)) {
        monitor.check();
        // Samples may chatter in view although the nominal project does so only far above it.
        if (const std::optional<ChatterLimit> limit = solver.upTo(4 * window.ceiling, {rpm}).limit) {
            highest = std::max(highest, limit->frequency);
        }
    }
    return highest;
}

} // namespace

double RiskColumn::probability(double depth) const
{
    double worst = 0;
    for (const RiskProfile& profile : profiles) {
        worst = std::max(worst, profile.probability(depth));
    }
    return worst;
}

std::vector<Interval> RiskColumn::riskyDepths(double risk, double grain) const
{
    std::vector<Interval> all;
    for (const RiskProfile& profile : profiles) {
        const std::vector<Interval> depths = profile.riskyDepths(risk);
        all.insert(all.end(), depths.begin(), depths.end());
    }
    return joined(std::move(all), grain);
}

std::vector<std::vector<double>> riskSpeeds(const RegenerativeLoop& loop, LobeWindow window, const Monitor& monitor)
{
    const double frequency = highestChatterFrequency(loop, window, monitor);
    const double step = window.rpm.width() / window.columns;
    const double denseStep = speedsPerLobe * step;
    std::vector<std::vector<double>> columns;
    double rpm = window.rpm.low;
    while (columns.empty() || columns.back().front() < window.rpm.high) {
        const double lobeWidth = frequency > 0 ? SpindleSpeed{rpm}.lobeSpacing(frequency) : infinity;
        const bool dense = lobeWidth < denseStep;
        columns.push_back(dense ? evenlySpaced({rpm, rpm + lobeWidth * (1 - 1.0 / speedsPerLobe)}, speedsPerLobe)
                                : std::vector{rpm});
        const double next = std::max(rpm + (dense ? denseStep : step), std::nextafter(rpm, infinity));
        rpm = next > window.rpm.high - step / 2 ? window.rpm.high : next;
    }
    return columns;
}

std::vector<RiskColumn> riskMap(const RiskModel& model, const std::vector<std::vector<double>>& speeds, double ceiling,
                                const Monitor& monitor)
{
    std::vector<double> rpms;
    for (const std::vector<double>& column : speeds) {
        rpms.insert(rpms.end(), column.begin(), column.end());
    }
    std::vector<RiskProfile> profiles = model.profiles(rpms, ceiling, monitor);
    auto next = std::make_move_iterator(profiles.begin());
    std::vector<RiskColumn> map;
    for (const std::vector<double>& column : speeds) {
        const auto end = next + std::ssize(column);
        map.push_back({column.front(), {next, end}});
        next = end;
    }
    return map;
}

} // namespace stillcut
