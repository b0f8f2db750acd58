#pragma once

#include "core/assessment/deflection.h"
#include "core/stability/limits/limits.h"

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
    RuledOutByTest, ///< The value is the learnt chance of chatter, or zero if it has not been worked out.
    BarTooWide,     ///< The value is the narrowest bore that the holder can enter, and the bound is the bore.
    BarTooShort,    ///< The value is the reach that the cut needs, and the bound is the overhang.
    BladeTooThick,  ///< The value is the blade's thickness, and the bound is the width of the groove.
    TailstockInTheWay,
    ModeAboveBand,    ///< The bound is the top of the measured band.
    ModeBelowBand,    ///< The bound is the bottom of the measured band.
    ModeBetweenLines, ///< The numbers are those of TooFewLines.
    Whirl,            ///< The value is the speed, and the bound is the highest that is safe.
    OverWorkholding,  ///< The value is the speed, and the bound is the most that chuck and part allow.
    NothingYields,
    SpeedNotAllowed, ///< The value is the speed. An assumed bound is a cutting speed.
    OverPower,       ///< The value is the power that the cut takes, and the bound is the machine's.
    OverTorque,      ///< The value is the torque that the cut takes, and the bound is the machine's.
    OverInsertDepth, ///< The value is the depth, and the bound is the insert's.
    OverDeflection,  ///< The value is the deflection, and the bound is the most allowed.
    OverTolerance,   ///< The value is the size of the error in diameter, and the bound is the tolerance.
    TestsContradict,
    ChatteredBefore, ///< The value is the depth of a test that chattered on another set-up, and the bound is its speed.
    UnusualStiffness, ///< The value is the static stiffness of a measured curve.
    BandEndsEarly,  ///< The value is how many times lower an unseen mode may put the limit, and the bound is the top of
                    ///< the band.
    BandStartsLate, ///< The numbers are the same for the bottom of the band.
    TooFewLines,    ///< The value is the frequency of the peak, and the bound is the spacing of lines that it needs.
    SpikeInCurve,   ///< The value is the frequency of the spike.
    ChannelDelay,   ///< The value is the delay of the response against the force.
    OverRisk,       ///< The value is the chance of chatter, and the bound is the accepted risk.
    NearLimit,      ///< The bound is the depth of the boundary.
    NarrowPocket,   ///< The bound is the share by which the natural frequency may be off.
    Swells,         ///< The value is the gain within one period of variation, and the bound is the most allowed.
    OutsideMeasuredBand,
    RestsOnProcessDamping,
    LighterCutChatters, ///< The value is the least depth that chatters, and the bound is where that band ends.
    SlenderTool,        ///< The value is the overhang in diameters, and the bound is the usual limit.
    SlenderWorkpiece,   ///< The value is a free length in diameters, and the bound is the usual limit.
    Estimate,           ///< The value is the number of test cuts that have corrected it.
};

struct Finding {
    Reason reason = Reason::Unstable;
    double value = 0;
    double bound = 0;
    bool isAssumed = false; ///< Whether the bound is one that the program assumes, since the project gives none.
};

[[nodiscard]] constexpr Status statusOf(Reason reason)
{
    if (reason <= Reason::RuledOutByTest) {
        return Status::Chatter;
    }
    return reason <= Reason::ModeBetweenLines ? Status::Unknown : Status::Doubtful;
}

/// The judgement of one cut. Only an Assessor makes one, and everything else shows it.
struct Assessment {
    Cut cut;
    std::vector<Finding> findings; ///< There is at most one for each reason, and they are in the order of Reason.
    SpeedLimits limits;            ///< These are the model's limits at the cut's speed, held constant.
    std::optional<double> chatterProbability;
    std::optional<Deflection> deflection; ///< It is known wherever the mean force is.
    /// For an estimate with a chance of chatter, the range of depths in which chatter is likely to begin at this speed.
    /// An end that lies beyond what the insert can cut is infinite.
    std::optional<Interval> onset;
    /// With test cuts, the depths at this speed whose learnt chance of chatter is above one half.
    std::optional<std::vector<Interval>> learntChatter;
    bool isConfirmed = false; ///< The cut is within the accepted risk, and a test at least as deep was stable.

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

    /// Whether a measurement does not reach the mode, so that the model can show chatter but never rule it out.
    [[nodiscard]] bool missesMode() const
    {
        return has(Reason::ModeAboveBand) || has(Reason::ModeBelowBand) || has(Reason::ModeBetweenLines);
    }

    /// Whether a measurement leaves out flexibility that may set the limit.
    [[nodiscard]] bool mayMissMode() const
    {
        return missesMode() || has(Reason::BandEndsEarly) || has(Reason::BandStartsLate);
    }

    /// Whether the set-up bends too far in this cut, or may whirl.
    [[nodiscard]] bool isTooFlexible() const
    {
        return has(Reason::OverDeflection) || has(Reason::OverTolerance) || has(Reason::Whirl);
    }

    /// Whether the cut asks more than the machine, the insert or the stiffness of the set-up allows.
    [[nodiscard]] bool isOverloaded() const
    {
        return has(Reason::SpeedNotAllowed) || has(Reason::OverPower) || has(Reason::OverTorque) ||
               has(Reason::OverInsertDepth) || has(Reason::OverWorkholding) || isTooFlexible();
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

    /// Joins the findings of several places. Of two on a limit that has been passed, the one further over it stays.
    void addWorst(Finding finding)
    {
        const bool passesLimit = (finding.reason >= Reason::OverPower && finding.reason <= Reason::OverTolerance) ||
                                 finding.reason == Reason::Whirl || finding.reason == Reason::OverWorkholding ||
                                 finding.reason == Reason::SlenderWorkpiece;
        std::erase_if(findings, [&](const Finding& one) {
            return passesLimit && one.reason == finding.reason && one.value * finding.bound < finding.value * one.bound;
        });
        add(finding);
    }
};

} // namespace stillcut
