#pragma once

// A short table, such as a log of cuts, is held whole as the texts of its cells.

#include "core/formats/table/number_cell.h"
#include "core/text/text.h"

#include <vector>

namespace stillcut {

struct GridRow {
    int number = 0; ///< The number of the row as a spreadsheet would show it.
    QStringList cells;

    /// How many of the cells hold a number, with or without a unit.
    [[nodiscard]] qsizetype numbers() const;
    /// Whether the first cell that is not empty holds a number and nothing else.
    [[nodiscard]] bool startsWithNumber() const;
    [[nodiscard]] bool isComment() const;
    /// Whether the row is a title, a heading, a comment or a footer, and no row of values that was spoilt.
    [[nodiscard]] bool isRemark() const;
};

struct CellGrid {
    QString name;                  ///< The name of the sheet, if the table is one of a workbook.
    std::vector<GridRow> rows;     ///< The rows that are not empty.
    bool isPartedByBlanks = false; ///< An empty cell then leaves no trace.
    bool isCut = false;            ///< The table goes on beyond these rows.

    /// The cells of the row with this index, each followed by its unit if a row of units stands below it.
    [[nodiscard]] QStringList headingsAt(std::size_t index) const;
    /// Throws InputError if blanks part the cells and there is not one for each heading, since it is then unknown
    /// which cell belongs to which. Words in the last column may be missing or be several.
    void checkWidth(const QStringList& cells, qsizetype headings, bool endsInWords) const;
    /// The error with the sheet and the row in which it arose.
    [[nodiscard]] InputError inRow(const InputError& error, const GridRow& row) const;
};

/// The decimal signs that the rows of values in a table show.
class GridSigns {
public:
    explicit GridSigns(const CellGrid& grid);

    [[nodiscard]] DecimalSigns ofColumn(qsizetype column) const { return m_columns.value(column); }
    [[nodiscard]] DecimalSigns ofTable() const { return m_table; }

private:
    QList<DecimalSigns> m_columns;
    DecimalSigns m_table;
};

/// Whether the cell is empty, or holds what people and programs write for a value that they lack.
[[nodiscard]] bool holdsNoValue(const QString& cell);

} // namespace stillcut
