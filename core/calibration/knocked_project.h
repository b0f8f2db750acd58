#pragma once

// Puts a knock into a project.

#include "core/diagnosis/knock/own_ring.h"
#include "core/model/project.h"

namespace stillcut {

/// A part that can be knocked on: the holder of a cutter, or without one the workpiece.
struct KnockPlace {
    std::optional<std::size_t> cutter;

    bool operator==(const KnockPlace&) const = default;
};

/// The parts of a project that are known by their dimensions, with the tools first.
[[nodiscard]] std::vector<KnockPlace> knockPlacesOf(const Project& project);

/// Calls `visit` with the holder or the shaft of a place, and returns its result.
template <class AnyProject, class Visit>
auto withPartAt(AnyProject& project, KnockPlace place, const Visit& visit)
{
    return place.cutter ? visit(project.cutters.at(*place.cutter).holder.value())
                        : visit(project.workpiece.shaft.value());
}

struct KnockedProject {
    RingChoice choice;
    ExpectedRings expected;
    std::optional<Project> project; ///< It has the knock, and is empty if there is a doubt.
    Knock ring;                     ///< The knock as the project has it.
    KnockFit fit;
    std::optional<double> stiffness; ///< That of the mode that rang, at the cut. A part may be rigid there.
};

/// Fits the part at a place to its ring. The lathe is as it was, so the test cuts that were made on it still count.
[[nodiscard]] KnockedProject knockedProject(const Project& project, KnockPlace place, const KnockHearing& hearing,
                                            std::optional<double> named = {}, const Monitor& monitor = {});

} // namespace stillcut
