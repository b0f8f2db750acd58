#pragma once

// The edits of a job that a shop could make, by the steps in which tools are sold.

#include "core/model/project.h"

namespace stillcut {

/// The kinds of edit, with the one that costs the shop least first. The comments say what an edit's value then is.
enum class EditKind {
    Speed,         ///< The new speed.
    Depth,         ///< The new depth of cut.
    Feed,          ///< The new feed.
    Overhang,      ///< The new overhang of the first holder. Those of other cutters change in proportion.
    StickOut,      ///< The length by which the workpiece goes further into the chuck.
    NoseRadius,    ///< The new radius.
    EnteringAngle, ///< The new angle.
    Tailstock,
    DampingWrap,    ///< The damping ratio of the wall under a wrap or with a plug.
    SplitSleeve,    ///< It replaces the set screws that hold a bar.
    SpeedVariation, ///< The amplitude in rpm.
    HolderSize,     ///< The new size of every holder.
    SteadyRest,     ///< Its distance from the headstock.
    FollowRest,     ///< The distance by which it trails the tool.
    CarbideBar,
    DampedBar,
};

struct Edit {
    EditKind kind = EditKind::Feed;
    double value = 0;
    double period = 0; ///< Only a speed variation has one.

    [[nodiscard]] bool changesSetUp() const { return kind > EditKind::Depth; }
};

[[nodiscard]] Project edited(Project project, const Edit& edit);

/// The edits of the set-up that suit the project and can be built, in groups of one kind and direction. The least edit
/// of a group comes first.
[[nodiscard]] std::vector<std::vector<Edit>> possibleEdits(const Project& project);

/// The widest variation of up to a fifth of the speed that the machine can run and that stays within `allowed`.
[[nodiscard]] std::optional<Edit> possibleVariation(const Project& project, Interval allowed);

/// A tool that goes down a bore or a groove stays so far clear of the face at its mouth.
inline constexpr double roomAtFace = 2e-3;
/// The room that the holder of a tool needs between its tip and the jaws of the chuck.
inline constexpr double roomAtJaws = 10e-3;
/// The room between the tip of a tool and the middle of a steady rest, which is wider than its rollers.
inline constexpr double roomAtRest = 25e-3;

/// Whether a groove cuts the workpiece through. That of a blade does, unless it has an end diameter.
[[nodiscard]] bool isPartingOff(const Project& project);

} // namespace stillcut
