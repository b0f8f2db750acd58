#include "core/schema/project_edits.h"

#include "core/modal/estimates.h"
#include "core/model/engagement.h"
#include "core/schema/parameters.h"
#include "core/schema/simulation_checks.h"

#include <algorithm>
#include <utility>

namespace stillcut {

Project newProject()
{
    Project project;
    project.cutting = {.coefficient = 2000e6, .forceAngle = 68 * pi / 180};
    project.workpiece = {.diameter = 0.04};
    project.cutters = {{.modes = {{.frequency = 500, .stiffness = 20e6, .dampingRatio = 0.03}}}};
    project.operation = {.rpm = 1500, .depth = 1e-3, .feed = 0.2e-3};
    return project;
}

int materialOf(const Project& project)
{
    const auto listed = std::find_if(materials().begin(), materials().end(),
                                     [&](const Material& one) { return one.law == project.cutting.material; });
    return !project.cutting.material
               ? 0
               : (listed == materials().end() ? -1 : 1 + static_cast<int>(listed - materials().begin()));
}

void chooseMaterial(Project& project, int index)
{
    if (index > 0) {
        project.cutting.material = materials()[index - 1].law;
    }
    if (index > 0 && project.workpiece.shaft) {
        project.workpiece.shaft->solid = materials()[index - 1].solid;
    }
    // The coefficient and force angle follow the material, so that switching to them later leaves the force the same.
    const CuttingLaw plain = lawAt(project, project.operation.depth);
    project.cutting.coefficient =
        parameterOf<CuttingLaw>("coefficient_n_per_mm2").range.scaled(1e6).clamp(rounded(plain.coefficient, 4));
    project.cutting.forceAngle = plain.forceAngle;
    if (index == 0) {
        project.cutting.material.reset();
    }
}

void startShaft(Project& project)
{
    const double diameter = std::max(project.workpiece.diameter, 0.5e-3);
    const int material = materialOf(project);
    project.workpiece.shaft = {.steps = {{std::min(4 * diameter, 10.0), diameter}},
                               .solid = material > 0 ? materials()[material - 1].solid : Solid::Steel,
                               .tailstockStiffness = 40e6,
                               .clamp = {150e6, 300e3}};
}

void startEstimate(Project& project, std::size_t cutter, HolderKind kind)
{
    const bool bar = kind == HolderKind::BoringBar;
    const Holder holder{.kind = kind,
                        .section = bar ? CrossSection::Round : CrossSection::Square,
                        .size = bar ? 0.02 : 0.025,
                        .overhang = bar ? 0.08 : 0.05,
                        .clamp = {300e6, 200e3}};
    project.cutters[cutter] = {{}, {}, project.cutters[cutter].position, holder};
    project.tool = project.tool.value_or(usualTool);
    project.operation.kind = bar ? OperationKind::Boring : OperationKind::Turning;
    if (!project.cutting.material && project.cutting == newProject().cutting) {
        chooseMaterial(project, 2);
    }
}

void reduceToOneMode(Project& project)
{
    project = plainProject(withFittedModes(project, {}));
    project.cutting.chipLag = 0;
    project.cutters.resize(1);
    std::vector<Mode>& modes = project.cutters.front().modes;
    for (const SharedMode& shared : std::exchange(project.sharedModes, {})) {
        // The share scales both the force on the mode and the cutter's motion, so the receptance has its square.
        if (const double weight = shared.shape.front() * shared.shape.front(); weight > 0) {
            Mode& mode = modes.emplace_back(shared.mode);
            mode.stiffness /= weight;
            mode.mass = mode.mass ? std::optional(*mode.mass / weight) : std::nullopt;
        }
    }
    const auto resistance = [](const Mode& mode) {
        return mode.stiffness * mode.dampingRatio / std::abs(std::cos(mode.angle));
    };
    std::sort(modes.begin(), modes.end(), [&](const Mode& a, const Mode& b) { return resistance(a) < resistance(b); });
    modes.resize(std::min<std::size_t>(modes.size(), 1));
}

void reduceToTwoModes(Project& project)
{
    project = plainProject(project);
    std::vector<Mode> modes = project.cutters.front().modes;
    if (modes.empty()) {
        return;
    }
    const auto resistance = [](const Mode& mode) { return mode.stiffness * mode.dampingRatio; };
    std::sort(modes.begin(), modes.end(), [&](const Mode& a, const Mode& b) { return resistance(a) < resistance(b); });
    project.sharedModes.clear();
    project.cutters.assign(1, {});
    for (const bool normal : {true, false}) {
        const auto found = std::find_if(modes.begin(), modes.end(), [=](const Mode& mode) {
            return (std::abs(std::tan(mode.angle)) <= 1) == normal;
        });
        project.cutters.front().modes.push_back(found == modes.end() ? modes.front() : *found);
        project.cutters.front().modes.back().angle = normal ? 0 : pi / 2;
    }
}

} // namespace stillcut
