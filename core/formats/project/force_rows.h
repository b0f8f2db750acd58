#pragma once

#include "core/calibration/force_fit.h"
#include "core/formats/table/cell_grid.h"

namespace stillcut {

inline constexpr qsizetype mostForceReadings = 1000;

/// Reads measured forces from rows of cells. Throws InputError with the row and the column.
///
/// A row of headings, such as "feed_mm_per_rev" or "Feed (in/rev)", gives the columns and their units. Without
/// one the cells follow the order of `fieldsOf<ForceReading>` in `units`, and if there are none, headings are needed.
[[nodiscard]] std::vector<ForceReading> readForceRows(const CellGrid& grid, std::optional<UnitSystem> units);

/// Whether a table has the headings of measured forces, among which are always the feed and the depth.
[[nodiscard]] bool looksLikeForces(const CellGrid& grid);

/// Reads a text table or a workbook as `readForceRows` does.
[[nodiscard]] std::vector<ForceReading> parseForceRows(const QByteArray& bytes, std::optional<UnitSystem> units);

} // namespace stillcut
