#pragma once

// The pieces of text that all measurement formats are made of.

#include <QString>

#include <optional>
#include <string_view>
#include <vector>

namespace stillcut {

[[nodiscard]] std::string_view trimmed(std::string_view text, std::string_view blanks = " \t\"");

/// A label in UTF-8 or else Latin-1, cut to a length that no real one reaches.
[[nodiscard]] QString toText(std::string_view text);

/// The whole cell as a number, with a decimal point or comma and an exponent in E or D. It may be infinite or NaN.
[[nodiscard]] std::optional<double> toNumber(std::string_view cell);

/// Removes the text up to the first `separator` from `rest`, and returns it.
std::string_view takeUntil(std::string_view& rest, char separator);

} // namespace stillcut
