#pragma once

#include "core/model/dynamics.h"

namespace stillcut {

/// Gathers the entered, measured and estimated flexibility of a set-up. All the cutters of a head share the shaft.
///
/// Spreads that the set-up gives hold for every mode. Without them a beam has those of an estimate, and any other mode
/// those of a measurement.
[[nodiscard]] Dynamics dynamicsOf(const SetUp& setUp);

} // namespace stillcut
