#pragma once

#include "ui/render/recipe.h"

namespace stillcut {

enum class ResponseParts { RealAndImaginary, MagnitudeAndPhase };

/// Shades the frequencies outside the trusted band, under all else. The panel must have its range.
void shadeUntrusted(Plot& panel, const MeasuredResponse& measured);

/// The frequency response that the cut feels, beside the measurement and its trusted band if there is one.
[[nodiscard]] Chart responseChart(const ChartRequest& request, ResponseParts parts, const Monitor& monitor);

} // namespace stillcut
