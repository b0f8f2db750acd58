#pragma once

#include "core/modal/modal_fit.h"

namespace stillcut {

/// Returns the depth that the fitted modes allow at every speed, over the depth that the measured curve allows.
///
/// Each depth is inversely proportional to the least real part within the trusted band. There is no ratio unless both
/// real parts become negative there.
[[nodiscard]] std::optional<double> fitDepthRatio(const MeasuredResponse& measured, const ModalFit& fit,
                                                  const Monitor& monitor = {});

} // namespace stillcut
