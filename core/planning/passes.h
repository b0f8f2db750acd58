#pragma once

// Settings that keep a whole pass clear of chatter, and the passes that remove a stock.

#include "core/assessment/assessment.h"
#include "core/planning/pass_profile.h"

namespace stillcut {

/// A proposed pass. Its depth is a whole number of hundredths of a millimetre.
struct Pass {
    double depth = 0;
    std::vector<PassSegment> segments; ///< In cutting order.
    double time = 0;
    Assessment assessment; ///< It holds the findings of every place along the pass.
};

inline constexpr std::size_t mostPasses = 60;

struct PassPlan {
    PassProfile profile;
    /// The assessment of a pass at the project's own depth and speed.
    Assessment present;
    /// The one setting that removes most in a given time, for the first pass.
    std::optional<Pass> single;
    /// Up to three settings, if they remove clearly more, or if no single one works.
    std::optional<Pass> schedule;
    /// The passes that remove the allowance. There are none if no allowance is given, or if no split was found.
    std::vector<Pass> passes;
};

[[nodiscard]] PassPlan planPasses(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
