#pragma once

#include "core/formats/measurement/interview.h"

namespace stillcut {

/// A receptance as the units of its file give it, before its shape is checked.
struct RawReceptance {
    ReceptanceTable table;
    std::vector<double> coherence;      ///< One value for each point, or none.
    double highestFrequency = infinity; ///< The band to trust ends here or below.
    bool isUnitAssumed = false;
    bool isQuantityAssumed = false;
};

/// Corrects what the curve itself shows to be wrong: a delay between the channels, a reversed sensor, a conjugated
/// phase and lines of mains hum. Finds the band to trust. Stops the interview for a curve that would give a wrong
/// diagram.
[[nodiscard]] MeasuredResponse plausibleResponse(RawReceptance raw, Interview& interview);

} // namespace stillcut
