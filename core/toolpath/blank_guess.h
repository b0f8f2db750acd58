#pragma once

// The blank that a program seems to expect. Its first pass is taken to cut as deep as the next one.

#include "core/model/project.h"
#include "core/toolpath/strokes.h"

namespace stillcut {

/// The radius of the hole in which the program starts to work from the inside, if it ever does.
[[nodiscard]] std::optional<double> guessedHole(std::span<const Move> moves, std::span<const Stroke> strokes);

/// It has the diameter of the project's workpiece wherever the moves fit that.
[[nodiscard]] Blank guessedBlank(std::span<const Move> moves, std::span<const Stroke> strokes, const Project& project);

} // namespace stillcut
