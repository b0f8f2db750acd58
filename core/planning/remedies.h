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
    /// The chance that this cut chatters all the same. It is known for an estimate that carries the cut.
    std::optional<double> chance;

    /// Whether it carries the cut with so much room that the errors of an estimate will seldom undo that.
    [[nodiscard]] bool isSafe() const { return carriesCut && chance.value_or(0) < 0.25; }
};

struct Remedy {
    SetUpChange change;
    Capacity capacity;
};

struct Remedies {
    Capacity today;
    /// The changes that help. Those that carry the project's cut safely come first, then those that just carry it, and
    /// within each class those that remove most.
    std::vector<Remedy> ranked;
    /// The share of the model's limits that is left once they agree with the test cuts.
    double testedShare = 1;
    /// A frequency at which a test cut was heard to chatter, and which the model cannot explain.
    std::optional<double> strangePitch;

    /// Whether the model had to be made so much worse that the cause of the chatter probably lies outside it.
    [[nodiscard]] bool missesCause() const { return testedShare < 0.2; }
};

/// A speed variation takes seconds to judge, and every other change a few milliseconds.
enum class Variations { Skip, Try };

/// Test cuts and a bound on the risk are left out, since they belong to the set-up as it is. Test cuts that found it
/// worse than the model make every changed set-up worse by as much.
[[nodiscard]] Remedies remediesFor(const Project& project, Variations variations, const Monitor& monitor = {});

/// The same for the caller's own changes, in groups as `possibleChanges` gives them.
[[nodiscard]] Remedies remediesAmong(const std::vector<std::vector<SetUpChange>>& groups, const Project& project,
                                     Variations variations, const Monitor& monitor = {});

/// The project after one of these changes. The change sets the test cuts aside, so an estimate keeps what they have
/// shown as a lower damping. Otherwise the changed project would promise more than the ranking did.
[[nodiscard]] Project remedied(const Project& project, const SetUpChange& change, const Remedies& remedies);

} // namespace stillcut
