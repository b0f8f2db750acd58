#pragma once

#include "core/planning/recommendation.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The lobe diagram over the speeds of the proposals, with them marked and listed.
[[nodiscard]] Chart recommendationChart(ChartRequest request, const Recommendation& result, const Monitor& monitor);

} // namespace stillcut
