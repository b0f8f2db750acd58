#pragma once

#include "core/formats/table/clock_cell.h"
#include "core/formats/table/number_cell.h"
#include "core/formats/table/table_layout.h"

namespace stillcut {

enum class LineKind { Blank, Comment, Words, Row, RowWithGaps, Damaged };

/// Tells the rows of a measurement's table from the other lines of its text.
class LineReader {
public:
    explicit LineReader(const TableLayout& layout);

    LineKind read(std::string_view line);

    [[nodiscard]] const std::optional<NumberCell>& number(std::size_t column) const { return m_columns[column].number; }
    [[nodiscard]] std::optional<ClockTime> time(std::size_t column) const { return m_columns[column].time; }
    /// How many of the columns have their number or their time in this line.
    [[nodiscard]] std::size_t numbers() const { return m_numbers; }
    [[nodiscard]] bool isFullWidth() const { return m_cells.size() > m_columns.back().place.cell; }

    /// The filled cells of the line that belong to no column.
    [[nodiscard]] std::vector<std::size_t> wordsBeside() const;

    [[nodiscard]] std::string_view cell(std::size_t index) const
    {
        return index < m_cells.size() ? m_cells[index] : "";
    }

private:
    struct Column {
        ColumnPlace place;
        bool unitFollows = false; ///< The next cell holds the unit of each number.
        std::optional<NumberCell> number;
        std::optional<ClockTime> time;
    };

    /// Returns whether the column's cell holds what the column does.
    bool readCell(Column& column) const;

    const TableLayout& m_layout;
    std::vector<Column> m_columns;
    TextCells m_cells;
    std::size_t m_numbers = 0;
};

} // namespace stillcut
