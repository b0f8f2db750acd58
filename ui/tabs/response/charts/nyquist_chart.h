#pragma once

#include "ui/render/recipe.h"

namespace stillcut {

/// The Nyquist diagram of the operating point, about +1, with its margins.
[[nodiscard]] Chart nyquistChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
