#pragma once

#include "core/planning/recommendation.h"
#include "core/report/table.h"

namespace stillcut {

/// The deepest cut that qualifies at each speed of a geared lathe, or at round speeds across the searched range.
/// Depths are rounded down in `units`. Throws InputError if the limits leave no speed.
[[nodiscard]] Table speedTable(const Project& project, Caution caution, UnitSystem units, const Monitor& monitor = {});

} // namespace stillcut
