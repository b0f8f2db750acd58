#pragma once

#include "ui/render/recipe.h"

namespace stillcut {

enum class ResponseParts { RealAndImaginary, MagnitudeAndPhase };

/// Shades the frequencies outside the trusted band, beneath the other series. The panel's y range must already be set.
void shadeUntrusted(Plot& panel, const MeasuredResponse& measured);

/// Draws the frequency response that the cut feels, beside the measurement and its trusted band if there is one.
[[nodiscard]] Chart responseChart(const ChartRequest& request, ResponseParts parts, const Monitor& monitor);

} // namespace stillcut
