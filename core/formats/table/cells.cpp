#include "core/formats/table/cells.h"

#include "core/text/files.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace stillcut {

std::size_t digitsAtStart(std::string_view text)
{
    std::size_t count = 0;
    while (count < text.size() && isDigit(text[count])) {
        ++count;
    }
    return count;
}

std::string_view trimmed(std::string_view text, std::string_view blanks)
{
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

QString toText(std::string_view text)
{
    return decodedText(text.substr(0, 4000));
}

std::optional<double> toNumber(std::string_view cell)
{
    std::array<char, 64> digits{};
    std::size_t length = 0;
    if (cell.starts_with('+')) {
        cell.remove_prefix(1);
    }
    for (; !cell.empty() && length < digits.size(); ++length) {
        constexpr std::string_view typesetMinus = "\xE2\x88\x92";
        const bool isMinus = cell.starts_with(typesetMinus);
        const char character = isMinus ? '-' : cell.front();
        digits[length] =
            // Fortran writes exponents with D.
            character == ',' ? '.' : (character == 'D' || character == 'd' ? 'e' : character);
        cell.remove_prefix(isMinus ? typesetMinus.size() : 1);
    }
    double value = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + length, value);
    const bool whole = cell.empty() && result.ec == std::errc() && result.ptr == digits.data() + length;
    return whole ? std::optional(value) : std::nullopt;
}

std::string_view takeUntil(std::string_view& rest, char separator)
{
    const std::string_view piece = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
    return piece;
}

} // namespace stillcut
