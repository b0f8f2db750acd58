#pragma once

// These helpers split and convert the text of which all tables and measurement formats are made.

#include <QByteArray>
#include <QString>

#include <optional>
#include <string_view>
#include <vector>

namespace stillcut {

[[nodiscard]] inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

[[nodiscard]] inline QByteArray copyOf(std::string_view bytes)
{
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

[[nodiscard]] constexpr bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

[[nodiscard]] std::size_t digitsAtStart(std::string_view text);

[[nodiscard]] std::string_view trimmed(std::string_view text, std::string_view blanks = " \t\"");

/// Decodes a label as UTF-8, or else as Windows-1252. It is cut to a length that no real label reaches.
[[nodiscard]] QString toText(std::string_view text);

/// Reads a whole cell as a number, with a decimal point or comma and an exponent in E or D, or returns nothing if it is
/// not one. The number may be infinite or NaN.
[[nodiscard]] std::optional<double> toNumber(std::string_view cell);

/// Removes the text up to the first `separator` from `rest`, and returns it.
std::string_view takeUntil(std::string_view& rest, char separator);

} // namespace stillcut
