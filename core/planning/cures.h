#pragma once

// The one list of what to do about a cut: changes to the set-up, and changes to the speed or the depth alone.

#include "core/planning/recommendation.h"

#include <variant>

namespace stillcut {

/// A change to the set-up, or another cut on the set-up as it is.
using Cure = std::variant<Remedy, Proposal>;

struct Cures {
    Remedies remedies;
    Assessment today;
    /// Whether today's cut keeps the project's margin and risk of chatter, and the limits of deflection, whirl and fit.
    bool isSound = false;
    /// First come those that keep today's depth, then another depth, and then the changes that are not enough alone. A
    /// speed variation is the last of its class, since not every control can do it and it is worked out later.
    std::vector<Cure> ranked;
};

[[nodiscard]] Cures curesFor(const Project& project, Variations variations, const Monitor& monitor = {});

/// Whether the cure leaves a sound cut without any further change.
[[nodiscard]] bool isEnough(const Cure& cure);

[[nodiscard]] Project cured(Project project, const Cure& cure, const Remedies& remedies);

} // namespace stillcut
