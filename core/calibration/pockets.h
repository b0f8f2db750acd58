#pragma once

#include "core/stability/limits/limits.h"

namespace stillcut {

/// So many speeds to a lobe find its floor to within 1 %.
inline constexpr double samplesPerLobe = 24;

/// The depths up to `ceiling` that chatter at any of these speeds, in rising order. Speeds that span a whole lobe meet
/// every phase, so the robust limit then holds for them.
[[nodiscard]] std::vector<Interval> unstableWithin(const RegenerativeLoop& loop, const LimitSolver& solver,
                                                   Interval rpm, double ceiling);

/// Adds the depths that chatter at two neighbouring speeds, and those that a band of chatter crosses between them.
void addSwept(std::vector<Interval>& unsafe, const std::vector<Interval>& a, const std::vector<Interval>& b);

} // namespace stillcut
