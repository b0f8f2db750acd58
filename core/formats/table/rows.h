#pragma once

// These functions divide the text of any table into rows and cells.

#include <string_view>
#include <vector>

namespace stillcut {

inline constexpr std::size_t mostColumns = 256;

using TextCells = std::vector<std::string_view>;

/// A row of a text, which has several lines if a cell in quotation marks holds line ends.
struct TextRow {
    std::string_view text;
    int lines = 1;
};

/// Removes the first row from a normalised text, and returns it. A quotation mark that is left open, or a ditto mark,
/// never swallows the rows below it.
TextRow takeRow(std::string_view& rest);

/// Divides a row into its cells, and takes the signs in `padding` off their ends. A space as the separator stands for
/// any run of blanks. A separator within quotes or round brackets parts nothing. It stops soon after the most columns
/// allowed.
void splitCells(std::string_view line, char separator, TextCells& cells, std::string_view padding = " \t\"");

/// Whether some separator divides the line into cells of which several are bare numbers.
[[nodiscard]] bool looksLikeRow(std::string_view line);

} // namespace stillcut
