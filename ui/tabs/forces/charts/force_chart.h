#pragma once

#include "core/calibration/force_fit.h"
#include "ui/render/chart.h"

namespace stillcut {

/// The measured forces per chip area against the chip, with the fitted laws. Throws InputError if the fit has a
/// problem.
[[nodiscard]] Chart forceChart(const ForceFit& fit, UnitSystem units);

} // namespace stillcut
