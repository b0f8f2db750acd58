#pragma once

#include "core/formats/measurement/record_set.h"

namespace stillcut {

/// The first rows of the set, with the roles and units that the interview has settled so far.
[[nodiscard]] Preview previewOf(const RecordSet& set, const Interview& interview);

} // namespace stillcut
