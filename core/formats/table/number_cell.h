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

/// The decimal signs that the numbers of a column or of a table show beyond doubt.
struct DecimalSigns {
    bool hasPoint = false;
    bool hasComma = false;

    void add(const NumberCell& number)
    {
        hasPoint = hasPoint || (number.decimalSign == '.' && !number.mayBeGrouped);
        hasComma = hasComma || (number.decimalSign == ',' && !number.mayBeGrouped);
    }
    [[nodiscard]] bool has(char sign) const { return sign == '.' ? hasPoint : hasComma; }
    [[nodiscard]] bool hasAny() const { return hasPoint || hasComma; }
};

/// Whether the sign in a number such as "1,496" parts thousands. The other numbers of its column decide, and then those
/// of the table. Returns nothing if they leave it open.
[[nodiscard]] std::optional<bool> partsThousands(char sign, DecimalSigns column, DecimalSigns table);

/// The value of such a number if its sign parts thousands, given its value with a decimal sign.
[[nodiscard]] double asThousands(double value);

/// Reads a finite number with either decimal sign. It may have its thousands parted, be complex, as "1-2i" or "(1,-2)"
/// are, and be followed by a unit.
[[nodiscard]] std::optional<NumberCell> readNumberCell(std::string_view cell);

/// Whether the cell is empty, or holds what programs write for a value that they lack, such as "NaN" or "#N/A".
[[nodiscard]] bool isMissingValue(std::string_view cell);

} // namespace stillcut
