#pragma once

#include "core/model/project.h"

#include <QByteArray>
#include <QJsonObject>
#include <QStringList>

namespace stillcut {

inline constexpr int projectFormatVersion = 1;

struct LoadedProject {
    Project project;
    /// What had to be assumed, for the user to see.
    QStringList assumptions;
    /// The canonical paths of the files that were read besides the project's own.
    QStringList measurementFiles;
    /// What is doubtful about those files.
    QStringList warnings;
};

/// Throws InputError with the file, the path of the key, the value found and what is allowed.
[[nodiscard]] LoadedProject loadProject(const QString& path);

/// The same for the bytes of a file. Measurement files are looked for from `folder`.
[[nodiscard]] LoadedProject parseProject(QByteArray bytes, const QString& folder = {});

/// The same for JSON that is already parsed.
[[nodiscard]] LoadedProject readProject(const QJsonObject& json, const QString& folder);

/// The text of a project file, with measured data embedded.
[[nodiscard]] QByteArray formatProject(const Project& project);

/// The text of a file that has the members of `heading`, and only these top-level keys of the project.
[[nodiscard]] QByteArray formatPartOfProject(const Project& project, const QStringList& keys, QJsonObject heading);

} // namespace stillcut
