#pragma once

// Recommendations in plain words.

#include "core/planning/recommendation.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// Such as "chatter" or "power".
[[nodiscard]] QString describeBound(Bound bound);
/// Such as "a margin of 20 %".
[[nodiscard]] QString describeCaution(Caution caution);
/// A whole number of hundredths of a millimetre, in full. In inch it is rounded down to a ten-thousandth.
[[nodiscard]] QString formatPlannedDepth(double depth, UnitSystem units);

/// Throws InputError if a risk is asked of a project without its uncertainty, or if nothing in it can chatter.
void checkCaution(const Project& project, Caution caution);

/// The best cut or what to change, then the fix for today's cut, then what the reader should know.
[[nodiscard]] QStringList describeRecommendation(const Recommendation& result, const Project& project, Caution caution,
                                                 UnitSystem units);

} // namespace stillcut
