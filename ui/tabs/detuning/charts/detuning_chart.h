#pragma once

#include "core/stability/detuning.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// Why the project cannot be detuned, as a chart. Nothing if it can.
[[nodiscard]] std::optional<Chart> detuningRefusal(const Project& project);

/// The robust limit against the ratio, with the optimum, the range that keeps 95 % of it, and today's design.
[[nodiscard]] Chart detuningChart(const ChartRequest& request, const Detuning& study);

/// The same, which keeps its study while only the ratios change.
[[nodiscard]] Recipe detuningRecipe(Means means);

} // namespace stillcut
