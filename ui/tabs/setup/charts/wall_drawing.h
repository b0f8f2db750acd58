#pragma once

#include "ui/tabs/setup/charts/setup_drawing.h"

namespace stillcut {

/// Adds to the drawing of a set-up what a wall needs: a view of a tube from its end, and the mode in which the tube or
/// a disc rings, if that is the weak part. The tool is at `cut`.
void addWallViews(SetupDrawing& drawing, const Shaft& shaft, double cut, const std::optional<WeakPart>& weak);

} // namespace stillcut
