#pragma once

#include "core/modal/modal_fit.h"
#include "ui/render/chart.h"

namespace stillcut {

/// A measurement with its trusted band, the fit and its error if there is one, and the coherence if it is not empty.
[[nodiscard]] Chart fitChart(const MeasuredResponse& measured, const ModalFit* fit,
                             const std::vector<double>& coherence, UnitSystem units, bool withTable = true);

} // namespace stillcut
