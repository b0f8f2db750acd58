#pragma once

#include "core/planning/advice.h"
#include "core/report/table.h"

namespace stillcut {

/// The deepest cut that qualifies at each speed of a geared lathe, or at round speeds across the searched range.
/// Each row has the status and the findings of its cut. Depths are rounded down in the units of the project's plan.
/// Throws InputError if the limits leave no speed.
[[nodiscard]] Table speedTable(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
