#pragma once

#include "core/modal/modal_fit.h"
#include "ui/render/chart.h"

namespace stillcut {

/// Draws a measurement with its trusted band. The fit and its error are added unless `fit` is null, and the coherence
/// if it has a value for each point.
[[nodiscard]] Chart fitChart(const MeasuredResponse& measured, const ModalFit* fit,
                             const std::vector<double>& coherence, UnitSystem units, bool withTable = true);

} // namespace stillcut
