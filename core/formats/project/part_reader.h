#pragma once

// Reads the parts that a project knows by their dimensions, and fits each to its knock.

#include "core/formats/project/json_reader.h"

namespace stillcut {

/// The `axis` of a mode, a measurement or a knock, which excludes `angle_deg`.
[[nodiscard]] std::optional<MachineAxis> readAxis(const JsonReader& owner);

[[nodiscard]] Holder readHolder(const JsonReader& json);
[[nodiscard]] Shaft readShaft(const JsonReader& json);

} // namespace stillcut
