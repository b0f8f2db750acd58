#pragma once

#include "core/formats/measurement/measured_table.h"

#include <string_view>

namespace stillcut {

[[nodiscard]] bool isSoundFile(std::string_view bytes);

/// Reads the channels of a sound card's recording as voltages, with a full scale of 1 V. Throws InputError if the file
/// is damaged, too long, or coded with loss.
[[nodiscard]] MeasuredTable parseSoundTable(const QByteArray& bytes);

} // namespace stillcut
