#pragma once

// These functions read and head the cells of a table whose columns are parameters.

#include "core/formats/table/number_cell.h"
#include "core/schema/parameters.h"

namespace stillcut {

/// The value of a parameter in a cell, in SI units. Throws InputError.
///
/// A number such as "1,496" has the meaning that is within the parameter's range. If both are, the decimal signs of
/// its column and of its table decide.
[[nodiscard]] double valueOfCell(const QString& cell, const Parameter& parameter, UnitSystem units,
                                 DecimalSigns column = {}, DecimalSigns table = {});

/// The heading of a parameter's column for people, such as "Depth (mm)".
[[nodiscard]] QString titleWithUnit(const Parameter& parameter, UnitSystem units);

/// A heading or a unit without its case, blanks and punctuation, so that "Feed (mm/rev)" equals "feed_mm_per_rev".
[[nodiscard]] QString lettersOfHeading(const QString& heading);

} // namespace stillcut
