#pragma once

#include "core/formats/table/rows.h"

#include <optional>

namespace stillcut {

/// Where a column of numbers stands among the cells of a row.
struct ColumnPlace {
    std::size_t cell = 0;
    bool isClock = false;   ///< It holds clock times.
    bool hasSuffix = false; ///< Its numbers are followed by text within their cells.
};

/// How the rows of a text table are laid out.
struct TableLayout {
    char separator = '\t';
    /// A comma both parts the cells and sets off the decimals of a clock time, as in "10:15:07,098,1.5".
    bool clockHasComma = false;
    std::vector<ColumnPlace> columns;
    TextCells examples; ///< A few rows, which are views of the text.

    /// Divides a row as `splitCells` does.
    void split(std::string_view row, TextCells& cells) const;
};

/// Finds the layout that most lines of the text share, from a sample of them. There is none if no line has a number.
[[nodiscard]] std::optional<TableLayout> layoutOfTable(std::string_view text);

} // namespace stillcut
