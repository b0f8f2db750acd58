#pragma once

// What to change when a job chatters. Each possible change is made to a copy of the project and judged there.

#include "core/assessment/load.h"
#include "core/numerics/monitor.h"
#include "core/planning/set_up_changes.h"

namespace stillcut {

/// What a set-up allows at the project's speed or, if that is not allowed, at the nearest one that is.
struct Capacity {
    double rpm = 0;
    double depth = 0; ///< The deepest cut that may be proposed with the project's margin, or zero if there is none.
    double removalRate = 0;
    Bound limitedBy = Bound::Chatter;
    double robustLimit = 0;
    /// Whether the project's own cut keeps the margin from chatter and the limits of deflection, whirl and fit.
    bool carriesCut = false;
};

struct Remedy {
    SetUpChange change;
    Capacity capacity;
};

struct Remedies {
    Capacity today;
    /// The changes that help. Those that carry the project's cut come first, and then those that remove most.
    std::vector<Remedy> ranked;
};

/// A speed variation takes seconds to judge, and every other change a few milliseconds.
enum class Variations { Skip, Try };

/// Test cuts and a bound on the risk are left out, since they belong to the set-up as it is. Test cuts that found it
/// worse than the model make every changed set-up worse by as much.
[[nodiscard]] Remedies remediesFor(const Project& project, Variations variations, const Monitor& monitor = {});

} // namespace stillcut
