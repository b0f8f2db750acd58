#pragma once

#include "core/formats/measurement/interview.h"

namespace stillcut {

/// Corrects a reversed sensor or a conjugated phase where the curve shows which it is, and finds the band to trust,
/// which ends at `highestFrequency` or below. Stops the interview for a curve that would give a wrong diagram.
[[nodiscard]] MeasuredResponse plausibleResponse(ReceptanceTable table, double highestFrequency, Interview& interview);

} // namespace stillcut
