#include "core/assessment/load.h"

#include "core/model/engagement.h"
#include "core/model/structure.h"
#include "core/numerics/roots.h"

namespace stillcut {

std::optional<double> meanForce(const Project& project, double depth)
{
    const CuttingLaw& law = project.cutting;
    if (law.specificForce) {
        return *law.specificForce * depth * project.operation.feed;
    }
    if (!law.material) {
        return std::nullopt;
    }
    const Engagement chip = engagementAt(project, depth);
    double force = 0;
    for (const double gap : gapsOf(project)) {
        const double thickness = gap * chip.thickness;
        force +=
            law.material->cutting * chip.width * thickness * std::pow(thickness / 1e-3, -law.material->cuttingExponent);
    }
    return force;
}

double removalRate(const Project& project, Cut cut)
{
    return cut.speed.cuttingSpeed(project.workpiece.diameter) * cut.depth * project.operation.feed;
}

Interval allowedSpeeds(const Project& project)
{
    const double perRpm = SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
    return {std::max({supportedRpm.low, project.machine.minRpm.value_or(0),
                      project.insert.minCuttingSpeed.value_or(0) / perRpm}),
            std::min({supportedRpm.high, project.machine.maxRpm.value_or(infinity),
                      project.insert.maxCuttingSpeed.value_or(infinity) / perRpm})};
}

bool isAllowed(const Project& project, double rpm)
{
    const std::vector<double>& gears = project.machine.speeds;
    const Interval allowed = allowedSpeeds(project);
    // A speed that was derived from a limit must not miss it by rounding.
    return rpm >= allowed.low * (1 - 1e-9) && rpm <= allowed.high * (1 + 1e-9) &&
           (gears.empty() || std::count(gears.begin(), gears.end(), rpm) > 0);
}

DepthCap depthCap(const Project& project, SpindleSpeed speed)
{
    const double radius = project.workpiece.diameter / 2;
    // In grooving and facing the depth lies along the axis, which the radius does not bound.
    const OperationKind kind = project.operation.kind;
    DepthCap cap{kind == OperationKind::Turning || kind == OperationKind::Boring ? std::min(radius, 0.5)
                                                                                 : std::min(4 * radius, 0.5)};
    if (project.insert.maxDepth.value_or(infinity) <= cap.depth) {
        cap = {*project.insert.maxDepth, Bound::InsertDepth};
    }
    const auto limitForce = [&](double most, Bound bound) {
        if (const double excess = meanForce(project, cap.depth).value_or(0) / most - 1; excess > 0) {
            const auto excessAt = [&](double depth) { return *meanForce(project, depth) / most - 1; };
            cap = {findRoot(excessAt, {0, -1}, {cap.depth, excess}, 1e-13), bound};
        }
    };
    limitForce(project.machine.power.value_or(infinity) / speed.cuttingSpeed(2 * radius), Bound::Power);
    limitForce(project.machine.torque.value_or(infinity) / radius, Bound::Torque);
    return cap;
}

bool isClearOf(const std::vector<Interval>& unsafe, double margin, double depth)
{
    return std::none_of(unsafe.begin(), unsafe.end(), [=](const Interval& depths) {
        return depth > (1 - margin) * depths.low && (1 - margin) * depth < depths.high;
    });
}

std::optional<double> deepestClearOf(const std::vector<Interval>& unsafe, double margin, double cap)
{
    double deepest = isClearOf(unsafe, margin, roundedDown(cap)) ? roundedDown(cap) : 0;
    for (const Interval& depths : unsafe) {
        const double depth = roundedDown((1 - margin) * depths.low * (1 - 1e-9));
        deepest = depth <= cap && depth > deepest && isClearOf(unsafe, margin, depth) ? depth : deepest;
    }
    return deepest > 0 ? std::optional(deepest) : std::nullopt;
}

} // namespace stillcut
