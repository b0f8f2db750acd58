#include "core/formats/measurement/table_layout.h"

#include "core/formats/measurement/cells.h"
#include "core/formats/measurement/measured_table.h"
#include "core/formats/measurement/number_cell.h"
#include "core/formats/measurement/unit_symbols.h"

#include <map>

namespace stillcut {
namespace {

constexpr std::size_t sampledLines = 300;
constexpr std::size_t longestSampledLine = 16'000;

/// The length of the cell with which `rest` starts.
std::size_t cellLength(std::string_view rest, char separator)
{
    for (std::size_t at = 0; at < rest.size(); ++at) {
        const char character = rest[at];
        if (character == separator || (separator == ' ' && character == '\t')) {
            return at;
        }
        if (character == '(' || (character == '"' && at == 0)) {
            const std::size_t close =
                rest.substr(at + 1, character == '(' ? 64 : 1000).find(character == '(' ? ')' : '"');
            at += close == std::string_view::npos ? 0 : close + 1;
        }
    }
    return rest.size();
}

/// MATLAB prints a complex number as "1 - 2i", which blanks would divide into three cells.
void joinComplexParts(TextCells& cells)
{
    const std::size_t count = cells.size();
    if (count >= 3 && (cells[count - 2] == "+" || cells[count - 2] == "-") &&
        (cells.back().ends_with('i') || cells.back().ends_with('j'))) {
        cells[count - 3] = {cells[count - 3].data(), cells.back().data() + cells.back().size()};
        cells.resize(count - 2);
    }
}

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

/// The lines that have numbers in the same cells.
struct Shape {
    std::size_t lines = 0;
    std::size_t words = 0;
    std::vector<std::size_t> suffixes; ///< For each number, the count of lines in which it has a suffix.
    std::vector<std::string_view> examples;
};

/// "0,0069" divided at its comma would give a second number that starts with a zero, as none does.
bool isSplitDecimal(const TextCells& cells)
{
    return cells.size() == 2 && cells[1].size() > 1 && cells[1][0] == '0' && cells[1][1] >= '0' && cells[1][1] <= '9';
}

std::map<std::vector<std::size_t>, Shape> shapesOf(const TextCells& lines, char separator)
{
    std::map<std::vector<std::size_t>, Shape> shapes;
    TextCells cells;
    for (const std::string_view line : lines) {
        splitCells(line, separator, cells);
        std::vector<std::size_t> numbers;
        std::vector<std::size_t> suffixes;
        std::size_t words = 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (const std::optional<NumberCell> number = readNumberCell(cells[i])) {
                numbers.push_back(i);
                suffixes.push_back(number->suffix.empty() ? 0 : 1);
            } else {
                words += cells[i].empty() ? 0 : 1;
            }
        }
        const bool isComment = line.starts_with('#') || line.starts_with('%');
        if (isComment || numbers.size() < (separator == '\n' ? 1U : 2U) ||
            (separator == ',' && isSplitDecimal(cells))) {
            continue;
        }
        Shape& shape = shapes[numbers];
        ++shape.lines;
        shape.words += words;
        shape.suffixes.resize(numbers.size());
        std::transform(suffixes.begin(), suffixes.end(), shape.suffixes.begin(), shape.suffixes.begin(), std::plus());
        if (shape.examples.size() < 4) {
            shape.examples.push_back(line);
        }
    }
    return shapes;
}

/// Whether the given cell holds a unit in each of several lines.
bool holdsUnits(const Shape& shape, char separator, std::size_t cell)
{
    TextCells cells;
    return shape.examples.size() > 1 &&
           std::all_of(shape.examples.begin(), shape.examples.end(), [&](std::string_view line) {
               splitCells(line, separator, cells);
               return cell < cells.size() && !readNumberCell(cells[cell]) &&
                      parseUnit(plainSpelling(toText(cells[cell])));
           });
}

} // namespace

void splitCells(std::string_view line, char separator, TextCells& cells)
{
    cells.clear();
    for (bool hasMore = true; hasMore && cells.size() <= 2 * mostColumns;) {
        line.remove_prefix(std::min(line.find_first_not_of(separator == ' ' ? " \t" : " "), line.size()));
        const std::size_t length = cellLength(line, separator);
        if (separator != ' ' || length > 0) {
            cells.push_back(trimmed(line.substr(0, length)));
        }
        if (separator == ' ') {
            joinComplexParts(cells);
        }
        hasMore = length < line.size();
        line.remove_prefix(length + (hasMore ? 1 : 0));
    }
}

std::optional<TableLayout> layoutOfTable(std::string_view text)
{
    const TextCells lines = sampleOf(text);
    std::optional<TableLayout> best;
    std::tuple<std::size_t, bool, double> bestMerit;
    // The comma is tried late, as it may be a decimal sign. The end of the line stands for a table of one column.
    for (const char separator : {'\t', ';', '|', ' ', ',', '\n'}) {
        for (const auto& found : shapesOf(lines, separator)) {
            const std::vector<std::size_t>& numbers = found.first;
            const Shape& shape = found.second;
            const std::tuple merit{shape.lines, separator != '\n', -static_cast<double>(shape.words)};
            const bool isWider = best && best->separator == separator && numbers.size() > best->columns.size();
            if (best && (merit < bestMerit || (merit == bestMerit && !isWider))) {
                continue;
            }
            bestMerit = merit;
            best = TableLayout{separator, {}};
            for (std::size_t i = 0; i < numbers.size(); ++i) {
                best->columns.push_back(
                    {numbers[i], 2 * shape.suffixes[i] > shape.lines, holdsUnits(shape, separator, numbers[i] + 1)});
            }
        }
    }
    return best;
}

} // namespace stillcut
