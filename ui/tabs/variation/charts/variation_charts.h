#pragma once

// Each of these throws InputError if the project cannot be simulated under its variation.

#include "core/planning/variation_study.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// A start for a project that has no variation yet.
[[nodiscard]] Variation usualVariation(const Project& project);

/// The map for the project's speed, not yet filled.
[[nodiscard]] std::shared_ptr<const VariationMap> variationMapOf(const Project& project, const Monitor& monitor = {});
/// The map as far as it is filled, with the project's setting as its handle.
[[nodiscard]] Chart variationMapChart(const ChartRequest& request, const VariationMap& map);
/// The same, which fills the map and keeps it while only the setting or the depth changes.
[[nodiscard]] Recipe variationMapRecipe();

/// The response to a knock with and without the variation.
[[nodiscard]] Chart variedResponseChart(const ChartRequest& request, const Monitor& monitor);
/// The lobe diagram with the usable depth under the variation, whose amplitude keeps its share of the speed.
[[nodiscard]] Chart variedLobesChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
