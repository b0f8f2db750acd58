#pragma once

// A filter or a converter may delay one channel against the other. The measured curve is then H e^(−iωτ), whose trough
// has another depth. A positive τ means that the response was recorded late.

#include "core/model/measured_response.h"

namespace stillcut {

/// The least delay that explains why the response leads the force in places, which it cannot do at the driving point.
/// It is zero if the response nowhere leads, or if no delay up to 2 ms explains it. The sensor may be reversed.
[[nodiscard]] double leastDelay(const ReceptanceTable& table, Interval band);

/// The delay without which the curve is a sum of real modes, if the curve has one and the fit leaves no doubt of it.
[[nodiscard]] std::optional<double> delayOfResponse(const ReceptanceTable& table, Interval band);

void removeDelay(ReceptanceTable& table, double delay);

} // namespace stillcut
