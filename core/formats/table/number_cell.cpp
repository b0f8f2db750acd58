#include "core/formats/table/number_cell.h"

#include "core/formats/table/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

namespace stillcut {
namespace {

constexpr std::size_t longestNumberCell = 120;
constexpr std::size_t longestSuffix = 24;
/// Instruments write this number, or a little more, for an overload or a missing sample.
constexpr double overloadMark = 9.9e37;

std::size_t signLength(std::string_view text)
{
    if (text.starts_with("\xE2\x88\x92")) {
        return 3;
    }
    return text.starts_with('+') || text.starts_with('-') ? 1 : 0;
}

std::optional<NumberCell> plainNumberCell(std::string_view cell)
{
    const std::optional<double> value = cell.ends_with(',') ? std::nullopt : toNumber(cell);
    if (!value || !(std::abs(*value) < overloadMark)) {
        return std::nullopt;
    }
    const std::string_view digits = cell.substr(signLength(cell));
    const std::size_t whole = digitsAtStart(digits);
    if (whole == digits.size() || (digits[whole] != '.' && digits[whole] != ',')) {
        return NumberCell{*value};
    }
    const bool mayBeGrouped = whole >= 1 && whole <= 3 && digits.front() != '0' && digits.size() == whole + 4 &&
                              digitsAtStart(digits.substr(whole + 1)) == 3;
    return NumberCell{.value = *value, .decimalSign = digits[whole], .mayBeGrouped = mayBeGrouped};
}

/// Reads a number such as "1,496.0", "1.496,0" or "1 496", in which a mark parts every three digits.
std::optional<NumberCell> groupedNumberCell(std::string_view cell)
{
    const std::size_t sign = signLength(cell);
    const std::size_t lead = digitsAtStart(cell.substr(sign));
    if (lead < 1 || lead > 3 || cell[sign] == '0') {
        return std::nullopt;
    }
    for (const std::string_view mark :
         {",", ".", " ", "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x99"}) {
        std::string plain(cell.substr(0, sign + lead));
        std::string_view rest = cell.substr(sign + lead);
        while (rest.starts_with(mark) && digitsAtStart(rest.substr(mark.size())) == 3) {
            plain += rest.substr(mark.size(), 3);
            rest.remove_prefix(mark.size() + 3);
        }
        if (plain.size() > sign + lead && !rest.starts_with(mark)) {
            std::optional<NumberCell> number = plainNumberCell(plain.append(rest));
            // The one sign that parts thousands shows that the other is the decimal sign.
            if (number && (mark == "," || mark == ".")) {
                number->decimalSign = mark == "," ? '.' : ',';
                number->mayBeGrouped = false;
            }
            return number;
        }
    }
    return std::nullopt;
}

std::optional<NumberCell> realNumberCell(std::string_view cell)
{
    const std::optional<NumberCell> plain = plainNumberCell(cell);
    return plain ? plain : groupedNumberCell(cell);
}

std::optional<NumberCell> complexOfParts(std::string_view real, std::string_view imaginary)
{
    std::optional<NumberCell> first = plainNumberCell(trimmed(real));
    const std::optional<NumberCell> second = plainNumberCell(trimmed(imaginary));
    if (!first || !second) {
        return std::nullopt;
    }
    return NumberCell{.value = first->value, .imaginary = second->value};
}

std::optional<NumberCell> complexNumberCell(std::string_view cell)
{
    const bool isBracketed = cell.starts_with('(') && cell.ends_with(')');
    cell = isBracketed ? cell.substr(1, cell.size() - 2) : cell;
    const std::size_t unit = cell.find_first_of("ijIJ");
    if (unit == std::string_view::npos) {
        const std::size_t part = cell.find(cell.find(';') == std::string_view::npos ? ',' : ';');
        return isBracketed && part != std::string_view::npos
                   ? complexOfParts(cell.substr(0, part), cell.substr(part + 1))
                   : std::nullopt;
    }
    std::string sum(cell.substr(0, unit));
    std::erase_if(sum, [](char character) { return character == ' ' || character == '*'; });
    // The imaginary unit either ends the cell or follows the sign between the parts.
    const bool leads = sum.ends_with('+') || sum.ends_with('-');
    if (leads == (unit + 1 == cell.size())) {
        return std::nullopt;
    }
    sum += trimmed(cell.substr(unit + 1), " *");
    for (std::size_t i = 1; i < sum.size(); ++i) {
        if ((sum[i] == '+' || sum[i] == '-') && (isDigit(sum[i - 1]) || sum[i - 1] == '.')) {
            return complexOfParts(std::string_view(sum).substr(0, i), std::string_view(sum).substr(i));
        }
    }
    return complexOfParts("0", sum);
}

std::optional<NumberCell> bareNumberCell(std::string_view cell)
{
    const std::optional<NumberCell> real = realNumberCell(cell);
    return real ? real : complexNumberCell(cell);
}

/// Whether a suffix can start here: at a letter, a bracket or a sign beyond ASCII that is no part of the number.
bool startsSuffix(std::string_view rest)
{
    const auto first = static_cast<unsigned char>(rest.front());
    const bool isLetter = (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z');
    const bool continuesNumber = rest.size() > 1 &&
                                 std::string_view("eEdDij").find(rest.front()) != std::string_view::npos &&
                                 (isDigit(rest[1]) || rest[1] == '+' || rest[1] == '-' || rest[1] == ' ');
    return (isLetter && !continuesNumber) || first == '(' || first == '[' || first == '%' ||
           (first >= 0xC2 && first < 0xE0 && !rest.starts_with("\xC2\xA0"));
}

} // namespace

std::optional<bool> partsThousands(char sign, DecimalSigns column, DecimalSigns table)
{
    if (column.hasAny()) {
        return !column.has(sign);
    }
    return table.hasPoint == table.hasComma ? std::nullopt : std::optional(!table.has(sign));
}

double asThousands(double value)
{
    return std::round(1e9 * value) / 1e6;
}

std::optional<NumberCell> readNumberCell(std::string_view cell)
{
    const std::string_view body = trimmed(cell.substr(signLength(cell), 4), "(+-., ");
    if (cell.size() > longestNumberCell || body.empty() || !isDigit(body.front())) {
        return std::nullopt;
    }
    if (const std::optional<NumberCell> bare = bareNumberCell(cell)) {
        return bare;
    }
    std::size_t end = 1;
    while (end < cell.size() && !startsSuffix(cell.substr(end))) {
        ++end;
    }
    const std::string_view suffix = cell.substr(end);
    const bool holdsMore =
        suffix.find_first_of(",;|\t") != std::string_view::npos || std::ranges::count_if(suffix, isDigit) > 2;
    std::optional<NumberCell> number = suffix.empty() || suffix.size() > longestSuffix || holdsMore
                                           ? std::nullopt
                                           : bareNumberCell(trimmed(cell.substr(0, end), " \xC2\xA0"));
    if (number) {
        number->suffix = suffix;
    }
    return number;
}

bool isMissingValue(std::string_view cell)
{
    if (const std::optional<double> number = toNumber(cell)) {
        return !(std::abs(*number) < overloadMark);
    }
    std::string word(trimmed(cell.substr(0, 24), " ()+-*?"));
    std::ranges::transform(word, word.begin(), [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 32) : letter;
    });
    constexpr std::array<std::string_view, 12> marks{"",    "na",    "n/a",    "null",    "none",    "#n/a",
                                                     "#nv", "#num!", "#zahl!", "#div/0!", "#value!", "#wert!"};
    return std::ranges::find(marks, word) != marks.end() || word.starts_with("1.#") || word.starts_with("nan+") ||
           word.starts_with("nan-") || word.starts_with("nan ");
}

} // namespace stillcut
