#pragma once

// Single designs on a detuning curve. Every cutter of a project that is passed here must have modes of its own.

#include "core/stability/detuning/detuning.h"

namespace stillcut {

/// Returns the ratio of the cutter that differs most from the first one, with the robust limit of the head as it is.
[[nodiscard]] Evaluation presentDesign(const Project& project, DetunedProperty means, const Monitor& monitor = {});

/// Returns the project moved to this ratio on the curve. Its modes are rounded, so that the noise of scaling them does
/// not show in a form or a file.
[[nodiscard]] Project designAt(const Project& project, const Detuning& detuning, double ratio);

/// Returns the head with all its ratios at 1, and without the parts of the project that cannot change a detuning
/// curve. The designs on one curve share this value, so it tells whether a curve can be used again.
[[nodiscard]] Project equalDesign(const Project& project, DetunedProperty means);

} // namespace stillcut
