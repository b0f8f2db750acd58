#pragma once

#include "core/formats/measurement/record.h"

#include <string_view>

namespace stillcut {

[[nodiscard]] bool isLabviewFile(std::string_view text);

/// Reads the channels of a LabVIEW measurement file from normalised text, and joins its segments end to end. Throws
/// InputError, which names the line.
[[nodiscard]] std::vector<Record> parseLabviewFile(std::string_view text);

} // namespace stillcut
