#include "core/formats/table/grid_reader.h"

#include "core/formats/table/cells.h"
#include "core/formats/table/table_layout.h"
#include "core/formats/table/workbook.h"
#include "core/text/text.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace stillcut {
namespace {

constexpr qsizetype longestShortTable = 1'000'000;

QString unquoted(std::string_view cell)
{
    QString text = QString::fromUtf8(copyOf(cell)).remove(QChar::ByteOrderMark).trimmed();
    if (text.size() > 1 && text.startsWith('"') && text.endsWith('"')) {
        return text.mid(1, text.size() - 2).replace("\"\"", "\"").trimmed();
    }
    return text;
}

/// Rows with fewer than two numbers show no layout, but a message about them should still name the right cell.
char separatorOfGrid(std::string_view text)
{
    const std::optional<TableLayout> layout = layoutOfTable(text);
    // Tabs keep the place of an empty cell, which blanks would lose.
    const auto isPartedByTabs = [](std::string_view row) {
        return row.find('\t') != std::string_view::npos && row.find(" \t") == std::string_view::npos &&
               row.find("\t ") == std::string_view::npos;
    };
    if (layout && layout->separator == ' ' && std::ranges::all_of(layout->examples, isPartedByTabs)) {
        return '\t';
    }
    if (layout && layout->separator != '\n') {
        return layout->separator;
    }
    const std::size_t strong = text.find_first_of("\t;|");
    return strong == std::string_view::npos ? ',' : text[strong];
}

/// Where blanks part the cells, a heading may have blanks of its own. Wider gaps or closing brackets then part them.
QStringList headingsAmongBlanks(const QString& line)
{
    static const QRegularExpression wide(QStringLiteral(R"(\s{2,}|\t|(?<=[)\]])\s)"));
    return line.split(wide, Qt::SkipEmptyParts);
}

CellGrid gridOfText(const QString& name, std::string_view text, qsizetype enough)
{
    CellGrid grid{.name = name, .isCut = std::ssize(text) > enough};
    text = text.substr(0, static_cast<std::size_t>(enough));
    const char separator = separatorOfGrid(text);
    grid.isPartedByBlanks = separator == ' ';
    TextCells cells;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view line = takeRow(text).text;
        splitCells(line, separator, cells, " \t");
        GridRow row{number, {}};
        std::ranges::transform(cells, std::back_inserter(row.cells), unquoted);
        if (grid.isPartedByBlanks && line.find_first_of("0123456789\"") == std::string_view::npos) {
            const QStringList headings = headingsAmongBlanks(unquoted(trimmed(line, "# ")));
            row.cells = headings.size() > 2 ? headings : row.cells.mid(row.cells.value(0) == "#" ? 1 : 0);
        }
        // A line of dashes rules off the headings.
        if (!trimmed(line, " \t,;|\"-=_:+").empty() && !row.cells.join(QString()).isEmpty()) {
            grid.rows.push_back(std::move(row));
        }
    }
    return grid;
}

std::vector<CellGrid> gridsOf(const QByteArray& bytes, qsizetype enough)
{
    std::vector<CellGrid> grids;
    const auto add = [&](const QString& name, const QByteArray& text) {
        grids.push_back(gridOfText(name, viewOf(text), enough));
    };
    if (isWorkbook(viewOf(bytes))) {
        visitSheets(bytes, add, enough);
    } else {
        add({}, normalisedText(bytes));
    }
    return grids;
}

} // namespace

CellGrid gridOfKind(const QByteArray& bytes, GridKind isOfKind)
{
    std::vector<CellGrid> grids = gridsOf(bytes, longestShortTable);
    std::erase_if(grids, [](const CellGrid& grid) { return grid.rows.empty() && !grid.isCut; });
    const auto others = std::stable_partition(grids.begin(), grids.end(), isOfKind);
    if (others - grids.begin() > 1) {
        QStringList names;
        std::transform(grids.begin(), others, std::back_inserter(names),
                       [](const CellGrid& grid) { return grid.name; });
        throw InputError(
            Text::tr("Several sheets hold such a table: %1. Save the one that you mean as a file of its own.")
                .arg(listOf(names)));
    }
    return grids.empty() ? CellGrid() : std::move(grids.front());
}

std::vector<CellGrid> firstRowsOfFile(const QString& path)
{
    constexpr qsizetype enough = qsizetype{32} * 1024;
    constexpr qint64 largestWorkbook = qint64{4} * 1024 * 1024;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    try {
        return gridsOf(file.read(isWorkbook(viewOf(file.peek(8))) ? largestWorkbook : 4 * enough), enough);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace stillcut
