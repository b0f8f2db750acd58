#pragma once

// The changes to a set-up that a shop could make, by the steps in which tools are sold.

#include "core/model/project.h"

namespace stillcut {

/// The kinds of change, with the easiest first. The comments say what a change's value then is.
enum class ChangeKind {
    Feed,          ///< The new feed.
    Overhang,      ///< The new overhang of the first holder. Those of other cutters change in proportion.
    StickOut,      ///< The length by which the workpiece goes further into the chuck.
    NoseRadius,    ///< The new radius.
    EnteringAngle, ///< The new angle.
    Tailstock,
    SplitSleeve,    ///< It replaces the set screws that hold a bar.
    SpeedVariation, ///< The amplitude in rpm.
    HolderSize,     ///< The new size of every holder.
    SteadyRest,     ///< Its distance from the headstock.
    FollowRest,     ///< The distance by which it trails the tool.
    CarbideBar,
    DampedBar,
};

struct SetUpChange {
    ChangeKind kind = ChangeKind::Feed;
    double value = 0;
    double period = 0; ///< Only a speed variation has one.
};

[[nodiscard]] Project changed(Project project, const SetUpChange& change);

/// The changes that suit the project, in groups of one kind and direction. The least change of a group comes first.
[[nodiscard]] std::vector<std::vector<SetUpChange>> possibleChanges(const Project& project);

/// The widest variation of up to a fifth of the speed that the machine can run and that stays below `topRpm`.
[[nodiscard]] std::optional<SetUpChange> possibleVariation(const Project& project, double topRpm);

/// Whether a groove cuts the workpiece through. That of a blade does, unless it has an end diameter.
[[nodiscard]] bool isPartingOff(const Project& project);

} // namespace stillcut
