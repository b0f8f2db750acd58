#include "core/model/engagement.h"
#include "core/model/structure.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Turns a mode along an axis into one along the normal. False if it does not move the chip.
bool turnToNormal(Mode& mode, const Engagement& engagement)
{
    const double share = std::pow(engagement.along(mode.axis), 2);
    if (mode.axis && share > 1e-20) {
        mode = {mode.naturalFrequency(), {}, mode.stiffness / share, mode.dampingRatio};
    }
    return share > 1e-20;
}

} // namespace

Engagement engagementAt(const Project& project, double depth)
{
    const double feed = project.operation.feed;
    if (project.operation.kind == OperationKind::Grooving || !project.tool) {
        return {depth, feed, 1, project.hasGeometry() ? 0.0 : 1.0};
    }
    const double radius = project.tool->noseRadius;
    const double angle = project.tool->enteringAngle;
    const double onNose = radius * (1 - std::cos(angle));
    const double extent = feed / 2 + (depth <= onNose ? std::sqrt(depth * (2 * radius - depth))
                                                      : radius * std::sin(angle) + (depth - onNose) / std::tan(angle));
    const double chord = std::sqrt(depth * depth + extent * extent);
    const bool facing = project.operation.kind == OperationKind::Facing;
    return {chord, feed * depth / chord, (facing ? depth : extent) / chord, (facing ? extent : depth) / chord};
}

CuttingLaw lawAt(CuttingLaw law, double thickness)
{
    if (const std::optional<Kienzle> material = law.material) {
        constexpr double cautiousAngle = 68 * pi / 180;
        const auto slope = [=](double specific, double exponent) {
            return (1 - exponent) * specific * std::pow(thickness / 1e-3, -exponent);
        };
        const double along = slope(material->cutting, material->cuttingExponent);
        const double normal =
            material->feed ? slope(*material->feed, material->feedExponent) : along / std::tan(cautiousAngle);
        law.coefficient = std::hypot(along, normal);
        law.forceAngle = std::atan2(along, normal);
        law.material.reset();
    }
    return law;
}

CuttingLaw lawAt(const Project& project, double depth)
{
    if (!project.cutting.material) {
        return project.cutting;
    }
    const std::vector<double> gaps = gapsOf(project);
    return lawAt(project.cutting, *std::min_element(gaps.begin(), gaps.end()) * engagementAt(project, depth).thickness);
}

CuttingLaw plainLawAt(const Project& project, double depth)
{
    CuttingLaw law = lawAt(project, depth);
    const double widening = engagementAt(project, depth).width / depth;
    law.coefficient *= std::pow(widening, 1 + law.depthExponent);
    law.processDamping *= widening;
    return law;
}

Project plainAt(Project project, double depth)
{
    const Engagement engagement = engagementAt(project, depth);
    project.cutting = plainLawAt(project, depth);
    for (Cutter& cutter : project.cutters) {
        std::vector<Mode> modes = std::move(cutter.modes);
        cutter.modes.clear();
        for (Mode& mode : modes) {
            if (turnToNormal(mode, engagement)) {
                cutter.modes.push_back(mode);
            }
        }
        if (std::optional<MeasuredResponse>& measured = cutter.measured; measured && measured->axis) {
            measured->weight = std::pow(engagement.along(measured->axis), 2);
            measured->angle = 0;
            measured->axis.reset();
        }
    }
    std::vector<SharedMode> shared = std::move(project.sharedModes);
    project.sharedModes.clear();
    for (SharedMode& one : shared) {
        if (turnToNormal(one.mode, engagement)) {
            project.sharedModes.push_back(one);
        }
    }
    project.tool.reset();
    project.operation = {project.operation.rpm, depth, engagement.thickness};
    return project;
}

std::optional<double> loopStrength(const Project& project, double depth)
{
    // 0 for modes along the normal, 1 and 2 for the radial and axial ones, and 3 for the inclined.
    unsigned kinds = 0;
    const auto note = [&](std::optional<MachineAxis> axis, double angle) {
        if (axis != MachineAxis::Tangential) {
            kinds |= 1U << (axis ? 1U + static_cast<unsigned>(*axis) : (angle == 0 ? 0U : 3U));
        }
    };
    for (const Cutter& cutter : project.cutters) {
        for (const Mode& mode : cutter.modes) {
            note(mode.axis, mode.angle);
        }
        if (cutter.measured) {
            note(cutter.measured->axis, cutter.measured->angle);
        }
    }
    for (const SharedMode& shared : project.sharedModes) {
        note(shared.mode.axis, shared.mode.angle);
    }

    const Engagement engagement = engagementAt(project, depth);
    const CuttingLaw law = lawAt(project, depth);
    const double strength = engagement.width * law.depthFactor(engagement.width) *
                            (project.cutting.material ? law.coefficient * std::cos(law.forceAngle) : 1);
    if (kinds == 2 || kinds == 4) {
        return strength * std::pow(kinds == 2 ? engagement.radial : engagement.axial, 2);
    }
    return kinds <= 1 || ((kinds & 6U) == 0 && !project.cutting.material) ? std::optional(strength) : std::nullopt;
}

} // namespace stillcut
