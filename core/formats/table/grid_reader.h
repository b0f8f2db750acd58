#pragma once

// These functions divide a text of any encoding, or the sheets of a workbook, into the cells of short tables.

#include "core/formats/table/cell_grid.h"

namespace stillcut {

/// Whether a table is of a certain kind, such as a log of cuts.
using GridKind = bool (*)(const CellGrid&);

/// The table in a text, or that of the sheet that is of the given kind, or else of the first that is not empty. Throws
/// InputError if the bytes are neither text nor a workbook, or if several sheets are of the kind.
[[nodiscard]] CellGrid gridOfKind(const QByteArray& bytes, GridKind isOfKind);

/// The first rows of the tables in a file, which show what kind of tables they are. There are none if the file cannot
/// be read, or is a workbook too large to be looked into at once.
[[nodiscard]] std::vector<CellGrid> firstRowsOfFile(const QString& path);

} // namespace stillcut
