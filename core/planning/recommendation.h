#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/load.h"
#include "core/numerics/monitor.h"
#include "core/planning/remedies.h"

#include <optional>
#include <vector>

namespace stillcut {

/// A cut that the Assessor allows the program to propose, and that keeps the project's margin or risk.
struct Proposal {
    double rpm = 0;
    double depth = 0; ///< A planned depth is a whole number of hundredths of a millimetre.
    double removalRate = 0;
    Bound limitedBy = Bound::Chatter;
    Assessment assessment;
};

struct Recommendation {
    /// The best cut comes first, and distinct alternatives follow. The list is empty if nothing qualifies.
    std::vector<Proposal> proposals;
    /// If chatter or deflection speaks against today's cut, or nothing qualifies, these changes to the set-up would
    /// help.
    std::vector<Remedy> remedies;
    Assessment today;
    /// Whether today's cut could itself be a proposal.
    bool todayQualifies = false;
    /// If today's cut does not qualify, these are the nearest cuts that do, at its depth and at its speed.
    std::optional<Proposal> speedFix;
    std::optional<Proposal> depthFix;
};

/// The cut to run, if there is one. The width of a groove is that of its insert, so there only the speed can change.
[[nodiscard]] std::optional<Assessment> cutToRun(const Recommendation& result, const Project& project);

/// The speeds that a recommendation searches. With no top speed given they end at twice the project's. They start at
/// the least speed that an estimate assumes, unless that would leave hardly any or a slower test cut was stable.
[[nodiscard]] Interval searchedSpeeds(const Project& project);

/// The cuts with the highest removal rate, under the project's planning settings. A project that sets a risk must have
/// its uncertainty or test cuts, or be an estimate.
[[nodiscard]] Recommendation recommend(const Project& project, const Monitor& monitor = {});

/// For each speed, the deepest cut that qualifies, if one does.
[[nodiscard]] std::vector<std::optional<Proposal>> deepestCuts(const Project& project, const std::vector<double>& rpms,
                                                               const Monitor& monitor = {});

} // namespace stillcut
