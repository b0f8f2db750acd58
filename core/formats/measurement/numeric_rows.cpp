#include "core/formats/measurement/numeric_rows.h"

#include "core/formats/measurement/cells.h"
#include "core/formats/measurement/record.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

constexpr std::size_t longestLabels = 4000;
constexpr std::size_t mostColumns = 256;
constexpr int mostTitleLines = 10'000;

/// Appends the numbers with which the line begins, and returns the rest of it.
std::string_view takeNumbers(std::string_view line, char separator, std::vector<double>& numbers)
{
    for (const std::size_t most = numbers.size() + mostColumns; !line.empty() && numbers.size() <= most;) {
        line.remove_prefix(std::min(line.find_first_not_of(separator == ' ' ? " \t" : " "), line.size()));
        const std::size_t quoted = line.starts_with('"') ? line.find('"', 1) : 0;
        const std::size_t end = separator == ' ' ? line.find_first_of(" \t", quoted) : line.find(separator, quoted);
        const std::string_view cell = trimmed(line.substr(0, end));
        if (const std::optional<double> number = toNumber(cell)) {
            numbers.push_back(*number);
        } else if (!cell.empty() || line.empty()) { // An empty column is passed over.
            break;
        }
        line.remove_prefix(std::min(end, line.size() - 1) + 1);
    }
    return line;
}

/// The separator that makes a row of this line, if any does. The comma is tried late, as it may be a decimal sign.
std::optional<char> separatorOf(std::string_view line)
{
    for (const char separator : {'\t', ';', '|', ' ', ','}) {
        std::vector<double> numbers;
        const bool hasWords = !trimmed(takeNumbers(line, separator, numbers), " \t,;|\"").empty();
        const bool commaThenSpace = separator == ' ' && line.find(", ") != std::string_view::npos;
        if (numbers.size() >= (hasWords ? 3U : 2U) && !commaThenSpace) {
            return separator;
        }
    }
    return std::nullopt;
}

bool isNumber(const QString& cell)
{
    return toNumber(trimmed(cell.toStdString())).has_value();
}

/// The ways in which a line of labels may be divided, the likeliest first.
QList<QStringList> divisions(const QString& line, char separator)
{
    static const QRegularExpression comment(R"(^\s*[#%]+\s*)");
    static const QRegularExpression wideGap(R"(\s{2,}|\t|[;,|])");
    static const QRegularExpression gap(R"(\s+(?![\s\[(]))");
    const QString bare = QString(line).remove(comment);
    const QString words = bare.trimmed();
    // Any title can be divided at its spaces, so that is only tried on a line that names an abscissa.
    const bool namesAxis = mentions(words, "freq|frequency|k?hz|time|s");
    return {separator == ' ' ? QStringList() : bare.split(separator), words.split(wideGap),
            namesAxis ? words.split(gap) : QStringList()};
}

/// Splits a line into one label for each column, or returns none if the line is something else. `mayBePairs` allows two
/// cells for each column, because CutPro writes a name and a unit.
QStringList labelsIn(const QString& line, char separator, qsizetype columns, bool mayBePairs)
{
    const auto isBlank = [](const QString& cell) { return cell.trimmed().isEmpty(); };
    for (QStringList cells : divisions(line, separator)) {
        while (cells.size() > columns && isBlank(cells.last())) {
            cells.removeLast();
        }
        if (cells.size() - std::count_if(cells.begin(), cells.end(), isBlank) < 2 ||
            std::any_of(cells.begin(), cells.end(), isNumber)) {
            continue;
        }
        if (cells.size() > columns) {
            cells.removeIf(isBlank);
        }
        if (mayBePairs && cells.size() == 2 * columns) {
            for (qsizetype i = 0; i < columns; ++i) {
                cells[i] += ' ' + cells.takeAt(i + 1);
            }
        }
        if (cells.size() == columns) {
            return cells;
        }
    }
    return {};
}

void labelColumns(NumericRows& table, const QStringList& above, const QString& beside, char separator)
{
    const auto columns = static_cast<qsizetype>(table.columns);
    table.titles = (above.join('\n') + '\n' + beside).right(longestLabels);
    if (!above.isEmpty()) {
        const QStringList cells = above.last().split(separator, Qt::SkipEmptyParts);
        table.damagedRow =
            std::count_if(cells.begin(), cells.end(), isNumber) + 1 >= columns ? oneLine(above.last(), 60) : QString();
    }
    table.labels = QStringList(columns, QString());
    const auto prepend = [&](const QStringList& cells) {
        for (qsizetype i = 0; i < cells.size(); ++i) {
            table.labels[i] = oneLine((QString(cells[i]).remove('"') + ' ' + table.labels[i]).simplified(), 200);
        }
        return !cells.isEmpty();
    };
    prepend(labelsIn(beside, separator, columns, true));
    // Names and units stand right above the numbers. Whatever is above a line of another kind is a title.
    for (qsizetype i = above.size() - 1; i >= 0 && i >= above.size() - 3; --i) {
        const bool wanted = std::any_of(table.labels.begin(), table.labels.end(),
                                        [](const QString& label) { return roleOf(label) == ColumnRole::None; });
        const QStringList cells = labelsIn(above[i], separator, columns, false);
        if (!wanted || (!prepend(cells) && !table.labels.join("").isEmpty())) {
            break;
        }
    }
}

/// Checks the row whose cells were appended from index `start` on, and returns whether it is kept. Throws InputError if
/// the row is broken or the table too large.
bool acceptRow(NumericRows& table, std::size_t start, std::string_view line, int lineNumber)
{
    const auto first = table.cells.begin() + static_cast<std::ptrdiff_t>(start);
    const bool complete = table.cells.size() - start == table.columns;
    const bool finite = std::all_of(first, table.cells.end(), [](double value) { return std::isfinite(value); });
    // A first row at 0 Hz may hold an analyser's division by zero, and is then dropped.
    if (complete && !finite && start == 0 && *first == 0) {
        table.cells.clear();
        return false;
    }
    if (!complete || !finite) {
        throw InputError(
            Text::tr("Expected %1 numbers, but found \"%2\".").arg(table.columns).arg(oneLine(toText(line), 60)))
            .within(Text::tr("line %1").arg(lineNumber));
    }
    if (table.rows() == mostMeasuredPoints) {
        throw InputError(Text::tr("The table has more than the limit of %1 rows.").arg(mostMeasuredPoints));
    }
    if (table.columns > mostColumns) {
        throw InputError(Text::tr("The table has more than the limit of %1 columns.").arg(mostColumns));
    }
    checkFileSize(1, table.cells.size());
    return true;
}

} // namespace

NumericRows parseNumericRows(const QByteArray& text)
{
    NumericRows table;
    QStringList above;
    std::optional<char> separator;
    std::string_view rest(text.constData(), static_cast<std::size_t>(text.size()));
    for (int lineNumber = 1; !rest.empty() && above.size() < mostTitleLines; ++lineNumber) {
        const std::string_view whole = takeUntil(rest, '\n');
        const std::string_view line = trimmed(whole, " \t");
        if (trimmed(line, " \t,;|\"-=").empty()) {
            continue;
        }
        separator = separator ? separator : separatorOf(line.substr(0, 4 * longestLabels));
        if (!separator) {
            above += toText(whole);
            continue;
        }
        if (line.starts_with('#') || line.starts_with('%')) {
            continue;
        }
        const std::size_t start = table.cells.size();
        const std::string_view words = takeNumbers(line, *separator, table.cells);
        if (table.columns == 0) {
            table.columns = table.cells.size();
            labelColumns(table, above, toText(words), *separator);
        }
        if (acceptRow(table, start, line, lineNumber)) {
            table.lines.push_back(lineNumber);
        }
    }
    if (table.rows() < 2 || table.columns < 2) {
        throw InputError(
            Text::tr("No table was found. It needs rows of numbers, such as Hz, real and imaginary part."));
    }
    return table;
}

} // namespace stillcut
