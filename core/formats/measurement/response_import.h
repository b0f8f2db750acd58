#pragma once

#include "core/formats/measurement/plausibility.h"

namespace stillcut {

/// Picks a frequency response among the candidates, and converts it to a receptance in m/N. Throws InputError if that
/// cannot be done.
[[nodiscard]] RawReceptance importResponse(const std::vector<const Record*>& records,
                                           const std::vector<std::size_t>& candidates, Interview& interview);

} // namespace stillcut
