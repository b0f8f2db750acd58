#include "core/planning/pass_survey.h"

#include "core/assessment/assessor.h"
#include "core/assessment/dimensions.h"
#include "core/assessment/load.h"
#include "core/assessment/pockets.h"
#include "core/calibration/pass_lessons.h"
#include "core/modal/estimates.h"
#include "core/numerics/parallel.h"
#include "core/planning/flank_guard.h"

namespace stillcut {
namespace {

constexpr std::size_t stepsPerPass = 24;
constexpr std::size_t fixedSpeeds = 24;
/// The force is raised by this factor, to cover what lies between the sampled places and speeds.
constexpr double forceAllowance = 1.02;

Project withAllowance(Project project)
{
    project.cutting.scale(forceAllowance);
    return project;
}

/// The depths that chatter at any of these speeds. Over half a lobe or more, the robust limit stands in.
/// An infinite frequency asks for that limit alone.
std::vector<Interval> unsafeOver(const LimitSolver& solver, Interval rpm, double frequency, double ceiling)
{
    const SpeedLimits slowest = solver.upTo(ceiling, {rpm.low});
    const bool matters = slowest.limit && slowest.limit->depth < ceiling;
    const double lobes = std::max(frequency, matters ? slowest.limit->frequency : 0) * (60 / rpm.low - 60 / rpm.high);
    std::vector<Interval> unsafe;
    if (lobes >= 0.5) {
        addSwept(unsafe, slowest.robustlyUnstable(), solver.upTo(ceiling, {rpm.high}).robustlyUnstable());
        return unsafe;
    }
    const std::vector<double> rpms = evenlySpaced(rpm, 2 + static_cast<std::size_t>(samplesPerLobe * lobes));
    std::vector<Interval> last = slowest.unstable;
    for (std::size_t i = 1; i < rpms.size(); ++i) {
        std::vector<Interval> next = solver.upTo(ceiling, {rpms[i]}).unstable;
        addSwept(unsafe, last, next);
        last = std::move(next);
    }
    return unsafe;
}

/// The speeds allowed where the job stands as `here`.
Interval speedsAt(const PassPath& path, const Project& here)
{
    Interval allowed = allowedSpeeds(here);
    allowed.high = std::min(allowed.high, path.topRpm());
    if (!path.isLongitudinal()) {
        // Near the centre no spindle keeps up the insert's least cutting speed.
        allowed.low = std::max(here.machine.minRpm.value_or(0), std::min(allowed.low, path.fastestRpm()));
        if (!here.insert.maxCuttingSpeed) {
            const double present = here.operation.rpm * path.start() / here.workpiece.diameter;
            allowed.high = std::min(allowed.high, present);
        }
    }
    return {allowed.low * (1 - 1e-12), allowed.high * (1 + 1e-12)};
}

/// Surveys every setting at one place, and at the speeds that it runs half way to the neighbouring places.
std::vector<PassStep> surveyPlace(const PassPath& path, const PassSurvey& survey, std::size_t index, Removed removed,
                                  double margin, const Monitor& monitor)
{
    const std::vector<double>& places = survey.places;
    const Project here = path.projectAt(places[index], removed);
    const Project modal = withEstimatedModes(withAllowance(here));
    const RegenerativeLoop loop(modal);
    const LimitSolver solver(loop, monitor);
    const FlankGuard guard(modal, margin, here.isEstimated(), monitor);
    // The lobes of an estimate may lie anywhere, so its passes keep to the robust limit.
    const double frequency = here.isEstimated() ? infinity : highestLobeFrequency(modal);
    Project strict = here;
    strict.planning.maxDeflection = here.planning.deflectionLimit() / forceAllowance;
    if (here.planning.diameterTolerance) {
        *strict.planning.diameterTolerance /= forceAllowance;
    }
    const Loads loads(strict, modal);
    const double diameter = here.workpiece.diameter;
    Interval allowed = speedsAt(path, here);
    allowed.high = std::min(allowed.high, loads.whirlLimit().value_or(infinity) / forceAllowance);
    // The shoulder that the tool leaves shifts the natural frequencies from one place to the next.
    const double drift = std::min(0.5, std::max(speedTolerance, here.uncertainty.value_or(Uncertainty()).frequency) +
                                           0.25 * removed.behind / diameter);
    const double earlier = path.diameterAt((places[index] + places[index > 0 ? index - 1 : 0]) / 2);
    const double later = path.diameterAt((places[index] + places[std::min(index + 1, places.size() - 1)]) / 2);
    // The torque, and the bound that the workpiece sets, are those of the largest diameter.
    const double largest = path.isLongitudinal() ? diameter : std::max(path.start(), path.end());

    std::vector<PassStep> steps(survey.settings.size());
    for (std::size_t i = 0; i < steps.size(); ++i) {
        monitor.check();
        const SpeedSetting& setting = survey.settings[i];
        const double rpm = setting.rpmAt(diameter);
        steps[i].time = 60 / (rpm * here.operation.feed);
        if (allowed.contains(rpm)) {
            steps[i].cap =
                std::min(loads.depthCap({rpm * diameter / largest}, largest).depth, (path.wall() - removed.before) / 2);
            const Interval rpms{setting.rpmAt(std::max(earlier, later)) * (1 - drift),
                                setting.rpmAt(std::min(earlier, later)) * (1 + drift)};
            const double ceiling = 1.05 * steps[i].cap / (1 - margin);
            steps[i].unsafe = unsafeOver(solver, rpms, frequency, ceiling);
            guard.widen(steps[i].unsafe, {rpm}, ceiling);
        }
    }
    return steps;
}

} // namespace

std::vector<SpeedSetting> candidateSpeeds(const PassPath& path, double removed)
{
    const Project& project = path.project();
    std::vector<SpeedSetting> settings;
    for (const double gear : project.machine.speeds) {
        settings.push_back({gear});
    }
    if (!settings.empty()) {
        return settings;
    }

    Interval any{infinity, 0};
    Interval every{0, infinity};
    for (const double place : path.places(1)) {
        const Project here = path.projectAt(place, {removed});
        Interval allowed = speedsAt(path, here);
        // The pass itself thins the workpiece, and so lowers the speed at which it whirls.
        allowed.high = std::min(allowed.high, 0.9 * whirlLimit(here).value_or(infinity));
        any = {std::min(any.low, allowed.low), std::max(any.high, allowed.high)};
        every = {std::max(every.low, allowed.low), std::min(every.high, allowed.high)};
    }
    const double slowest = std::max(any.low, std::min(project.operation.rpm, every.high) / 2);
    std::vector<double> rpms{std::round(project.operation.rpm), std::floor(every.high), std::ceil(every.low)};
    for (const double share : evenlySpaced({0, 1}, fixedSpeeds)) {
        rpms.push_back(std::floor(slowest * std::pow(any.high / slowest, share) + 1e-6));
    }
    std::sort(rpms.begin(), rpms.end());
    rpms.erase(std::unique(rpms.begin(), rpms.end()), rpms.end());
    for (const double rpm : rpms) {
        if (rpm >= std::floor(slowest) && any.contains(rpm)) {
            settings.push_back({rpm});
        }
    }
    if (const std::optional<double> present = path.presentSpeed().surfaceSpeed) {
        const double fastest = project.insert.maxCuttingSpeed.value_or(*present);
        for (const double speed : {fastest, 0.85 * fastest, 0.7 * fastest, 0.5 * fastest, *present}) {
            for (const double share : {1.0, 0.9, 0.8}) {
                settings.push_back(
                    {std::floor(share * path.topRpm()), std::max(1.0, std::floor(60 * speed + 1e-11)) / 60});
            }
        }
    }
    return settings;
}

PassSurvey surveyPass(const PassPath& path, std::vector<SpeedSetting> settings, Removed removed, double margin,
                      const Monitor& monitor)
{
    PassSurvey survey{path.places(stepsPerPass), std::move(settings)};
    std::vector<std::vector<PassStep>> atPlaces(survey.places.size());
    parallelFor(atPlaces.size(), monitor.silent(),
                [&](std::size_t i) { atPlaces[i] = surveyPlace(path, survey, i, removed, margin, monitor); });

    const PassLessons lessons(path.project(), monitor);
    survey.steps.resize(survey.settings.size());
    for (std::size_t i = 1; i < atPlaces.size(); ++i) {
        const double travel = std::abs(survey.places[i] - survey.places[i - 1]) / (path.isLongitudinal() ? 1 : 2);
        for (std::size_t setting = 0; setting < survey.settings.size(); ++setting) {
            const PassStep& from = atPlaces[i - 1][setting];
            const PassStep& to = atPlaces[i][setting];
            PassStep step{{}, std::min(from.cap, to.cap), travel * (from.time + to.time) / 2};
            const double first = survey.settings[setting].rpmAt(path.diameterAt(survey.places[i - 1]));
            const double last = survey.settings[setting].rpmAt(path.diameterAt(survey.places[i]));
            const Interval rpm{std::min(first, last) * (1 - speedTolerance),
                               std::max(first, last) * (1 + speedTolerance)};
            addSwept(step.unsafe, from.unsafe, to.unsafe);
            if (lessons.any() && step.cap > 0) {
                lessons.applyTo(step.unsafe, rpm, evenChance, monitor);
                // The margin is kept from these depths too, so they are moved inwards by it.
                for (const Interval risky : lessons.riskyDepths(rpm, plannedChance, monitor)) {
                    const double low = risky.low / (1 - margin);
                    step.unsafe.push_back({low, std::max(low, risky.high * (1 - margin))});
                }
                step.unsafe = joined(std::move(step.unsafe));
            }
            survey.steps[setting].push_back(std::move(step));
        }
    }
    return survey;
}

} // namespace stillcut
