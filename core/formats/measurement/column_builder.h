#pragma once

#include "core/formats/measurement/measured_table.h"
#include "core/formats/measurement/number_cell.h"

#include <map>
#include <string>

namespace stillcut {

/// Collects the cells of one column of a text table, and settles what only all of them together can show: whether a
/// point or a comma parts thousands, and which unit the cells carry.
class ColumnBuilder {
public:
    explicit ColumnBuilder(std::size_t cell) : m_cell(cell) {}

    /// Appends a number, or a gap if there is none. Throws InputError if its unit cannot be converted to that of the
    /// cells above it.
    void append(const std::optional<NumberCell>& number, int line);

    /// Whether some cell shows this sign as a decimal sign beyond doubt.
    [[nodiscard]] bool hasDecimal(char sign) const { return signOf(sign).isDecimal; }

    /// Gives up the column. Where its own cells leave the decimal sign open, that of the table decides.
    [[nodiscard]] TableColumn finish(bool tableHasPoint, bool tableHasComma);

private:
    struct Sign {
        bool isDecimal = false;
        std::vector<std::size_t> openRows; ///< The rows in which it may as well part thousands.
    };

    [[nodiscard]] const Sign& signOf(char sign) const { return sign == '.' ? m_point : m_comma; }
    [[nodiscard]] double factorOf(std::string_view suffix, int line);

    std::size_t m_cell;
    TableColumn m_column;
    Sign m_point;
    Sign m_comma;
    std::map<std::string, double, std::less<>> m_factors;
};

/// Names a cell of a table for a message. `cell` counts from zero.
[[nodiscard]] QString placeOfCell(int line, std::size_t cell);

} // namespace stillcut
