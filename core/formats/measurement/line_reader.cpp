#include "core/formats/measurement/line_reader.h"

#include "core/formats/measurement/unit_grammar.h"
#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/table/cells.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Whether the given cell holds a unit in each of several rows.
bool holdsUnits(const TableLayout& layout, std::size_t cell)
{
    TextCells cells;
    return layout.examples.size() > 1 && std::ranges::all_of(layout.examples, [&](std::string_view line) {
               layout.split(line, cells);
               return cell < cells.size() && !readNumberCell(cells[cell]) &&
                      parseUnit(plainSpelling(toText(cells[cell])));
           });
}

} // namespace

LineReader::LineReader(const TableLayout& layout) : m_layout(layout)
{
    for (const ColumnPlace& place : layout.columns) {
        m_columns.push_back({place, holdsUnits(layout, place.cell + 1)});
    }
}

LineKind LineReader::read(std::string_view line)
{
    const std::string_view content = trimmed(line, " \t,;|\"-=_\x1a");
    if (content.empty()) {
        return LineKind::Blank;
    }
    m_layout.split(line, m_cells);
    m_numbers = 0;
    std::size_t gaps = 0;
    for (Column& column : m_columns) {
        if (readCell(column)) {
            ++m_numbers;
        } else if (isMissingValue(cell(column.place.cell))) {
            ++gaps;
        }
    }
    const Column& lead = m_columns.front();
    const std::string_view first = cell(lead.place.cell);
    if ((content.starts_with('#') && !isMissingValue(first)) || content.starts_with('%')) {
        return LineKind::Comment;
    }
    if (m_numbers == m_columns.size()) {
        return LineKind::Row;
    }
    if (m_numbers + gaps == m_columns.size() && (lead.number || lead.time || wordsBeside().empty())) {
        return LineKind::RowWithGaps;
    }
    const bool startsLikeNumber = lead.time || (!first.empty() && first.find_first_of("0123456789") <= 1);
    return m_numbers > 0 && startsLikeNumber ? LineKind::Damaged : LineKind::Words;
}

std::vector<std::size_t> LineReader::wordsBeside() const
{
    std::vector<std::size_t> others;
    auto column = m_columns.begin();
    for (std::size_t i = 0; i < m_cells.size(); ++i) {
        if (column != m_columns.end() && column->place.cell == i) {
            i += column->unitFollows ? 1 : 0;
            ++column;
        } else if (!m_cells[i].empty()) {
            others.push_back(i);
        }
    }
    return others;
}

bool LineReader::readCell(Column& column) const
{
    const std::string_view text = cell(column.place.cell);
    if (column.place.isClock) {
        column.time = readClockCell(text);
        return column.time.has_value();
    }
    std::optional<NumberCell>& number = column.number;
    number = readNumberCell(text);
    if (number && !number->suffix.empty() && !column.place.hasSuffix &&
        !parseUnit(plainSpelling(toText(number->suffix)))) {
        number.reset();
    }
    if (number && column.unitFollows) {
        number->suffix = cell(column.place.cell + 1);
    }
    return number.has_value();
}

} // namespace stillcut
