#pragma once

#include "core/model/project.h"

#include <QStringList>

namespace stillcut {

/// The names of the files in resources/examples, in the order of the menu.
[[nodiscard]] QStringList exampleNames();

/// The name of an example's project in the user's language, which is quicker to get than the project.
[[nodiscard]] QString exampleTitle(const QString& name);

/// Loads an example, with its name and notes in the user's language.
[[nodiscard]] Project example(const QString& name);

/// Translates the project's name and notes into the user's language, where they are still those of an example.
[[nodiscard]] Project retranslated(Project project);

/// Removes what the project still has from an example: its name, its notes and its material.
[[nodiscard]] Project withoutExampleContent(Project project);

} // namespace stillcut
