#pragma once

#include "core/diagnosis/knock/rings.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The sound of one knock near the pitch of a ring, with the decay that was fitted to it.
[[nodiscard]] Chart ringChart(const SoundClip& clip, const Ring& ring, const ChartRequest& request);

} // namespace stillcut
