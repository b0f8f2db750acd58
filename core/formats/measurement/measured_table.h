#pragma once

#include "core/formats/measurement/record.h"
#include "core/formats/table/rows.h"

namespace stillcut {

/// Throws InputError if so many columns are more than one table may have.
inline void checkColumnCount(std::size_t columns)
{
    if (columns > mostColumns) {
        throw InputError(Text::tr("The table has more than the limit of %1 columns.").arg(mostColumns));
    }
}

/// A column of numbers. A cell that holds none is NaN.
struct TableColumn {
    QString label; ///< The words that head the column, as they were written.
    QString name;  ///< The label without its units.
    UnitStatements units;
    std::vector<double> values;
    std::vector<double> imaginary; ///< It is empty unless the cells hold complex numbers.
    /// If the cells hold clock times, this is the first of them, and the values are the seconds since.
    std::optional<ClockTime> clockStart;

    /// Takes a further heading, such as a name or a row of units.
    void addLabel(const QString& text, const QString& place)
    {
        const ColumnLabel read = readLabel(text, place);
        label = oneLine((text + ' ' + label).simplified(), 200);
        name = oneLine((read.name + ' ' + name).simplified(), 200);
        units.insert(units.end(), read.units.begin(), read.units.end());
    }
};

/// A line of a file that holds words and is no row of the table.
struct TextLine {
    int number = 0;
    QString text;
};

/// Columns of equal length from a text, a worksheet, a sound file or MATLAB variables. What they mean may depend on the
/// user's answers, so they are not yet records.
struct MeasuredTable {
    QString name; ///< This tells the table from others in the same file.
    std::vector<TableColumn> columns;
    std::vector<int> lines;      ///< The line of each row, from 1. It is empty if the file has no lines.
    std::vector<TextLine> above; ///< The lines above the table, for the user to see.
    QString titles;              ///< The words that belong to no column.
    UnitStatements units;        ///< The units that those words give.
    std::vector<StatedRate> rates;
    bool isSound = false; ///< Every column is a channel against time.
    QStringList warnings;

    [[nodiscard]] std::size_t rows() const { return columns.front().values.size(); }
};

} // namespace stillcut
