#pragma once

// The materials that the user has fitted and named. Each is a small JSON file that can be shared.

#include "core/schema/project_edits.h"

#include <QStringList>

namespace stillcut {

[[nodiscard]] QByteArray formatMaterial(const OwnMaterial& material);
/// Throws InputError with the file and the key.
[[nodiscard]] OwnMaterial loadMaterial(const QString& path);

/// The folder in which the window keeps them.
[[nodiscard]] QString materialFolder();
/// The file in that folder for a material of this name.
[[nodiscard]] QString materialPath(const QString& name);
/// Writes the material to its file there. Throws InputError.
void keepMaterial(const OwnMaterial& material);
/// The materials in that folder. Why a file could not be read is added to `problems`.
[[nodiscard]] std::vector<OwnMaterial> keptMaterials(QStringList& problems);

} // namespace stillcut
