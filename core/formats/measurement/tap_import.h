#pragma once

#include "core/formats/measurement/plausibility.h"

namespace stillcut {

/// Picks the force and the response among the records against time, scales them and analyses the hits.
/// Throws InputError if they make no tap test.
[[nodiscard]] RawReceptance importTaps(const std::vector<const Record*>& records,
                                       const std::vector<std::size_t>& channels, Interview& interview);

} // namespace stillcut
