#pragma once

#include "ui/render/recipe.h"

namespace stillcut {

/// The lobes of the project with its knock, and those that it had `before`. It frames the two limits, even if the cut
/// lies far above both.
[[nodiscard]] Chart knockLobesChart(ChartRequest request, const Project& before, const Monitor& monitor);

} // namespace stillcut
