#pragma once

#include "core/model/project.h"

#include <QList>
#include <QString>

namespace stillcut {

/// From resources/lessons.json, in the user's language.
struct Lesson {
    QString title;
    QString text; ///< What to drag and what to watch.
    Project project;
    QString widget; ///< The name of a widget on the tab to open.
    int view = -1;  ///< The entry of that tab's list of views, if it has one.
};

[[nodiscard]] QList<Lesson> lessons();

} // namespace stillcut
