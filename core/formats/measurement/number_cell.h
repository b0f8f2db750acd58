#pragma once

#include <optional>
#include <string_view>

namespace stillcut {

/// A cell of a table that holds a number.
struct NumberCell {
    double value = 0;
    std::optional<double> imaginary;
    std::string_view suffix; ///< The text after the number, which may be its unit.
    char decimalSign = 0;    ///< The point or comma in the number, if it has one.
    /// The sign may as well part thousands, as in "1,496". The value is that of a decimal sign.
    bool mayBeGrouped = false;
};

/// Reads a finite number with either decimal sign. It may have its thousands parted, be complex, as "1-2i" or "(1,-2)"
/// are, and be followed by a unit.
[[nodiscard]] std::optional<NumberCell> readNumberCell(std::string_view cell);

/// Whether the cell is empty, or holds what programs write for a value that they lack, such as "NaN" or "#N/A".
[[nodiscard]] bool isMissingValue(std::string_view cell);

} // namespace stillcut
