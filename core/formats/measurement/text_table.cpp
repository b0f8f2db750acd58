#include "core/formats/measurement/text_table.h"

#include "core/formats/measurement/column_builder.h"
#include "core/formats/measurement/column_roles.h"
#include "core/formats/measurement/line_reader.h"
#include "core/formats/measurement/table_headings.h"
#include "core/formats/table/cells.h"
#include "core/numerics/mapped.h"

#include <set>

namespace stillcut {
namespace {

constexpr std::size_t mostTextLines = 10'000;
constexpr qsizetype mostLetters = 100'000;
/// Oscilloscopes write their settings beside so many of the first rows, at most.
constexpr std::size_t rowsWithSettings = 40;
/// A run of fewer rows that words divide from a long table is part of its header or its footer.
constexpr std::size_t fewestRowsOfBlock = 4;

/// Builds a table from the lines of its text.
class TableBuilder {
public:
    explicit TableBuilder(const TableLayout& layout) : m_layout(layout), m_reader(layout)
    {
        for (const ColumnPlace& place : layout.columns) {
            m_columns.emplace_back(place.cell);
        }
    }

    /// `rest` is the text after this line.
    void read(std::string_view line, int number, std::string_view rest)
    {
        const LineKind kind = m_reader.read(line);
        // A line that is too short is a row only among others. Above them it is a count or a setting.
        const bool isRow =
            kind == LineKind::Row || (kind == LineKind::RowWithGaps && (m_isInRun || m_reader.isFullWidth()));
        if (isRow && (m_isInRun || startsRun(rest))) {
            addRow(line, number);
        } else if (kind == LineKind::Damaged && m_isInRun) {
            refuse(line, number);
        } else if (kind != LineKind::Blank) {
            addWords(line, number, kind);
        }
    }

    std::optional<MeasuredTable> finish()
    {
        if (m_table.lines.size() < 2) {
            return std::nullopt;
        }
        DecimalSigns signs;
        for (const ColumnBuilder& column : m_columns) {
            signs = {signs.hasPoint || column.signs().hasPoint, signs.hasComma || column.signs().hasComma};
        }
        for (ColumnBuilder& column : m_columns) {
            m_table.columns.push_back(column.finish(signs));
        }
        readHeadings(m_table, m_words, m_layout);
        dropSpareClocks(m_table);
        return std::move(m_table);
    }

private:
    /// Whether the line in hand, which looks like a row, starts the rows of the table, and is no number in a header or
    /// a footer.
    [[nodiscard]] bool startsRun(std::string_view rest) const
    {
        LineReader ahead = m_reader;
        std::size_t rows = 1;
        for (std::size_t seen = 0; !rest.empty() && rows < fewestRowsOfBlock && seen < 100; ++seen) {
            const LineKind kind = ahead.read(takeRow(rest).text);
            if (kind == LineKind::Words) {
                // A table may be that short if little else follows it.
                return rows > 1 && m_table.lines.empty() && rest.size() < 200;
            }
            rows += kind == LineKind::Blank || kind == LineKind::Comment ? 0 : 1;
        }
        return rows == fewestRowsOfBlock || m_table.lines.empty();
    }

    [[noreturn]] void refuse(std::string_view line, int number) const
    {
        throw InputError(
            Text::tr("Expected %1 numbers, but found \"%2\".").arg(m_columns.size()).arg(oneLine(toText(line), 60)))
            .within(Text::tr("line %1").arg(number));
    }

    void addRow(std::string_view line, int number)
    {
        if (m_table.lines.size() == mostMeasuredPoints) {
            throw InputError(Text::tr("The table has more than the limit of %1 rows.").arg(mostMeasuredPoints));
        }
        checkFileSize(1, (m_table.lines.size() + 1) * m_columns.size());
        if (!m_isInRun && !m_skipped.isEmpty() && m_table.warnings.size() < 3) {
            m_table.warnings += m_skipped;
        }
        m_isInRun = true;
        m_skipped.clear();
        if (const std::vector<std::size_t> others = m_reader.wordsBeside(); !others.empty()) {
            // A further number is a remark only under a heading. Otherwise a separator stands where none belongs.
            if (readNumberCell(m_reader.cell(others.front())) && others.front() >= m_headedCells) {
                refuse(line, number);
            }
            addWordsBeside(others, number);
        }
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            if (m_layout.columns[i].isClock) {
                m_columns[i].append(m_reader.time(i));
            } else {
                m_columns[i].append(m_reader.number(i), number);
            }
        }
        m_table.lines.push_back(number);
    }

    void addWordsBeside(const std::vector<std::size_t>& others, int number)
    {
        if (m_table.lines.size() < rowsWithSettings) {
            const auto words =
                mapped<QStringList>(others, [this](std::size_t cell) { return toText(m_reader.cell(cell)); });
            m_words.beside.push_back({number, words.join('\t')});
        }
    }

    void addWords(std::string_view line, int number, LineKind kind)
    {
        const QString text = toText(line);
        m_isInRun = m_isInRun && kind == LineKind::Comment;
        m_skipped.clear();
        // A line that has all but one of a row's numbers, right before further rows, may be a row that was spoilt.
        const std::size_t numbers = m_reader.numbers();
        if (kind == LineKind::Damaged || (kind == LineKind::Words && !m_table.lines.empty() && numbers > 1 &&
                                          numbers + 1 == m_columns.size() && !m_known.contains(text))) {
            m_skipped = InputError(Text::tr("\"%1\" is taken as a title, and not as a row.").arg(oneLine(text, 60)))
                            .within(Text::tr("line %1").arg(number))
                            .message();
        }
        if (m_table.lines.empty()) {
            TextCells cells;
            splitCells(trimmed(line, " ,;|"), m_layout.separator, cells);
            m_headedCells = m_layout.separator == ' ' ? 0 : cells.size();
        }
        if (!m_known.insert(text).second && !m_table.lines.empty()) {
            return;
        }
        (m_table.lines.empty() ? m_words.above : m_words.below).push_back({number, text});
        m_letters += text.size();
        if (m_words.above.size() + m_words.below.size() > mostTextLines || m_letters > mostLetters) {
            throw InputError(Text::tr("The file holds more than the limit of %1 lines or %2 letters besides its table.")
                                 .arg(mostTextLines)
                                 .arg(mostLetters));
        }
    }

    const TableLayout& m_layout;
    LineReader m_reader;
    std::vector<ColumnBuilder> m_columns;
    MeasuredTable m_table;
    TableWords m_words;
    std::set<QString> m_known;
    qsizetype m_letters = 0;
    std::size_t m_headedCells = 0;
    bool m_isInRun = false;
    QString m_skipped; ///< The warning that is due if rows follow the last line of words.
};

} // namespace

std::optional<MeasuredTable> parseTextTable(std::string_view text)
{
    const std::optional<TableLayout> layout = layoutOfTable(text);
    if (!layout) {
        return std::nullopt;
    }
    checkColumnCount(layout->columns.size());
    TableBuilder builder(*layout);
    for (int number = 1; !text.empty();) {
        const TextRow row = takeRow(text);
        builder.read(row.text, number, text);
        number += row.lines;
    }
    return builder.finish();
}

} // namespace stillcut
