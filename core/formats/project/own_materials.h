#pragma once

// The file of a material that the user has fitted and named.

#include "core/formats/project/json_reader.h"
#include "core/schema/project_edits.h"

namespace stillcut {

[[nodiscard]] QByteArray formatMaterial(const OwnMaterial& material);
/// Throws InputError with the key.
[[nodiscard]] OwnMaterial readOwnMaterial(const JsonReader& json);

} // namespace stillcut
