#pragma once

#include "core/formats/measurement/record.h"

#include <string_view>

namespace stillcut {

[[nodiscard]] bool isUniversalFile(std::string_view bytes);

/// Reads the measured functions (datasets 58 and 58b) of a Universal File, with the units of its dataset 164. Throws
/// InputError, which names the line.
[[nodiscard]] std::vector<Record> parseUniversalFile(std::string_view bytes);

} // namespace stillcut
