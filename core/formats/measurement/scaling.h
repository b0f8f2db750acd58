#pragma once

// These functions find the factors that convert a record's numbers to SI, from the file or from the user.

#include "core/formats/measurement/interview.h"

namespace stillcut {

struct Scale {
    double size = 1;
    QString symbol;
    bool isAssumed = false; ///< Neither the file nor the user has named the unit.
};

/// Settles whether the record holds displacement, velocity or acceleration. If the file does not say, `convention` is
/// assumed, and without a convention the user must answer.
[[nodiscard]] Sensed askQuantity(const Record& record, std::optional<Sensed> convention, Interview& interview);

/// Settles the unit of the motion. A record against time may be in volts, and then the sensor's sensitivity is needed.
[[nodiscard]] Scale askMotionUnit(const Record& record, Sensed sensed, Interview& interview);
/// Settles the unit of the force. A record against time may be in volts, and then the hammer's sensitivity is needed.
[[nodiscard]] Scale askForceUnit(const Record& record, Interview& interview);

/// Returns the size of the record's x unit in Hz or seconds. If the file names no unit, it notes the assumption.
[[nodiscard]] double abscissaSize(const Record& record, Interview& interview);

[[nodiscard]] QString quantityName(Sensed sensed);

} // namespace stillcut
