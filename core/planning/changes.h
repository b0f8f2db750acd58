#pragma once

// The changes to a set-up that help. Each is made to a copy of the project, and judged there by the Rules.

#include "core/planning/advice.h"
#include "core/planning/rules.h"

namespace stillcut {

/// Adds them to the advice, unranked, along with what today's set-up allows and what its test cuts have shown.
void addChanges(Advice& advice, const Project& project, const Rules& rules, const Monitor& monitor);

/// The widest speed variation that the machine can run, if it helps.
[[nodiscard]] std::optional<Fix> variationFix(const Advice& advice, const Project& project, const Monitor& monitor);

} // namespace stillcut
