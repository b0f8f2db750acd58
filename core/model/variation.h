#pragma once

#include "core/numerics/constants.h"

namespace stillcut {

enum class WaveShape { Sine, Triangle };

/// A periodic change of the spindle speed about the project's nominal speed.
struct Variation {
    WaveShape shape = WaveShape::Sine;
    double amplitude = 0; ///< The speed swings by this many rpm to either side.
    double period = 1;
    /// The greatest factor by which a vibration may swell within one period.
    double maxGain = 10;

    /// Returns the peak acceleration that the spindle must deliver, in rpm per second.
    [[nodiscard]] double acceleration() const { return (shape == WaveShape::Sine ? twoPi : 4) * amplitude / period; }
    bool operator==(const Variation&) const = default;
};

} // namespace stillcut
