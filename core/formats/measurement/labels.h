#pragma once

// What the names and units in a measurement file say.

#include "core/modal/tap_test.h"
#include "core/text/text.h"

#include <QStringList>

namespace stillcut {

/// What is known of a curve's ordinate. A frequency response has both a motion and a force.
struct Meaning {
    std::optional<Sensed> sensed;
    bool isForce = false;
    std::optional<double> motionSize; ///< The unit of the motion, in SI.
    std::optional<double> forceSize;
    std::optional<double> voltSize; ///< Set for a sensor's raw signal.
    /// A unit or quantity that is none of these, such as a pressure or a dynamic stiffness.
    QString foreign;
};

struct NamedUnit {
    QString key;
    double size = 1;
};

[[nodiscard]] QList<NamedUnit> lengthUnits();
[[nodiscard]] QList<NamedUnit> forceUnits();
inline constexpr double standardGravity = 9.80665;

/// From a unit of motion per force anywhere in the text, such as "Re [(m/s²)/N]".
[[nodiscard]] Meaning meaningOfRatio(const QString& text);
/// From the last unit of force, motion or voltage in the text.
[[nodiscard]] Meaning meaningOfSignal(const QString& text);
/// From words such as "mobility" or "hammer".
[[nodiscard]] Meaning meaningOfName(const QString& text);
/// Fills what `meaning` leaves open from `weaker`. Returns false if they contradict each other.
bool complete(Meaning& meaning, const Meaning& weaker);

enum class ColumnRole { None, Index, Frequency, Time, Real, Imaginary, Magnitude, Phase, Coherence };
[[nodiscard]] ColumnRole roleOf(const QString& label);

/// Whether one of `words`, a pattern in lower case, stands in the text as a word of its own.
[[nodiscard]] bool mentions(const QString& text, const QString& words);

/// The unit of a frequency or a time, in Hz or seconds. Its key is empty if the label names none.
[[nodiscard]] NamedUnit abscissaUnit(const QString& label, bool isTime);

} // namespace stillcut
