#pragma once

#include "core/modal/tap_test.h"

#include <QString>

#include <optional>

namespace stillcut {

/// The unit in which the signal of one sensor is stored.
struct SignalUnit {
    double size = 1; ///< The size in SI, or in volts if the signal is a voltage.
    bool isVoltage = false;

    [[nodiscard]] bool equals(const SignalUnit& other) const
    {
        return isVoltage == other.isVoltage && std::abs(size / other.size - 1) < 1e-5;
    }
};

enum class UnitKind {
    Other, ///< The unit is understood, but no measurement of a tool is given in it.
    Time,
    Frequency,
    Angle,
    Level, ///< Decibels without a reference.
    Motion,
    Force,
    Voltage,
    Response, ///< Motion per force or its inverse. Either of the two may be a voltage.
};

/// What a unit in a measurement file stands for.
struct FileUnit {
    UnitKind kind = UnitKind::Other;
    double size = 1; ///< The size of a time, a frequency or an angle, in seconds, hertz or radians.
    std::optional<Sensed> sensed;
    /// A response has both of these. So has a plain voltage, which may come from either sensor.
    std::optional<SignalUnit> motion;
    std::optional<SignalUnit> force;
    bool isInverse = false; ///< The values are force per motion.
    bool isLevel = false;   ///< The values are decibels, with this unit as their reference.
    /// Only one side of a quotient is called "rms" or "peak to peak", and the other is taken to be scaled alike.
    bool isHalfQualified = false;
};

/// Reads a whole text in plain spelling as a unit, or returns nothing if any part of it is not understood.
///
///     unit    = [ "dB" [ "re" ] ] product
///     product = factor { [ " " | "*" | "." | "/" | "_" ] ( factor | qualifier ) }
///     factor  = ( number | [ prefix ] base | "(" product ")" ) [ [ "^" ] power ]
///
/// All that follows a slash or an underscore is below the line, and so is a bracket that directly follows another.
[[nodiscard]] std::optional<FileUnit> parseUnit(const QString& text);

/// How many of `target` make one `unit`, or nothing if they measure different things.
[[nodiscard]] std::optional<double> conversionFactor(const FileUnit& unit, const FileUnit& target);

} // namespace stillcut
