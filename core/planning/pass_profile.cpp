#include "core/planning/pass_profile.h"

#include "core/assessment/pockets.h"
#include "core/calibration/contrary_tests.h"
#include "core/modal/estimates.h"
#include "core/numerics/parallel.h"

namespace stillcut {
namespace {

constexpr double fewestSteps = 120;
constexpr double mostLobes = 80;

std::vector<Interval> chatterStretches(const std::vector<PassPoint>& points, double depth)
{
    std::vector<Interval> stretches;
    bool open = false;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const bool chatters = points[i - 1].limits.chattersAt(depth) || points[i].limits.chattersAt(depth);
        const double place = points[i].place;
        if (chatters && !open) {
            stretches.push_back({points[i - 1].place, points[i - 1].place});
        }
        if (chatters) {
            stretches.back() = {std::min(stretches.back().low, place), std::max(stretches.back().high, place)};
        }
        open = chatters;
    }
    return stretches;
}

/// Appends `next`, after the points that close in on where a band of chatter begins or ends.
void appendUpTo(std::vector<PassPoint>& points, const PassPoint& next, int halvings,
                const std::function<PassPoint(double)>& pointAt)
{
    if (halvings > 0 && points.back().limits.unstable.size() != next.limits.unstable.size()) {
        appendUpTo(points, pointAt((points.back().place + next.place) / 2), halvings - 1, pointAt);
        appendUpTo(points, next, halvings - 1, pointAt);
    } else {
        points.push_back(next);
    }
}

} // namespace

PassProfile profileOf(const PassPath& path, const Monitor& monitor)
{
    const Project& project = path.project();
    const SpeedSetting speed = path.presentSpeed();
    const Project modal = withEstimatedModes(project);
    const double ceiling = std::max(deepestCut / 10, 2 * project.operation.depth);

    // At a constant surface speed the period, and so the phase, is linear in the diameter.
    const double periodSwept = speed.surfaceSpeed ? pi * std::abs(path.end() - path.start()) / *speed.surfaceSpeed : 0;
    const double lobes = highestLobeFrequency(modal) * periodSwept;
    PassProfile profile{.robust = lobes > mostLobes};
    const std::vector<double> places = path.places(
        static_cast<std::size_t>(std::max(fewestSteps, profile.robust ? 0 : std::ceil(samplesPerLobe * lobes))));

    const RegenerativeLoop shared(modal);
    const LimitSolver sharedSolver(shared, monitor);
    const bool loopIsShared =
        !path.isLongitudinal() && project.cutting.processDamping == 0 && project.cutting.speedExponent == 0;
    const ContraryTests contrary(project, monitor);
    const auto pointAt = [&](double place) {
        const SpindleSpeed here{speed.rpmAt(path.diameterAt(place))};
        SpeedLimits limits = loopIsShared
                                 ? sharedSolver.upTo(ceiling, here)
                                 : LimitSolver(RegenerativeLoop(path.projectAt(place)), monitor).upTo(ceiling, here);
        if (profile.robust && here.rpm < speed.rpm) {
            limits.unstable = limits.robustlyUnstable();
        }
        contrary.addTo(limits.unstable, {here.rpm, here.rpm});
        limits.unstable = joined(std::move(limits.unstable));
        return PassPoint{place, std::move(limits)};
    };
    std::vector<PassPoint> even(places.size());
    parallelFor(places.size(), monitor, [&](std::size_t i) { even[i] = pointAt(places[i]); });
    profile.points = {even.front()};
    for (std::size_t i = 1; i < even.size(); ++i) {
        monitor.check();
        appendUpTo(profile.points, even[i], 5, pointAt);
    }
    profile.chatter = chatterStretches(profile.points, project.operation.depth);
    return profile;
}

} // namespace stillcut
