#pragma once

// Which part of a set-up would vibrate in chatter, and how it would bend. This says nothing of whether a cut chatters.

#include "core/modal/beam.h"
#include "core/modal/wall/wall.h"
#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

enum class SetUpPart { Tool, Workpiece };

struct WeakPart {
    SetUpPart part = SetUpPart::Tool;
    /// The mode that yields most at the cut. A part that is not known by its dimensions has only its frequency.
    BeamShape shape;
    /// Whether the other part would chatter at less than twice the depth, so that both matter.
    bool hasRival = false;
    /// If the workpiece rings as a wall or a disc, this is that mode, and the shape has only its frequency.
    std::shared_ptr<const RevolvedBody> body;
    const RevolvedMode* ringing = nullptr;
};

/// The part that has the lower robust limit when the other is taken as rigid, or the one that yields more if neither
/// would chatter at a depth that the insert can cut. It is empty if nothing is flexible.
[[nodiscard]] std::optional<WeakPart> weakPartOf(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
