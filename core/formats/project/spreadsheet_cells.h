#pragma once

// Short tables as a spreadsheet copies or saves them.

#include "core/schema/parameters.h"

namespace stillcut {

/// Splits text into rows of cells, at tabs, semicolons or commas. A cell in quotation marks may hold separators, line
/// ends and doubled quotation marks.
[[nodiscard]] QList<QStringList> spreadsheetRows(QString text);

/// Reads a number from a spreadsheet, which need not share the user's locale. Speeds and frequencies are never given to
/// three decimals, so in them a mark before three digits separates thousands. Any other point or comma is the decimal
/// sign. Throws InputError.
[[nodiscard]] double spreadsheetNumber(QString text, Quantity quantity);

/// The heading of a parameter's column for people, such as "Depth (mm)".
[[nodiscard]] QString titleWithUnit(const Parameter& parameter, UnitSystem units);

} // namespace stillcut
