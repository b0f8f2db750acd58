#pragma once

#include "core/schema/parameters.h"
#include "ui/document/document.h"

class QWidget;

namespace stillcut {

/// A labelled list, bound to the project. `get` may return −1 for none of the entries.
/// An entry that the project cannot take is explained at the list, and not applied.
[[nodiscard]] QWidget* listField(Document& document, const char* name, const QString& label, const QStringList& entries,
                                 const std::function<int(const Project&)>& get,
                                 const std::function<void(Project&, int)>& set);

/// The same for an enumeration. `locate` leads from a project, const or not, to its value.
template <class Enum, class Locate>
[[nodiscard]] QWidget* choiceField(Document& document, const char* name, const QString& label, Locate locate)
{
    return listField(
        document, name, label, labelsOf<Enum>(),
        [=](const Project& project) { return static_cast<int>(locate(project)); },
        [=](Project& project, int index) { locate(project) = static_cast<Enum>(index); });
}

[[nodiscard]] QWidget* switchField(Document& document, const QString& label,
                                   const std::function<bool(const Project&)>& get,
                                   const std::function<void(Project&, bool)>& set);

} // namespace stillcut
