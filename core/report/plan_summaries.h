#pragma once

// Recommendations in plain words.

#include "core/planning/recommendation.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// What limits a proposal, such as "chatter" or "power".
[[nodiscard]] QString describeBound(Bound bound);
/// The same as a code for scripts.
[[nodiscard]] QString codeOf(Bound bound);

/// How far a recommendation keeps from chatter, such as "a margin of 20 %".
[[nodiscard]] QString describeCaution(const Planning& planning);
/// A whole number of hundredths of a millimetre, in full. In inch it is rounded down to a ten-thousandth.
[[nodiscard]] QString formatPlannedDepth(double depth, UnitSystem units);

/// The best cut in one sentence, and the line that must be read with it.
[[nodiscard]] QString answerOf(const Recommendation& result, const Project& project, UnitSystem units);
[[nodiscard]] QString remarkOn(const Recommendation& result, const Project& project, UnitSystem units);

/// The best cut or what to change, then the fix for today's cut, then what the reader should know.
[[nodiscard]] QStringList describeRecommendation(const Recommendation& result, const Project& project,
                                                 UnitSystem units);

} // namespace stillcut
