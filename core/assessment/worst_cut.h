#pragma once

#include "core/assessment/load.h"
#include "core/calibration/chatter_map.h"

namespace stillcut {

/// The cut of a range that stands for all of it. That is the one with the least room to chatter, unless a lighter or a
/// faster one has a chance that lies beyond `risk`, or beyond the likely one, where its own does not.
[[nodiscard]] Cut worstCutOf(const CutRange& range, const ChatterMap& map, double risk);

} // namespace stillcut
