#include "core/calibration/pockets.h"

#include <algorithm>

namespace stillcut {

void addSwept(std::vector<Interval>& unsafe, const std::vector<Interval>& a, const std::vector<Interval>& b)
{
    unsafe.insert(unsafe.end(), a.begin(), a.end());
    unsafe.insert(unsafe.end(), b.begin(), b.end());
    for (std::size_t i = 0; a.size() == b.size() && i < a.size(); ++i) {
        unsafe.push_back({std::min(a[i].low, b[i].low), std::max(a[i].high, b[i].high)});
    }
    unsafe = joined(std::move(unsafe));
}

std::vector<Interval> unstableWithin(const RegenerativeLoop& loop, const LimitSolver& solver, Interval rpm,
                                     double ceiling)
{
    const SpeedLimits slowest = solver.upTo(ceiling, {rpm.low});
    const SpeedLimits fastest = solver.upTo(ceiling, {rpm.high});
    std::vector<Interval> anyPhase;
    addSwept(anyPhase, slowest.robustlyUnstable(), fastest.robustlyUnstable());
    if (anyPhase.empty() || anyPhase.front().low > ceiling) {
        return {};
    }
    // Each wave that a revolution gains or loses is one lobe.
    const double periodSwept = slowest.speed.period() - fastest.speed.period();
    const double heard =
        slowest.limit && fastest.limit ? std::min(slowest.limit->frequency, fastest.limit->frequency) : 0;
    if (heard * periodSwept >= 1.5 * static_cast<double>(loop.phaseTurns())) {
        return anyPhase;
    }
    const double frequency = loop.dynamics().highestLobeFrequency();
    const double steps = std::clamp(std::ceil(samplesPerLobe * std::max(frequency, heard) * periodSwept), 4.0, 96.0);
    const std::vector<double> rpms = evenlySpaced(rpm, 1 + static_cast<std::size_t>(steps));
    std::vector<Interval> unstable;
    std::vector<Interval> last = slowest.unstable;
    for (std::size_t i = 1; i < rpms.size(); ++i) {
        std::vector<Interval> next = i + 1 == rpms.size() ? fastest.unstable : solver.upTo(ceiling, {rpms[i]}).unstable;
        addSwept(unstable, last, next);
        last = std::move(next);
    }
    return unstable;
}

} // namespace stillcut
