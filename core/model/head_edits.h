#pragma once

#include "core/model/project.h"

namespace stillcut {

/// Inserts a copy of a cutter next to it, with the same share in every shared mode. All cutters are then evenly spaced.
inline void copyCutter(Project& project, std::size_t index)
{
    const auto offset = static_cast<std::ptrdiff_t>(index);
    project.cutters.insert(project.cutters.begin() + offset, Cutter(project.cutters[index]));
    for (Cutter& cutter : project.cutters) {
        cutter.position.reset();
    }
    for (SharedMode& shared : project.sharedModes) {
        shared.shape.insert(shared.shape.begin() + offset, double{shared.shape[index]});
    }
}

/// Removes a cutter and its share in every shared mode. If no cutter has a position of its own, the rest are spaced
/// evenly again. Otherwise they stay where they are.
inline void removeCutter(Project& project, std::size_t index)
{
    const auto offset = static_cast<std::ptrdiff_t>(index);
    const bool placed =
        std::ranges::any_of(project.cutters, [](const Cutter& cutter) { return cutter.position.has_value(); });
    for (std::size_t i = 0; placed && i < project.cutters.size(); ++i) {
        project.cutters[i].position = project.positionOf(i);
    }
    project.cutters.erase(project.cutters.begin() + offset);
    for (SharedMode& shared : project.sharedModes) {
        shared.shape.erase(shared.shape.begin() + offset);
    }
}

} // namespace stillcut
