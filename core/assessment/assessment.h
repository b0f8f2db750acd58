#pragma once

#include "core/stability/limits.h"

#include <algorithm>

namespace stillcut {

/// The statuses of a cut, from the best to the worst.
enum class Status {
    Stable,   ///< Nothing speaks against the cut.
    Doubtful, ///< No chatter is predicted, but there is a reason not to trust the prediction or not to run the cut.
    Unknown,  ///< The data cannot answer.
    Chatter,  ///< The model or a test cut says that it chatters.
};

/// What can speak against a cut, with the weightiest first. The comments say what a Finding's numbers then are.
enum class Reason {
    Unstable,
    RuledOutByTest, ///< The value is the depth of the test cut that chattered, and the bound is its speed.
    NothingYields,
    SpeedNotAllowed, ///< The value is the speed.
    OverPower,       ///< The value is the power that the cut takes, and the bound is the machine's.
    OverTorque,      ///< The value is the torque that the cut takes, and the bound is the machine's.
    OverInsertDepth, ///< The value is the depth, and the bound is the insert's.
    TestsContradict,
    OverRisk,     ///< The value is the chance of chatter, and the bound is the accepted risk.
    NearLimit,    ///< The bound is the depth of the boundary.
    NarrowPocket, ///< The bound is the share by which the natural frequency may be off.
    Swells,       ///< The value is the gain within one period of variation, and the bound is the most allowed.
    OutsideMeasuredBand,
    RestsOnProcessDamping,
    LighterCutChatters, ///< The value is the least depth that chatters, and the bound is where that band ends.
    Estimate,
};

struct Finding {
    Reason reason = Reason::Unstable;
    double value = 0;
    double bound = 0;
};

[[nodiscard]] constexpr Status statusOf(Reason reason)
{
    return reason == Reason::Unstable || reason == Reason::RuledOutByTest ? Status::Chatter : Status::Doubtful;
}

/// The judgement of one cut. Only an Assessor makes one, and everything else shows it.
struct Assessment {
    Cut cut;
    std::vector<Finding> findings; ///< There is at most one for each reason, and they are in the order of Reason.
    SpeedLimits limits;            ///< These are the model's limits at the cut's speed, held constant.
    std::optional<double> chatterProbability;

    [[nodiscard]] Status status() const
    {
        Status worst = Status::Stable;
        for (const Finding& finding : findings) {
            worst = std::max(worst, statusOf(finding.reason));
        }
        return worst;
    }

    /// Whether the status is stable or doubtful. Scripts read this as `stable`.
    [[nodiscard]] bool isFreeOfChatter() const { return status() <= Status::Doubtful; }

    [[nodiscard]] bool has(Reason reason) const
    {
        return std::any_of(findings.begin(), findings.end(), [=](const Finding& one) { return one.reason == reason; });
    }

    /// Whether the cut asks more than the machine or the insert allows.
    [[nodiscard]] bool isOverloaded() const
    {
        return has(Reason::SpeedNotAllowed) || has(Reason::OverPower) || has(Reason::OverTorque) ||
               has(Reason::OverInsertDepth);
    }

    /// Puts the finding in its place, unless there is one with that reason already.
    void add(Finding finding)
    {
        const auto place = std::partition_point(findings.begin(), findings.end(),
                                                [&](const Finding& one) { return one.reason < finding.reason; });
        if (place == findings.end() || place->reason != finding.reason) {
            findings.insert(place, finding);
        }
    }
};

} // namespace stillcut
