#include "core/simulation/floquet/varied_spindle.h"

#include <algorithm>

namespace stillcut {

VariedSpindle::Moment VariedSpindle::atTime(double time) const
{
    if (m_shape == WaveShape::Sine) {
        return {time, time + m_swing * (1 - std::cos(twoPi * time)) / twoPi, 1 + m_swing * std::sin(twoPi * time)};
    }
    // A triangle is straight on either side of each time at which it passes the mean speed.
    const double passes = std::round(2 * time);
    const double since = time - passes / 2;
    return std::fmod(passes, 2) == 0
               ? Moment{time, time + m_swing * 2 * since * since, 1 + m_swing * 4 * since}
               : Moment{time, time + m_swing * (0.25 - 2 * since * since), 1 - m_swing * 4 * since};
}

VariedSpindle::Moment VariedSpindle::atAngle(double angle, Moment near) const
{
    const double tolerance = 1e-13 * std::max(1.0, std::abs(angle));
    for (int round = 0; round < 60 && std::abs(near.angle - angle) > tolerance; ++round) {
        // Time and angle never part by more than a third of a period.
        near = atTime(
            std::clamp(near.time - std::clamp((near.angle - angle) / near.speed, -0.05, 0.05), angle - 0.34, angle));
    }
    return near;
}

} // namespace stillcut
