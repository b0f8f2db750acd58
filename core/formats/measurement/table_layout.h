#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace stillcut {

using TextCells = std::vector<std::string_view>;

/// Divides a line into its cells, without their blanks and quotes. A space as the separator stands for any run of
/// blanks. A separator within quotes or round brackets parts nothing. It stops soon after the most columns allowed.
void splitCells(std::string_view line, char separator, TextCells& cells);

/// Where a column of numbers stands among the cells of a row.
struct ColumnPlace {
    std::size_t cell = 0;
    bool hasSuffix = false;   ///< Its numbers are followed by text within their cells.
    bool unitFollows = false; ///< The next cell holds the unit of each number.
};

/// How the rows of a text table are laid out.
struct TableLayout {
    char separator = '\t';
    std::vector<ColumnPlace> columns;
};

/// Finds the layout that most lines of the text share, from a sample of them. There is none if no line has a number.
[[nodiscard]] std::optional<TableLayout> layoutOfTable(std::string_view text);

} // namespace stillcut
