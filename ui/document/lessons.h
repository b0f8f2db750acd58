#pragma once

#include "core/model/project.h"

#include <QList>
#include <QString>

namespace stillcut {

/// One classroom lesson from resources/lessons.json, in the user's language.
struct Lesson {
    QString title;
    QString text; ///< The text tells the learner what to drag and what to watch.
    Project project;
    QString tab;   ///< The key of the tab that the lesson opens.
    int view = -1; ///< The entry to select in the opened tab's list of views, or −1 to select none.
};

[[nodiscard]] QList<Lesson> lessons();
/// Their titles alone, which are quicker to get.
[[nodiscard]] QStringList lessonTitles();

} // namespace stillcut
