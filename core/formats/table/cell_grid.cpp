#include "core/formats/table/cell_grid.h"

#include "core/formats/table/cells.h"
#include "core/formats/table/rows.h"

#include <QRegularExpression>

namespace stillcut {
namespace {

QByteArray firstFilledCell(const QStringList& cells)
{
    const auto first = std::ranges::find_if(cells, [](const QString& cell) { return !cell.isEmpty(); });
    return first == cells.end() ? QByteArray() : first->toUtf8();
}

/// Whether the cell has the form of a unit, such as "mm/rev", "[N]" or "1/min".
bool mayBeUnit(const QString& cell)
{
    static const QRegularExpression unit(QStringLiteral(R"(^[(\[]?(?:-|1/min|\p{L}{1,4}(?:/\p{L}{1,4})?)?[)\]]?$)"));
    return cell.contains(unit);
}

} // namespace

qsizetype GridRow::numbers() const
{
    return std::ranges::count_if(cells,
                                 [](const QString& cell) { return readNumberCell(viewOf(cell.toUtf8())).has_value(); });
}

bool GridRow::startsWithNumber() const
{
    const QByteArray first = firstFilledCell(cells);
    const std::optional<NumberCell> lead = readNumberCell(viewOf(first));
    return lead && lead->suffix.empty();
}

bool GridRow::isComment() const
{
    const QByteArray first = firstFilledCell(cells);
    return (first.startsWith('#') && !isMissingValue(viewOf(first))) || first.startsWith('%') || first.startsWith("//");
}

bool GridRow::isRemark() const
{
    // A row with another separator than the rest has its numbers in one cell, or divided at their decimal commas.
    return isComment() || (numbers() < 2 && !startsWithNumber() && !looksLikeRow(viewOf(cells.join(',').toUtf8())));
}

QStringList CellGrid::headingsAt(std::size_t index) const
{
    QStringList headings = rows[index].cells;
    if (index + 1 == rows.size()) {
        return headings;
    }
    const auto plain = [](QString text) {
        static const QRegularExpression marks(QStringLiteral(R"([\s_/()\[\]-]|per)"));
        return text.remove(marks).toLower();
    };
    const QStringList& units = rows[index + 1].cells;
    if (units.size() - units.count(QString()) > 1 && std::ranges::all_of(units, mayBeUnit)) {
        for (qsizetype i = 0; i < std::min(headings.size(), units.size()); ++i) {
            // A heading may have its unit already.
            const bool isNew = !headings[i].isEmpty() && !plain(headings[i]).endsWith(plain(units[i]));
            headings[i] += isNew ? ' ' + units[i] : QString();
        }
    }
    return headings;
}

void CellGrid::checkWidth(const QStringList& cells, qsizetype headings, bool endsInWords) const
{
    if (isPartedByBlanks && (endsInWords ? cells.size() + 1 < headings : cells.size() != headings)) {
        throw InputError(Text::tr("There are %1 headings, but %2 cells. Part the cells by tabs, semicolons or commas.")
                             .arg(headings)
                             .arg(cells.size()));
    }
}

InputError CellGrid::inRow(const InputError& error, const GridRow& row) const
{
    const InputError placed = error.within(Text::tr("Row %1").arg(row.number));
    return name.isEmpty() ? placed : placed.within(name);
}

GridSigns::GridSigns(const CellGrid& grid)
{
    for (const GridRow& row : grid.rows) {
        if (row.isRemark()) {
            continue;
        }
        m_columns.resize(std::max(m_columns.size(), row.cells.size()));
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            const QByteArray text = row.cells[i].toUtf8();
            if (const std::optional<NumberCell> number = readNumberCell(viewOf(text))) {
                m_columns[i].add(*number);
                m_table.add(*number);
            }
        }
    }
}

bool holdsNoValue(const QString& cell)
{
    const QString text = cell.trimmed();
    return (text.size() == 1 && text.front().category() == QChar::Punctuation_Dash) ||
           isMissingValue(viewOf(text.toUtf8()));
}

} // namespace stillcut
