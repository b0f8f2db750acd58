#include "core/formats/measurement/table_headings.h"

#include "core/formats/measurement/column_builder.h"
#include "core/formats/measurement/title_reader.h"
#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/measurement/vocabulary.h"
#include "core/formats/table/cells.h"

namespace stillcut {
namespace {

/// Rows of labels are looked for within so many lines above the table.
constexpr std::size_t linesWithLabels = 60;

bool isUnitText(const QString& cell)
{
    const std::optional<FileUnit> unit = parseUnit(plainSpelling(cell));
    return unit && unit->kind != UnitKind::Other;
}

bool isNumberText(const QString& cell)
{
    return readNumberCell(cell.toStdString()).has_value();
}

/// Whether the cell heads an abscissa or a count of rows.
bool headsAxis(const QString& cell)
{
    const ColumnLabel label = readLabel(cell, {});
    const ColumnRole role = roleOfName(label.name);
    const bool hasAxisUnit =
        hasUnitOfKind(label.units, UnitKind::Time) || hasUnitOfKind(label.units, UnitKind::Frequency);
    return hasAxisUnit || role == ColumnRole::Time || role == ColumnRole::Frequency || role == ColumnRole::Index ||
           mentions(label.name,
                    "^f$|^x$|^x.?(?:axis|value)$|^(?:date|datum)$|datetime|clock|uhrzeit|zeitstempel|h+:mm:ss");
}

/// Whether the cell is the key of a row that names the channels.
bool namesChannels(const QString& cell)
{
    return mentions(cell, "^(?:channel(?: name)?s?|name|label|quantity|signal|description)$");
}

/// Divides a line at its blanks, and leaves each unit with the name before it.
QStringList namesWithUnits(const QString& line)
{
    QStringList cells;
    bool hasName = false;
    for (const QString& word : line.split(compiledPattern(R"(\s+(?![\s\[(]))"), Qt::SkipEmptyParts)) {
        const bool isUnit = isUnitText(word);
        if (hasName && (isUnit || mentions(word, "^part$"))) {
            cells.last() += ' ' + word;
            hasName = word == "in" || !isUnit;
        } else {
            cells += word;
            hasName = !isUnit && !word.endsWith(')') && !word.endsWith(']');
        }
    }
    return cells;
}

/// Reads the words of a table with a given layout.
class HeadingReader {
public:
    HeadingReader(MeasuredTable& table, const TableLayout& layout)
        : m_table(table), m_layout(layout), m_count(std::ssize(table.columns))
    {
    }

    void readAbove(const std::vector<TextLine>& lines)
    {
        std::vector<const TextLine*> titles;
        for (std::size_t i = lines.size(); i-- > 0;) {
            const bool isNear = lines.size() - i <= linesWithLabels;
            if (!readUnitRow(lines[i]) && !(isNear && readLabelRow(lines[i]))) {
                titles.push_back(&lines[i]);
            } else {
                readSettingsInColumns(lines[i], i + 1 < lines.size() ? lines[i + 1].text : QString());
            }
        }
        std::for_each(titles.rbegin(), titles.rend(), [this](const TextLine* line) { readAsTitle(*line); });
    }

    void readBeside(const std::vector<TextLine>& lines)
    {
        for (const TextLine& line : lines) {
            // CutPro writes its labels beside the first row.
            const QStringList labels = &line == &lines.front() ? inOrder(line.text.split('\t')) : QStringList();
            if (!labels.isEmpty() && headsAxis(labels.front())) {
                addLabels(labels, line.number);
            } else {
                readTitle(m_table, line.text, Text::tr("line %1").arg(line.number));
            }
        }
    }

    /// The headings of a later block may only confirm the units of the first.
    void readBelow(const std::vector<TextLine>& lines)
    {
        for (const TextLine& line : lines) {
            const QStringList labels = labelsOf(line.text);
            if (labels.isEmpty() || !headsAxis(labels.front()) || std::ranges::any_of(labels, isNumberText)) {
                if (!readUnitRow(line)) {
                    readAsTitle(line);
                }
                continue;
            }
            for (qsizetype i = 0; i < m_count; ++i) {
                addUnits(i, readLabel(labels[i], placeOf(line.number, i)).units);
            }
        }
    }

private:
    [[nodiscard]] QString placeOf(int line, qsizetype column) const
    {
        return placeOfCell(line, m_layout.columns[column].cell);
    }

    [[nodiscard]] QStringList cellsOf(const QString& line) const
    {
        const std::string bytes =
            QString(line).remove(compiledPattern(R"(^ *(?:[#%]+|//) *(?=[^\t,;|]))")).toStdString();
        TextCells cells;
        splitCells(bytes, m_layout.separator == ' ' ? '\t' : m_layout.separator, cells);
        QStringList texts;
        std::ranges::transform(cells, std::back_inserter(texts), toText);
        return texts;
    }

    /// The filled cells if there is one for each column, or a name and a unit for each.
    [[nodiscard]] QStringList inOrder(QStringList cells) const
    {
        cells.removeIf([](const QString& cell) { return cell.trimmed().isEmpty(); });
        const bool hasDate = m_layout.columns.front().isClock && m_layout.columns.front().cell > 0;
        if (cells.size() == m_count + 1 && (hasDate || namesChannels(cells.front()))) {
            cells.removeFirst();
        }
        if (cells.size() == 2 * m_count && headsAxis(cells[0]) && isUnitText(cells[1])) {
            for (qsizetype i = 0; i < m_count; ++i) {
                cells[i] += ' ' + cells.takeAt(i + 1);
            }
        }
        return cells.size() == m_count ? cells : QStringList();
    }

    /// Whether the first column counts the rows, beside a second one that rises too.
    [[nodiscard]] bool startsWithCount() const
    {
        const std::vector<double>& first = m_table.columns.front().values;
        return m_count > 2 && first[1] == first[0] + 1 && first[0] <= 1 &&
               std::ranges::is_sorted(m_table.columns[1].values);
    }

    /// One cell for each column, or none if the line does not divide in that way.
    [[nodiscard]] QStringList labelsOf(const QString& line) const
    {
        QStringList cells = cellsOf(line);
        if (QStringList labels = inOrder(cells); !labels.isEmpty()) {
            return labels;
        }
        const auto width = static_cast<qsizetype>(m_layout.columns.back().cell) + 1;
        if (cells.size() > 1 && cells.size() + 1 == width && headsAxis(cells.front()) && startsWithCount()) {
            cells.prepend(QString());
        }
        if (cells.size() > 1 && m_layout.separator != ' ' && (cells.size() >= width || headsAxis(cells.front()))) {
            QStringList labels;
            for (const ColumnPlace& place : m_layout.columns) {
                labels += cells.value(static_cast<qsizetype>(place.cell));
            }
            return labels.count(QString()) + 1 < m_count ? labels : QStringList();
        }
        const QString words = cells.join('\t').trimmed();
        const QStringList wide = inOrder(words.split(compiledPattern(R"(\s{2,}|[\t;,|])")));
        // Any title can be divided at its blanks, so that is only tried on a line that starts like a row of labels.
        const bool isOneText = cells.size() == 1 || m_layout.separator == ' ';
        const QStringList narrow =
            wide.isEmpty() && isOneText && !unitLineOf(words) ? inOrder(namesWithUnits(words)) : QStringList();
        const bool isLabels =
            !narrow.isEmpty() && (headsAxis(narrow.front()) || roleOfName(narrow.front()) == ColumnRole::Force);
        return isLabels ? narrow : wide;
    }

    void addUnits(qsizetype column, const UnitStatements& found)
    {
        UnitStatements& units = m_table.columns[column].units;
        units.insert(units.end(), found.begin(), found.end());
    }

    void addLabels(const QStringList& labels, int line)
    {
        for (qsizetype i = 0; i < m_count; ++i) {
            m_table.columns[i].addLabel(labels[i], placeOf(line, i));
        }
        m_lastLabels = {labels, line};
    }

    /// Reads a row such as "Unit,N,g", which has a unit for each column or for each but the abscissa.
    bool readUnitRow(const TextLine& line)
    {
        const QStringList cells = cellsOf(line.text);
        const std::optional<UnitLine> units = unitLineOf(cells.join('\t'));
        if (!units || units->values.size() < 2 || subjectOf(units->key) == Subject::Axis) {
            return false;
        }
        const qsizetype first = m_count - units->values.size();
        const bool keyHeadsAxis = first > 0 && cells.size() >= m_count && !headsAxis(units->values.front());
        if (first != 0 && !keyHeadsAxis) {
            return false;
        }
        const QStringList labels = first == 0 ? units->values : labelsOf(line.text);
        for (qsizetype i = first == 0 ? 0 : 1; i < labels.size(); ++i) {
            addUnits(i, unitsInField(labels[i], placeOf(line.number, i)));
        }
        return !labels.isEmpty();
    }

    /// Whether cells that divide like labels are such, and no title or row of settings.
    [[nodiscard]] bool areLabels(const QStringList& cells) const
    {
        const QString& first = cells.front();
        const auto isValue = [](const QString& cell) {
            return isNumberText(cell) ||
                   cell.contains(compiledPattern(R"((?<![\w(\[^.,-])\d[\d.,]* ?[kM]?Hz|[:=] *\d)"));
        };
        if (first.endsWith(':') || isValue(first) || unitLineOf(cells.join('\t')) || rateInTitle(cells.join('\t'))) {
            return false;
        }
        // Channels may be numbered, and units may have factors.
        if (std::ranges::any_of(cells, isValue)) {
            return isUnitText(first) || mentions(first, "^x(?:.axis)?");
        }
        return !m_lastLabels || first.isEmpty() || headsAxis(first) || namesChannels(first) ||
               std::ranges::count_if(cells, isUnitText) > 1;
    }

    /// In a row of units, or one that stands under the names as units would, a word that is not known is a unit too.
    void addUnknownUnits(const QStringList& cells, int line)
    {
        for (qsizetype i = 0; i < m_count; ++i) {
            if (readLabel(cells[i], {}).units.empty() && !isMerelyName(cells[i]) &&
                roleOfName(cells[i]) == ColumnRole::Unknown) {
                addUnits(i, unitsInField(cells[i], placeOf(line, i)));
            }
        }
    }

    bool readLabelRow(const TextLine& line)
    {
        QStringList labels = labelsOf(line.text);
        if (labels.isEmpty() || !areLabels(labels)) {
            return false;
        }
        if (m_lastLabels && namesChannels(labels.front())) {
            labels.front().clear();
        }
        if (2 * std::ranges::count_if(labels, isUnitText) > m_count || isUnitText(labels.front())) {
            addUnknownUnits(labels, line.number);
        } else if (m_lastLabels && headsAxis(labels.front()) &&
                   !m_lastLabels->first.front().contains(compiledPattern("\\w"))) {
            addUnknownUnits(m_lastLabels->first, m_lastLabels->second);
        }
        addLabels(labels, line.number);
        return true;
    }

    void readAsTitle(const TextLine& line)
    {
        readTitle(m_table, cellsOf(line.text).join('\t'), Text::tr("line %1").arg(line.number));
    }

    /// Some oscilloscopes put "Increment" among the labels, with its value in the same cell or in the line below.
    void readSettingsInColumns(const TextLine& names, const QString& below)
    {
        const QStringList keys = cellsOf(names.text);
        const QStringList cells = cellsOf(below);
        for (qsizetype i = m_count; i < keys.size(); ++i) {
            if (const std::optional<double> rate = rateInTitle(keys[i] + ' ' + cells.value(i))) {
                m_table.rates.push_back({*rate, placeOfCell(names.number, static_cast<std::size_t>(i))});
            }
        }
    }

    MeasuredTable& m_table;
    const TableLayout& m_layout;
    qsizetype m_count;
    std::optional<std::pair<QStringList, int>> m_lastLabels; ///< The labels that were read last, and their line.
};

} // namespace

void readHeadings(MeasuredTable& table, const TableWords& words, const TableLayout& layout)
{
    HeadingReader reader(table, layout);
    reader.readAbove(words.above);
    reader.readBeside(words.beside);
    reader.readBelow(words.below);
    table.above = words.above;
}

} // namespace stillcut
