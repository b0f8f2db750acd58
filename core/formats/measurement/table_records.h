#pragma once

#include "core/formats/measurement/interview.h"
#include "core/formats/measurement/numeric_rows.h"

namespace stillcut {

/// The curves that the columns of a table make up, by their labels or else by convention. Throws InputError.
[[nodiscard]] std::vector<Record> recordsOfTable(const NumericRows& table, Interview& interview);

} // namespace stillcut
