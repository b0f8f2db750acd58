#pragma once

// Each function here throws InputError if the project cannot be simulated under its variation.

#include "core/assessment/assessment.h"
#include "core/planning/variation_curves.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// Returns the map of usable depths for the project's speed, with none of its cells computed yet.
[[nodiscard]] std::shared_ptr<const VariationMap> variationMapOf(const Project& project, const Monitor& monitor = {});
/// Draws the map as far as it is filled, with the project's setting as its handle.
[[nodiscard]] Chart variationMapChart(const ChartRequest& request, const VariationMap& map,
                                      const std::vector<Finding>& findings);
/// Fills the map and draws it. The cache keeps the map while only the setting or the depth changes.
[[nodiscard]] Chart filledVariationMapChart(const ChartRequest& request, const Monitor& monitor);

/// Draws the response to a knock with and without the variation.
[[nodiscard]] Chart variedResponseChart(const ChartRequest& request, const Monitor& monitor);
/// Draws the lobe diagram with the usable depth under the variation, whose amplitude keeps its share of the speed.
[[nodiscard]] Chart variedLobesChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
