#include "core/formats/table/table_layout.h"

#include "core/formats/table/cells.h"
#include "core/formats/table/clock_cell.h"
#include "core/formats/table/number_cell.h"

#include <algorithm>
#include <map>

namespace stillcut {
namespace {

constexpr std::size_t sampledLines = 300;
constexpr std::size_t longestSampledLine = 16'000;

/// Lines from all over the text, so that a long header or footer cannot outvote the rows.
TextCells sampleOf(std::string_view text)
{
    TextCells lines;
    for (std::size_t i = 1, at = 0; at < text.size(); ++i) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        lines.push_back(text.substr(at, std::min(end - at, longestSampledLine)));
        const std::size_t next = std::max(end, text.size() / sampledLines * i);
        at = std::min(text.find('\n', next), text.size()) + 1;
    }
    return lines;
}

/// The cells of a line that hold numbers, each with whether it is a clock time.
using NumberPlaces = std::vector<std::pair<std::size_t, bool>>;

/// The lines that have numbers in the same cells.
struct Shape {
    std::ptrdiff_t lines = 0;
    std::ptrdiff_t words = 0;
    std::ptrdiff_t leadingWords = 0;      ///< The words before the second number.
    std::vector<std::ptrdiff_t> suffixes; ///< For each number, the count of lines in which it has a suffix.
    TextCells examples;
};
using Shapes = std::map<NumberPlaces, Shape>;

/// "0,0069" divided at its comma would give a second number that starts with a zero, as none does.
bool isSplitDecimal(const TextCells& cells)
{
    return cells.size() == 2 && cells[1].size() > 1 && cells[1][0] == '0' && isDigit(cells[1][1]);
}

/// "1,5;dry;2,5" divided at its commas would give "5;dry;2", in which digits meet a stronger separator at either end.
bool spansCells(std::string_view cell)
{
    const auto isSeparator = [&](std::size_t at) {
        return at < cell.size() && std::string_view("\t;|").find(cell[at]) != std::string_view::npos;
    };
    return (isDigit(cell.front()) && isSeparator(digitsAtStart(cell))) ||
           (isDigit(cell.back()) && isSeparator(cell.find_last_not_of("0123456789-")));
}

/// The shape of one line.
struct LineShape {
    NumberPlaces numbers;
    Shape own;
    bool splitsDecimals = false; ///< If commas parted the cells, they were decimal signs.
};

LineShape shapeOfCells(const TextCells& cells, bool mayHaveClocks)
{
    LineShape line{.splitsDecimals = isSplitDecimal(cells)};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const bool isClock = mayHaveClocks && readClockCell(cells[i]);
        if (const std::optional<NumberCell> number = isClock ? NumberCell() : readNumberCell(cells[i])) {
            line.numbers.emplace_back(i, isClock);
            line.own.suffixes.push_back(number->suffix.empty() ? 0 : 1);
        } else if (!cells[i].empty()) {
            const bool leads = line.numbers.size() < 2;
            ++line.own.words;
            line.own.leadingWords += leads ? 1 : 0;
            line.splitsDecimals = line.splitsDecimals || (leads && spansCells(cells[i]));
        }
    }
    return line;
}

Shapes shapesOf(const TextCells& lines, const TableLayout& layout)
{
    const bool isOneColumn = layout.separator == '\n';
    Shapes shapes;
    TextCells cells;
    for (const std::string_view line : lines) {
        layout.split(line, cells);
        const auto [numbers, own, splitsDecimals] = shapeOfCells(cells, !isOneColumn);
        const bool isComment = line.starts_with('#') || line.starts_with('%');
        if (isComment || numbers.size() < (isOneColumn ? 1U : 2U) || (layout.separator == ',' && splitsDecimals)) {
            continue;
        }
        Shape& shape = shapes[numbers];
        ++shape.lines;
        shape.words += own.words;
        shape.leadingWords += own.leadingWords;
        shape.suffixes.resize(numbers.size());
        std::transform(own.suffixes.begin(), own.suffixes.end(), shape.suffixes.begin(), shape.suffixes.begin(),
                       std::plus());
        if (shape.examples.size() < 4) {
            shape.examples.push_back(line);
        }
    }
    return shapes;
}

/// The separator under which most lines start alike. Only their first two numbers count, since later cells may be empty
/// or hold remarks with any sign in them.
std::optional<char> separatorOf(const TextCells& lines)
{
    std::optional<char> best;
    std::tuple<std::ptrdiff_t, bool, std::ptrdiff_t, std::ptrdiff_t> bestMerit;
    // The comma is tried late, as it may be a decimal sign. The end of the line stands for a table of one column.
    for (const char separator : {'\t', ';', '|', ' ', ',', '\n'}) {
        Shapes starts;
        for (const auto& found : shapesOf(lines, {separator})) {
            NumberPlaces places = found.first;
            places.resize(2);
            Shape& start = starts[places];
            start.lines += found.second.lines;
            start.words += found.second.words;
            start.leadingWords += found.second.leadingWords;
        }
        for (const auto& found : starts) {
            const Shape& start = found.second;
            const std::tuple merit{start.lines, separator != '\n', -start.leadingWords, -start.words};
            if (!best || merit > bestMerit) {
                best = separator;
                bestMerit = merit;
            }
        }
    }
    return best;
}

/// The cell after a clock time in whole seconds, if it is three or more digits and nothing else.
TextCells::iterator decimalsAfterClock(TextCells& cells)
{
    const auto clock = std::ranges::adjacent_find(cells, [](std::string_view time, std::string_view next) {
        return next.size() >= 3 && digitsAtStart(next) == next.size() && time.size() > 3 &&
               time[time.size() - 3] == ':' && time.data() + time.size() + 1 == next.data();
    });
    return clock == cells.end() ? clock : clock + 1;
}

/// Whether the digits after the clock times are their decimals, and no channel of whole numbers. Decimals are of one
/// length, rise within a second, and start again with the next.
bool hasCommaInClocks(const TextCells& lines)
{
    TextCells cells;
    std::string_view second;
    std::string_view decimals;
    std::size_t agreeing = 0;
    for (const std::string_view line : lines) {
        splitCells(line, ',', cells);
        if (const auto found = decimalsAfterClock(cells); found != cells.end()) {
            agreeing += found->size() == decimals.size() && (found[-1] != second || *found >= decimals) ? 1 : 0;
            second = found[-1];
            decimals = *found;
        }
    }
    return 4 * agreeing > 3 * lines.size();
}

} // namespace

void TableLayout::split(std::string_view row, TextCells& cells) const
{
    splitCells(row, separator, cells);
    if (const auto decimals = clockHasComma ? decimalsAfterClock(cells) : cells.end(); decimals != cells.end()) {
        decimals[-1] = {decimals[-1].data(), decimals->data() + decimals->size()};
        cells.erase(decimals);
    }
}

std::optional<TableLayout> layoutOfTable(std::string_view text)
{
    const TextCells lines = sampleOf(text);
    const std::optional<char> separator = separatorOf(lines);
    if (!separator) {
        return std::nullopt;
    }
    TableLayout layout{*separator, separator == ',' && hasCommaInClocks(lines)};
    const Shapes shapes = shapesOf(lines, layout);
    const auto meritOf = [](const Shapes::value_type& one) {
        return std::tuple(one.second.lines, -one.second.words, one.first.size());
    };
    const auto best = std::ranges::max_element(
        shapes, [&](const auto& one, const auto& other) { return meritOf(one) < meritOf(other); });
    if (best == shapes.end()) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < best->first.size(); ++i) {
        layout.columns.push_back(
            {best->first[i].first, best->first[i].second, 2 * best->second.suffixes[i] > best->second.lines});
    }
    layout.examples = best->second.examples;
    return layout;
}

} // namespace stillcut
