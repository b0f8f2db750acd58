#pragma once

// How the draft of a job form starts, and how it becomes a project.

#include "core/formats/recording/listening.h"
#include "core/model/blank.h"
#include "core/model/project.h"
#include "ui/shell/start_page.h"

namespace stillcut {

/// The project with which the form of a way starts.
[[nodiscard]] Project startOf(Way way, UnitSystem units);

/// Judges a recording at the nearest speed at which that can be done.
[[nodiscard]] Listening listenAt(const QString& path, double rpm, const Monitor& monitor);

/// That the job chatters is the first thing known about the real lathe, so it is logged as a test cut.
[[nodiscard]] Project withChatterLogged(Project project, const QString& recording, const Monitor& monitor);

/// Nobody has given a speed or a depth, so the best cut takes their place. A groove keeps its width.
[[nodiscard]] Project withBestCut(Project project, const Monitor& monitor);

struct FoundBlank {
    Blank blank;
    bool isGuess = false;
};

/// The blank on which a program is checked in this project, unless it cuts nothing.
[[nodiscard]] std::optional<FoundBlank> blankFor(const QString& path, const Project& project, const Monitor& monitor);

/// The check takes the workpiece as its blank only if that suits the program. Otherwise what the user has entered is
/// made the blank outright. It is never shorter than the program needs, since a cut beyond its end would go unjudged.
[[nodiscard]] Project withBlank(Project project, const QString& path, const Blank& suggested, const Monitor& monitor);

/// The sizes of the workpiece with which a form starts.
[[nodiscard]] Blank usualBlank(UnitSystem units);

/// Fills in the sizes that are still those of `untouched`, and keeps those that the user has entered.
void takeBlank(Project& project, const Blank& blank, const Blank& untouched);

} // namespace stillcut
