#pragma once

#include "core/formats/measurement/record.h"

#include <string_view>

namespace stillcut {

[[nodiscard]] bool isLabviewFile(std::string_view text);

/// The channels of a LabVIEW measurement file, given as normalised text. Its segments are joined end to end.
/// Throws InputError with the line.
[[nodiscard]] std::vector<Record> parseLabviewFile(std::string_view text);

} // namespace stillcut
