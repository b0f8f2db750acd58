#pragma once

#include <QByteArray>
#include <QStringList>

#include <cstddef>
#include <vector>

namespace stillcut {

/// A text table of numbers, with whatever words stood above or beside them.
struct NumericRows {
    std::size_t columns = 0;
    std::vector<double> cells; ///< The numbers are stored row after row.
    std::vector<int> lines;    ///< The line of the file on which each row stood, from 1.
    QStringList labels;        ///< The name and unit of each column, or an empty string if it has none.
    QString damagedRow; ///< The line above the table, if it has so many numbers that it may be a damaged first row.
    QString titles;     ///< All the words, whether they belong to a column or not.

    [[nodiscard]] std::size_t rows() const { return lines.size(); }
    [[nodiscard]] double at(std::size_t row, std::size_t column) const { return cells[row * columns + column]; }
};

/// Reads normalised text whose columns are parted by tabs, semicolons, commas, bars or spaces, with decimal points
/// or commas. The table starts at the first line of numbers; blank lines and comments are skipped.
/// Throws InputError with the line of a row that is broken, or if there is no table or it is too large.
[[nodiscard]] NumericRows parseNumericRows(const QByteArray& text);

} // namespace stillcut
