#pragma once

#include "core/model/spindle_speed.h"
#include "core/model/variation.h"

namespace stillcut {

/// The motion of a spindle whose speed varies. Time counts in periods of the variation, and the angle in the turning
/// of one period, so both rise by 1 together. The amplitude must be below the speed.
class VariedSpindle {
public:
    VariedSpindle(SpindleSpeed mean, const Variation& variation)
        : m_shape(variation.shape), m_swing(variation.amplitude / mean.rpm)
    {
    }

    struct Moment {
        double time = 0;
        double angle = 0;
        double speed = 1; ///< Over the mean speed.
    };

    /// The amplitude over the mean speed.
    [[nodiscard]] double swing() const { return m_swing; }
    [[nodiscard]] Moment atTime(double time) const;
    /// Finds by Newton's method when the spindle reaches an angle, starting from a moment near that one.
    [[nodiscard]] Moment atAngle(double angle, Moment near) const;

private:
    WaveShape m_shape;
    double m_swing;
};

} // namespace stillcut
