#pragma once

// These functions find the factors that convert a record's numbers to SI, from the file or from the user.

#include "core/formats/measurement/interview.h"

namespace stillcut {

struct Scale {
    double size = 1;
    QString symbol;
    bool isAssumed = false; ///< Neither the file nor the user has named the unit.
};

/// Settles whether the record holds displacement, velocity or acceleration. If the file gives no unit at all,
/// `convention` is assumed, and without a convention the user must answer.
[[nodiscard]] Sensed askQuantity(const Record& record, std::optional<Sensed> convention, Interview& interview);

/// Settles the unit of the motion. If that is a voltage, the sensor's sensitivity is needed.
[[nodiscard]] Scale askMotionUnit(const Record& record, Sensed sensed, Interview& interview);
/// Settles the unit of the force. If that is a voltage, the hammer's sensitivity is needed.
[[nodiscard]] Scale askForceUnit(const Record& record, Interview& interview);

/// Settles the size of the unit of an abscissa in hertz or seconds. If the file names none, it notes the assumption.
[[nodiscard]] double askAxisUnit(const StatedUnit& stated, bool isTime, Interview& interview);

/// The usual spelling of the unit of an abscissa, or nothing if the file gives none.
[[nodiscard]] QString axisUnitKey(const StatedUnit& stated, bool isTime);

/// The answers that a whole unit of a response stands for. "g/N" gives the quantity and both units, for example. Any
/// other text is left as the answer to "unit".
[[nodiscard]] ImportAnswers answersForUnit(const QString& text);

/// The unit of a response, such as "(m/s²)/N", from those of its motion and its force.
[[nodiscard]] QString quotientOf(const QString& motion, const QString& force, bool isInverse);

} // namespace stillcut
