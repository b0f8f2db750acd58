#include "core/formats/table/rows.h"

#include "core/formats/table/cells.h"
#include "core/formats/table/number_cell.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr std::size_t longestQuotation = 4000;
constexpr std::size_t longestBracket = 64;

/// The place of the mark that ends the quotation with which `text` starts, or zero if none does. A doubled mark is part
/// of the quotation.
std::size_t endOfQuotation(std::string_view text)
{
    text = text.substr(0, longestQuotation);
    std::size_t at = text.find('"', 1);
    while (at != std::string_view::npos && text.substr(at).starts_with("\"\"")) {
        at = text.find('"', at + 2);
    }
    return at == std::string_view::npos ? 0 : at;
}

/// The length of the cell with which `rest` starts.
std::size_t cellLength(std::string_view rest, char separator)
{
    for (std::size_t at = rest.starts_with('"') ? endOfQuotation(rest) : 0; at < rest.size(); ++at) {
        const char character = rest[at];
        if (character == separator || (separator == ' ' && character == '\t')) {
            return at;
        }
        if (character == '(') {
            const std::size_t close = rest.substr(at + 1, longestBracket).find(')');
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

bool bordersCell(std::string_view text, std::size_t at)
{
    return at >= text.size() || std::string_view("\t;,| \n").find(text[at]) != std::string_view::npos;
}

bool holdsRow(std::string_view lines)
{
    bool found = false;
    while (!found && !lines.empty()) {
        found = looksLikeRow(takeUntil(lines, '\n'));
    }
    return found;
}

/// The end of the row with which `text` starts, given that of its first line.
std::size_t endOfQuotedRow(std::string_view text, std::size_t end)
{
    for (std::size_t at = 0; at < std::min(end, 4 * longestQuotation); ++at) {
        if (text[at] != '"' || (at > 0 && !bordersCell(text, at - 1))) {
            continue;
        }
        const std::size_t close = at + endOfQuotation(text.substr(at));
        if (close > end) {
            if (!bordersCell(text, close + 1) || holdsRow(text.substr(end, close - end))) {
                break;
            }
            end = std::min(text.find('\n', close), text.size());
        }
        at = close;
    }
    return end;
}

} // namespace

TextRow takeRow(std::string_view& rest)
{
    TextRow row{rest.substr(0, rest.find('\n'))};
    if (row.text.find('"') != std::string_view::npos && std::ranges::count(row.text, '"') % 2 == 1) {
        row.text = rest.substr(0, endOfQuotedRow(rest, row.text.size()));
        row.lines += static_cast<int>(std::ranges::count(row.text, '\n'));
    }
    rest.remove_prefix(std::min(row.text.size() + 1, rest.size()));
    return row;
}

void splitCells(std::string_view line, char separator, TextCells& cells, std::string_view padding)
{
    cells.clear();
    for (bool hasMore = true; hasMore && cells.size() <= 2 * mostColumns;) {
        while (!line.empty() && (line.front() == ' ' || (separator == ' ' && line.front() == '\t'))) {
            line.remove_prefix(1);
        }
        const std::size_t length = cellLength(line, separator);
        if (separator != ' ' || length > 0) {
            cells.push_back(trimmed(line.substr(0, length), padding));
        }
        if (separator == ' ') {
            joinComplexParts(cells);
        }
        hasMore = length < line.size();
        line.remove_prefix(length + (hasMore ? 1 : 0));
    }
}

bool looksLikeRow(std::string_view line)
{
    const auto isBare = [](std::string_view cell) {
        const std::optional<NumberCell> number = readNumberCell(cell);
        return number && number->suffix.empty();
    };
    TextCells cells;
    const std::string_view separators = "\t;|, ";
    return std::ranges::any_of(separators, [&](char separator) {
        splitCells(line, separator, cells);
        // Any sentence may have two numbers among its words.
        return std::ranges::count_if(cells, isBare) >= 2 && (separator != ' ' || isBare(cells.front()));
    });
}

} // namespace stillcut
