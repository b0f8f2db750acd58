#pragma once

#include "core/formats/measurement/measured_table.h"

namespace stillcut {

/// Reads the table of each worksheet that has one, from an Office Open XML workbook. Throws InputError, which names the
/// sheet and the row.
[[nodiscard]] std::vector<MeasuredTable> parseWorkbook(const QByteArray& bytes);

} // namespace stillcut
