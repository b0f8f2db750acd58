#include "core/planning/pass_assessment.h"

#include "core/assessment/assessor.h"
#include "core/assessment/load.h"
#include "core/numerics/parallel.h"

#include <atomic>

namespace stillcut {
namespace {

/// The survey has already covered what lies between the places, so a dozen steps suffice to collect the findings.
constexpr std::size_t judgedSteps = 12;

struct Spot {
    double place = 0;
    SpeedSetting speed;
};

std::vector<Spot> spotsOf(const PassPath& path, const std::vector<PassSegment>& segments)
{
    std::vector<Spot> spots;
    for (const PassSegment& segment : segments) {
        spots.insert(spots.end(), {{segment.from, segment.speed}, {segment.to, segment.speed}});
        for (const double place : path.places(judgedSteps)) {
            if ((place - segment.from) * (place - segment.to) < 0) {
                spots.push_back({place, segment.speed});
            }
        }
    }
    return spots;
}

/// Gives the joint assessment of the spots, and whether the cut may be proposed at all of them.
std::pair<Assessment, bool> assessSpots(const PassPath& path, const std::vector<Spot>& spots, Removed removed,
                                        double depth, const Monitor& monitor)
{
    const PassLessons tests(path.project(), monitor);
    std::vector<Assessment> all(spots.size());
    std::atomic<bool> proposable = true;
    parallelFor(spots.size(), monitor.silent(), [&](std::size_t i) {
        Project here = path.projectAt(spots[i].place, removed);
        here.testCuts.clear();
        here.operation.rpm = spots[i].speed.rpmAt(here.workpiece.diameter);
        here.operation.depth = depth;
        // Near the centre no spindle keeps up the insert's least cutting speed.
        if (!path.isLongitudinal() && allowedSpeeds(here).low > path.fastestRpm()) {
            here.insert.minCuttingSpeed = 0;
        }
        const Assessor assessor(here, tests, monitor);
        all[i] = assessor.assess(here.operation.cut(), Chance::ForStatus);
        if (!assessor.mayPropose(all[i])) {
            proposable = false;
        }
    });
    Assessment whole = all.front();
    for (const Assessment& one : all) {
        for (const Finding& finding : one.findings) {
            whole.addWorst(finding);
        }
    }
    // A shaft is rigid at its supports, which says nothing against a pass that yields elsewhere.
    if (!std::all_of(all.begin(), all.end(), [](const Assessment& one) { return one.has(Reason::NothingYields); })) {
        std::erase_if(whole.findings, [](const Finding& finding) { return finding.reason == Reason::NothingYields; });
    }
    return {whole, proposable};
}

} // namespace

std::optional<Assessment> assessProposedPass(const PassPath& path, const std::vector<PassSegment>& segments,
                                             Removed removed, const Monitor& monitor)
{
    const auto [assessment, proposable] = assessSpots(path, spotsOf(path, segments), removed, removed.behind, monitor);
    return proposable ? std::optional(assessment) : std::nullopt;
}

Assessment assessPresentPass(const PassPath& path, const PassProfile& profile, const Monitor& monitor)
{
    const double depth = path.project().operation.depth;
    std::vector<Spot> spots = spotsOf(path, {{path.start(), path.end(), path.presentSpeed()}});
    // The even places can all fall into pockets, so the place with the least room is judged as well.
    const auto room = [=](const PassPoint& point) {
        double least = infinity;
        for (const Interval band : point.limits.unstable) {
            least = band.high < depth ? least : std::min(least, band.low);
        }
        return least;
    };
    const auto tightest = std::min_element(profile.points.begin(), profile.points.end(),
                                           [&](const PassPoint& a, const PassPoint& b) { return room(a) < room(b); });
    spots.push_back({tightest->place, path.presentSpeed()});
    const auto mostBent =
        std::max_element(profile.points.begin(), profile.points.end(), [](const PassPoint& a, const PassPoint& b) {
            return std::abs(a.diameterError.value_or(0)) < std::abs(b.diameterError.value_or(0));
        });
    spots.push_back({mostBent->place, path.presentSpeed()});
    Assessment assessment = assessSpots(path, spots, {}, depth, monitor).first;
    // Where the lobes go by too fast to follow, the pass meets every phase, and so the worst one.
    if (assessment.isFreeOfChatter() && !profile.chatter.empty()) {
        assessment.add({Reason::Unstable});
    }
    return assessment;
}

} // namespace stillcut
