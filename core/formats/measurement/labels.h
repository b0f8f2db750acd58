#pragma once

// These functions work out what the names and units in a measurement file mean.

#include "core/modal/tap_test.h"
#include "core/text/text.h"

#include <QStringList>

namespace stillcut {

/// What the labels reveal about the quantity and unit of a curve's values. A frequency response has both a motion and a
/// force.
struct Meaning {
    std::optional<Sensed> sensed;
    bool isForce = false;
    std::optional<double> motionSize; ///< The unit of the motion, in SI.
    std::optional<double> forceSize;
    std::optional<double> voltSize; ///< The unit of voltage in volts. It is set only for a sensor's raw signal.
    /// The name of a unit or quantity that cannot be imported, such as a pressure or a dynamic stiffness.
    QString foreign;
};

struct NamedUnit {
    QString key;
    double size = 1;
};

[[nodiscard]] QList<NamedUnit> lengthUnits();
[[nodiscard]] QList<NamedUnit> forceUnits();
inline constexpr double standardGravity = 9.80665;

/// Reads the meaning from a unit of motion per force anywhere in the text, such as "Re [(m/s²)/N]".
[[nodiscard]] Meaning meaningOfRatio(const QString& text);
/// Reads the meaning from the last unit of force, motion or voltage in the text.
[[nodiscard]] Meaning meaningOfSignal(const QString& text);
/// Reads the quantity, but no unit, from words such as "mobility" or "hammer".
[[nodiscard]] Meaning meaningOfName(const QString& text);
/// Takes the quantity from the less reliable `weaker` if `meaning` names none. Returns false if the two contradict each
/// other.
bool complete(Meaning& meaning, const Meaning& weaker);

enum class ColumnRole { None, Index, Frequency, Time, Real, Imaginary, Magnitude, Phase, Coherence };
[[nodiscard]] ColumnRole roleOf(const QString& label);

/// Whether one of `words`, a pattern in lower case, stands in the text as a word of its own.
[[nodiscard]] bool mentions(const QString& text, const QString& words);

/// Returns the unit of frequency or time that a label names, with its size in Hz or seconds. Its key is empty if the
/// label names none.
[[nodiscard]] NamedUnit abscissaUnit(const QString& label, bool isTime);

} // namespace stillcut
