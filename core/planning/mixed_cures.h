#pragma once

#include "core/planning/trial.h"

namespace stillcut {

/// A thin wall often needs several cures at once. This is the least mix of a wrap, a smaller nose, less length out of
/// the chuck and a slower speed that makes the cut a proposal.
[[nodiscard]] std::optional<Trial> mixOfCures(const Project& project, const std::vector<std::vector<Edit>>& groups,
                                              const TryEdits& tried, bool mayCutLess);

} // namespace stillcut
