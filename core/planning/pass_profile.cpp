#include "core/planning/pass_profile.h"

#include "core/assessment/deflection.h"
#include "core/calibration/pockets.h"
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

Lessons lessonsAlong(const PassPath& path, const Monitor& monitor)
{
    const Project& project = path.project();
    const std::optional<Shaft>& shaft = project.workpiece.shaft;
    // In facing and grooving, one spindle speed gives another cutting speed at each place. The outermost has the least
    // process damping, but where the force changes with that speed nothing says which place is the weakest.
    if (!shaft && (path.isLongitudinal() || !project.dependsOnSpeed())) {
        return lessonsOf(project, Lessons::Kinship::SameSetUp, monitor);
    }
    const bool isWeakest = path.isLongitudinal() ? !shaft->position : project.cutting.speedExponent == 0;
    return lessonsOf(project, isWeakest ? Lessons::Kinship::WeakestPlace : Lessons::Kinship::OtherPlace, monitor);
}

PassProfile profileOf(const PassPath& path, const Lessons& lessons, const Monitor& monitor)
{
    const Project& project = path.project();
    const SpeedSetting speed = path.presentSpeed();
    const ChatterMap shared(project, lessons, monitor);
    const double ceiling = std::max(deepestCut / 10, 2 * project.operation.depth);

    // At a constant surface speed the period, and so the phase, is linear in the diameter.
    const double periodSwept = speed.surfaceSpeed ? pi * std::abs(path.end() - path.start()) / *speed.surfaceSpeed : 0;
    const double lobes = shared.dynamics().highestLobeFrequency() * periodSwept;
    PassProfile profile{.robust = lobes > mostLobes};
    const std::vector<double> places = path.places(
        static_cast<std::size_t>(std::max(fewestSteps, profile.robust ? 0 : std::ceil(samplesPerLobe * lobes))));

    // A shaft tilts the cutting edge in proportion to the radius of the cut.
    const bool isSameShaft = !project.workpiece.shaft || (!path.isLongitudinal() && !project.hasGeometry());
    const bool loopIsShared = isSameShaft && !path.isLongitudinal() && !shared.loop().dependsOnSpeed();
    const auto pointAt = [&](double place) {
        const SpindleSpeed here{speed.rpmAt(path.diameterAt(place))};
        SpeedLimits limits;
        std::optional<Deflection> deflection;
        if (loopIsShared) {
            limits = shared.solver().upTo(ceiling, here);
        } else {
            const Project local = path.projectAt(place);
            const RegenerativeLoop loop(local, monitor);
            limits = LimitSolver(loop, monitor).upTo(ceiling, here);
            if (path.isLongitudinal()) {
                deflection = Compliance(local, loop.dynamics()).at(project.operation.depth);
            }
        }
        if (profile.robust && here.rpm < speed.rpm) {
            limits.unstable = limits.robustlyUnstable();
        }
        limits.unstable = joined(shared.corrected(limits.unstable, {here.rpm, here.rpm}));
        return PassPoint{place, std::move(limits),
                         deflection ? std::optional(deflection->diameterError) : std::nullopt};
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

std::optional<FormError> formErrorOf(const PassProfile& profile)
{
    const PassPoint& first = profile.points.front();
    const PassPoint& last = profile.points.back();
    if (!first.diameterError) {
        return std::nullopt;
    }
    FormError form{.taper = std::abs(*last.diameterError - *first.diameterError)};
    for (const PassPoint& point : profile.points) {
        const double straight = std::lerp(*first.diameterError, *last.diameterError,
                                          (point.place - first.place) / (last.place - first.place));
        form.largest = std::max(form.largest, std::abs(*point.diameterError));
        form.barrel = std::max(form.barrel, std::abs(*point.diameterError - straight));
    }
    return form;
}

} // namespace stillcut
