#include "core/calibration/knocked_project.h"

#include "core/calibration/set_up_record.h"
#include "core/modal/estimates.h"
#include "core/modal/set_up_dynamics.h"

namespace stillcut {
namespace {

std::optional<double> stiffnessOfRing(const Project& project, KnockPlace place, const KnockFit& fit,
                                      const Monitor& monitor)
{
    double compliance = 0;
    if (place.cutter) {
        const Holder& holder = *project.cutters[*place.cutter].holder;
        compliance = std::pow(beamOf(holder).modesAt(holder.overhang).front().deflection, 2);
    } else if (fit.isOfWall) {
        const WallAtCut wall = wallOf(project, monitor);
        for (const WallMode& mode : wall.modes) {
            compliance = mode.whole->frequency == wall.lowestFrequency() ? mode.compliance() : compliance;
        }
    } else {
        const double cut = cutPosition(project, monitor);
        compliance = std::pow(beamOf(*project.workpiece.shaft, cut).modesAt(cut).front().deflection, 2);
    }
    return compliance > leastCompliance ? std::optional(1 / compliance) : std::nullopt;
}

/// Gives the set-up after the knock to each test cut that was made on the one before it.
void keepEvidence(Project& knocked, const Project& before)
{
    if (knocked.testCuts.empty()) {
        return;
    }
    const SetUpRecord earlier = recordOf(before);
    const SetUpRecord present = recordOf(knocked);
    for (TestCut& test : knocked.testCuts) {
        SetUpRecord own = test.setUp.value_or(earlier);
        // A cut at another feed or in another material was still made on the same tool and the same part.
        const std::vector<SetUpAspect> other = differencesOf(own, earlier);
        for (const SetUpAspect aspect : aspectsOfModes) {
            own.*aspect =
                std::ranges::find_first_of(other, aspectsOfModes) == other.end() ? present.*aspect : own.*aspect;
        }
        test.setUp = own;
    }
}

} // namespace

std::vector<KnockPlace> knockPlacesOf(const Project& project)
{
    std::vector<KnockPlace> places;
    for (std::size_t i = 0; i < project.cutters.size(); ++i) {
        if (project.cutters[i].holder) {
            places.push_back({i});
        }
    }
    if (project.workpiece.shaft) {
        places.emplace_back();
    }
    return places;
}

KnockedProject knockedProject(const Project& project, KnockPlace place, const KnockHearing& hearing,
                              std::optional<double> named, const Monitor& monitor)
{
    if (place.cutter && project.cutters.at(*place.cutter).holder.value().absorber) {
        return {{KnockDoubt::DampedBar}};
    }
    KnockedProject result;
    result.expected = withPartAt(project, place, [&](const auto& part) { return expectedRingsOf(part, monitor); });
    result.choice = ownRing(hearing, result.expected, named);
    if (result.choice.doubt != KnockDoubt::None) {
        return result;
    }
    const Ring& ring = *result.choice.ring;
    const Knock heard{fourDigits(ring.frequency),
                      fourDigits(ring.dampingRatio),
                      {},
                      std::min(1.0, std::round(100 * ring.dampingSpread) / 100)};
    Project knocked = project;
    const bool isExplained = withPartAt(knocked, place, [&](auto& part) {
        // A damping ratio that was entered for the bending would otherwise stand beside the heard one.
        part.dampingRatio =
            result.expected.isOfWall(heard.frequency, heard.dampingRatio) ? part.dampingRatio : std::nullopt;
        part.knock = fitKnock(part, heard, monitor);
        result.ring = part.knock ? part.knock->ring : heard;
        result.fit = part.knock ? part.knock->fit : KnockFit();
        return part.knock.has_value();
    });
    if (!isExplained) {
        result.choice.doubt =
            ring.frequency > result.expected.possible.high ? KnockDoubt::TooHigh : KnockDoubt::NoneNear;
        return result;
    }
    keepEvidence(knocked, project);
    result.stiffness = stiffnessOfRing(knocked, place, result.fit, monitor);
    result.project = std::move(knocked);
    return result;
}

} // namespace stillcut
