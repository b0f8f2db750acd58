#pragma once

#include "core/formats/measurement/measured_table.h"
#include "core/formats/table/number_cell.h"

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

    /// Appends a clock time, or a gap if there is none.
    void append(std::optional<ClockTime> time);

    /// Gives up the column. Where its own cells leave the decimal sign open, those of the table decide.
    [[nodiscard]] TableColumn finish(DecimalSigns table);

    [[nodiscard]] DecimalSigns signs() const { return m_signs; }

private:
    [[nodiscard]] double factorOf(std::string_view suffix, int line);

    std::size_t m_cell;
    TableColumn m_column;
    DecimalSigns m_signs;
    /// The rows in which a point, and those in which a comma, may as well part thousands.
    std::vector<std::size_t> m_openPoints;
    std::vector<std::size_t> m_openCommas;
    ClockTime m_lastTime{0};
    double m_nanoseconds = 0; ///< The time since the first clock time.
    std::map<std::string, double, std::less<>> m_factors;
};

/// Names a cell of a table for a message. `cell` counts from zero.
[[nodiscard]] QString placeOfCell(int line, std::size_t cell);

} // namespace stillcut
