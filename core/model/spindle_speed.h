#pragma once

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"

namespace stillcut {

/// The speeds, in rpm, for which the solvers are tested and which the programs accept.
inline constexpr Interval supportedRpm{10, 100'000};

struct SpindleSpeed {
    double rpm = 0;

    /// Returns the time of one revolution in seconds.
    [[nodiscard]] double period() const { return 60 / rpm; }
    /// The difference in rpm between neighbouring lobes of one chatter frequency.
    [[nodiscard]] double lobeSpacing(double frequency) const { return rpm * rpm / (60 * frequency); }
    /// Returns the cutting speed in metres per second at the given diameter.
    [[nodiscard]] double cuttingSpeed(double diameter) const { return pi * diameter * rpm / 60; }
    bool operator==(const SpindleSpeed&) const = default;
};

/// An operating point, which is a spindle speed and a depth of cut.
struct Cut {
    SpindleSpeed speed;
    double depth = 0;

    /// Its one speed, for a question about a range of speeds.
    [[nodiscard]] Interval speeds() const { return {speed.rpm, speed.rpm}; }
};

} // namespace stillcut
