#pragma once

#include "core/assessment/assessment.h"

namespace stillcut {

/// What a measured curve cannot answer, or answers doubtfully.
[[nodiscard]] std::vector<Finding> findingsOnCurve(const MeasuredResponse& measured);

/// The findings on all of the project's curves. A curve need not reach a mode if its cutter has another on that side of
/// the band, since the user has then described what the measurement lacks.
[[nodiscard]] std::vector<Finding> findingsOnCurves(const Mechanics& mechanics, const Monitor& monitor);

/// Whether a curve of the project misses the mode that sets the limit.
[[nodiscard]] bool missesMode(const Mechanics& mechanics, const Monitor& monitor);

} // namespace stillcut
