#pragma once

#include "core/formats/measurement/measured_table.h"

#include <string_view>

namespace stillcut {

/// Reads the table in a normalised text, with the words above, beside, between and below its rows. Returns nothing if
/// there are no two rows of numbers. Throws InputError with the line of a damaged row, or if the table is too large.
[[nodiscard]] std::optional<MeasuredTable> parseTextTable(std::string_view text);

} // namespace stillcut
