#pragma once

// The words from which units are made: bases, their prefixes, and the qualifiers of an amplitude.

#include <QString>

#include <array>
#include <optional>

namespace stillcut {

inline constexpr double standardGravity = 9.80665;

/// A product of powers of units. Volts above and below the line are kept apart, since V/V stands for two sensors.
struct UnitProduct {
    enum Base : std::size_t { Length, Time, Force, Angle, Foreign, VoltsAbove, VoltsBelow, Bases };

    std::array<int, Bases> powers{};
    double forceSize = 1; ///< What the units of force contribute to the size in SI.
    double aboveSize = 1; ///< What the volts above the line contribute.
    double belowSize = 1; ///< What the volts below the line contribute.
    double otherSize = 1; ///< What lengths, times, angles and plain numbers contribute.

    [[nodiscard]] UnitProduct times(const UnitProduct& other) const;
    [[nodiscard]] UnitProduct toThe(int power) const;
};

/// Gives a label one spelling for brackets, signs, powers and µ, even where it has passed through the wrong code page.
[[nodiscard]] QString plainSpelling(const QString& label);

/// The unit that one word names, such as "daN", "msec" or "Micrometres". The case of its letters counts only where it
/// tells two units apart.
[[nodiscard]] std::optional<UnitProduct> unitOfWord(const QString& word);

/// The peak of a sine whose amplitude is one by this qualifier, which is √2 for "rms".
[[nodiscard]] std::optional<double> peakOfQualifier(const QString& word);

} // namespace stillcut
