#pragma once

#include "core/planning/advice.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The lobe diagram over the speeds of the proposals, with them marked and listed.
[[nodiscard]] Chart recommendationChart(ChartRequest request, const Advice& result, const Monitor& monitor);

} // namespace stillcut
