#pragma once

#include "core/assessment/assessment.h"
#include "core/planning/pass_profile.h"

// The Assessor's judgement of a whole pass, which holds the findings of every place along it.

namespace stillcut {

/// Judges a pass whose depth is `removed.behind`. It gives nothing if the pass may not be proposed at some place.
[[nodiscard]] std::optional<Assessment> assessProposedPass(const PassPath& path,
                                                           const std::vector<PassSegment>& segments, Removed removed,
                                                           const Monitor& monitor);

/// Judges the pass at the project's own depth and speed. Its profile shows where to look for chatter.
[[nodiscard]] Assessment assessPresentPass(const PassPath& path, const PassProfile& profile, const Monitor& monitor);

} // namespace stillcut
