#pragma once

#include "core/formats/measurement/interview.h"
#include "core/formats/measurement/numeric_rows.h"

namespace stillcut {

/// Makes records from the columns of a table, which are identified by their labels or else by convention. Throws
/// InputError if they cannot be identified.
[[nodiscard]] std::vector<Record> recordsOfTable(const NumericRows& table, Interview& interview);

} // namespace stillcut
