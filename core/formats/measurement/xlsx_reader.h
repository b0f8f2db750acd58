#pragma once

#include "core/formats/measurement/measured_table.h"

#include <string_view>

namespace stillcut {

/// Whether the bytes start like a spreadsheet, in the present format or in one that is refused by name.
[[nodiscard]] bool isWorkbook(std::string_view bytes);

/// Reads the table of each worksheet that has one, from an Office Open XML workbook. A formula counts by its last
/// result. Throws InputError, which names the sheet and the row.
[[nodiscard]] std::vector<MeasuredTable> parseWorkbook(const QByteArray& bytes);

} // namespace stillcut
