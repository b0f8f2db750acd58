#pragma once

// What tells a MAT-file from other files. Every build has this, even one that cannot read them.

#include <string_view>

namespace stillcut {

constexpr std::size_t matHeaderSize = 128;

/// Whether the bytes start with the header of a MAT-file of level 4, 5 or later.
[[nodiscard]] bool isMatlabFile(std::string_view bytes);

[[nodiscard]] bool hasLevel5Header(std::string_view bytes);

/// The size of the level 4 variable with which the bytes start, or zero if they start with none.
[[nodiscard]] std::size_t oldVariableSize(std::string_view bytes);

/// Throws InputError, which calls the file damaged, unless the condition holds.
void requireOfMat(bool holds);

/// The 32-bit word with this index. Throws InputError if the bytes end before it.
[[nodiscard]] std::size_t matWordAt(std::string_view bytes, std::size_t index, bool isBigEndian = false);

} // namespace stillcut
