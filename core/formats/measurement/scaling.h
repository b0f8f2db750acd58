#pragma once

// The factors that take a record's numbers to SI, from the file or from the user.

#include "core/formats/measurement/interview.h"

namespace stillcut {

struct Scale {
    double size = 1;
    QString symbol;
    bool isAssumed = false; ///< Neither the file nor the user has named the unit.
};

/// `convention` holds if the file does not say what was measured. Without one the user must.
[[nodiscard]] Sensed askQuantity(const Record& record, std::optional<Sensed> convention, Interview& interview);

/// A record against time may be in volts, for which these ask the sensitivity.
[[nodiscard]] Scale askMotionUnit(const Record& record, Sensed sensed, Interview& interview);
[[nodiscard]] Scale askForceUnit(const Record& record, Interview& interview);

/// One unit of the abscissa in Hz or seconds.
[[nodiscard]] double abscissaSize(const Record& record, Interview& interview);

[[nodiscard]] QString quantityName(Sensed sensed);

} // namespace stillcut
