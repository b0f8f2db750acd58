#include "core/assessment/weak_part.h"

#include "core/assessment/insert_limits.h"
#include "core/calibration/set_up_record.h"
#include "core/modal/estimates.h"
#include "core/stability/limits/limits.h"

namespace stillcut {
namespace {

/// How well a part resists chatter. The stiffness decides between two parts that have no limit.
struct Resistance {
    double depth = infinity;
    double stiffness = infinity;
    double frequency = 0;
};

/// A limit that lies deeper than `reach` counts as none.
Resistance resistanceOf(const Project& alone, double reach, const Monitor& monitor)
{
    const SetUpRecord record = recordOf(alone);
    const bool isShared = record.workStiffness.value_or(infinity) < record.toolStiffness.value_or(infinity);
    Resistance resistance{infinity, (isShared ? record.workStiffness : record.toolStiffness).value_or(infinity),
                          (isShared ? record.workFrequency : record.toolFrequency).value_or(0)};
    if (const RegenerativeLoop loop(alone); reach > 0 && loop.dynamics().yieldsTowardsChip()) {
        const double depth = LimitSolver(loop, monitor).robustDepth(alone.operation.speed(), reach).value_or(infinity);
        resistance.depth = depth <= reach ? depth : infinity;
    }
    return resistance;
}

} // namespace

std::optional<WeakPart> weakPartOf(const Project& project, const Monitor& monitor)
{
    const std::optional<Shaft>& shaft = project.workpiece.shaft;
    // Limits are needed only to choose between two flexible parts.
    const double reach = shaft ? insertDepth(project).value_or(usualCeiling) : 0;
    Project toolAlone = project;
    toolAlone.workpiece.shaft.reset();
    const Resistance tool = resistanceOf(toolAlone, reach, monitor);

    Resistance work;
    if (shaft) {
        Project workAlone = project;
        workAlone.sharedModes.clear();
        for (Cutter& cutter : workAlone.cutters) {
            cutter = {.position = cutter.position};
        }
        work = resistanceOf(workAlone, reach, monitor);
    }
    const bool hasRival = std::max(tool.depth, work.depth) < 2 * std::min(tool.depth, work.depth);
    if (std::pair(work.depth, work.stiffness) < std::pair(tool.depth, tool.stiffness)) {
        const double cut = cutPosition(*shaft);
        return WeakPart{SetUpPart::Workpiece, beamOf(*shaft, cut).softestShapeAt(cut), hasRival};
    }
    if (!std::isfinite(tool.stiffness)) {
        return std::nullopt;
    }
    // A mode or a measurement beside the holder may be what yields most.
    if (const std::optional<Holder>& holder = project.cutters.front().holder) {
        toolAlone.cutters = {{.holder = holder}};
        toolAlone.sharedModes.clear();
        if (recordOf(toolAlone).toolStiffness <= tool.stiffness) {
            return WeakPart{SetUpPart::Tool, beamOf(*holder).softestShapeAt(holder->overhang), hasRival};
        }
    }
    return WeakPart{SetUpPart::Tool, {tool.frequency}, hasRival};
}

} // namespace stillcut
