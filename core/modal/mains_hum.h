#pragma once

// Hum is small, but dividing an acceleration by ω² makes it the highest peak of a receptance.

#include "core/model/measured_response.h"

#include <span>

namespace stillcut {

/// Subtracts steady tones at the mains frequency and its multiples from the record of one hit. They are measured in
/// its later part, and a tone that dies away is left, since it is a mode. Returns the mains frequency if there was any.
std::optional<double> subtractHum(std::span<double> signal, double step);

/// Bridges the narrow spikes of a curve at multiples of the mains frequency, unless they have the shape of a resonance.
/// Returns the mains frequency if there were any.
std::optional<double> removeHumLines(ReceptanceTable& table);

} // namespace stillcut
