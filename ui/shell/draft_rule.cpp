#include "ui/shell/draft_rule.h"

#include "core/assessment/insert_limits.h"
#include "core/assessment/part_drawing.h"
#include "core/model/materials.h"
#include "core/schema/usual_jobs.h"

namespace stillcut {
namespace {

std::optional<double> usualDepthOf(Project project)
{
    project.insert.maxDepth.reset();
    return insertDepth(project);
}

} // namespace

void DraftRule::operator()(Project& edited, const Project& before)
{
    const bool changesWork = workOf(edited) != workOf(before) ||
                             edited.cutters.front().holder.has_value() != before.cutters.front().holder.has_value();
    // A tap test keeps the holder's dimensions only if they are the user's, and not those with which the form began.
    if (Cutter& cutter = edited.cutters.front(); cutter.holder) {
        m_hasOwnHolder = !changesWork && (m_hasOwnHolder || cutter.holder != before.cutters.front().holder);
    } else if (before.cutters.front().holder && !m_hasOwnHolder) {
        cutter.standIn.reset();
    }
    keepCut(edited, before, changesWork);
    if (changesWork) {
        keepWorkpiece(edited, before);
    }
    if (m_way != Way::Program && edited.operation.traits().isInside && shapeOf(edited) == PartShape::Bar) {
        edited.workpiece.shaft.reset();
    }
    keepEdge(edited, before);
    // A finishing cut keeps its depth, so the form of a plan must not start it at that of a roughing cut.
    if (m_way == Way::Plan && !m_depth && isFinishingCut(edited)) {
        Project both = edited;
        both.planning.purpose = Purpose::Both;
        edited.operation.depth = finishingDepthOf(both);
    }
    // Only the form for parting places the cut.
    if (before.operation.traits().severs && !edited.operation.traits().severs && edited.workpiece.shaft) {
        edited.workpiece.shaft->position.reset();
    }
}

void DraftRule::keepCut(Project& edited, const Project& before, bool changesWork)
{
    // The depth of a groove is the width of its insert, which is another thing.
    if (edited.operation.traits().plunges != before.operation.traits().plunges) {
        m_depth.reset();
    }
    const auto keep = [&](double Operation::*member, std::optional<double>& given) {
        double& value = edited.operation.*member;
        if (changesWork) {
            value = given.value_or(value);
        } else if (value != before.operation.*member) {
            given = value;
        }
    };
    keep(&Operation::rpm, m_rpm);
    keep(&Operation::feed, m_feed);
    keep(&Operation::depth, m_depth);
    if (changesWork && m_depth) {
        setCutDepth(edited, *m_depth);
    }
}

void DraftRule::keepWorkpiece(Project& edited, const Project& before)
{
    // A program may turn the outside too, whichever tool is the weakest.
    if (m_way == Way::Program) {
        edited.workpiece = before.workpiece;
        return;
    }
    if (shapeOf(before) != PartShape::Bar) {
        return;
    }
    followOperation(edited, before);
    if (edited.operation.traits().isInside && !before.operation.traits().isInside) {
        m_outside = before.workpiece;
    } else if (before.operation.traits().isInside && !edited.operation.traits().isInside && m_outside) {
        edited.workpiece = *m_outside;
        if (const Material* listed = listedMaterial(edited.cutting.material); listed != nullptr && m_outside->shaft) {
            edited.workpiece.shaft->solid = listed->solid();
        }
    }
}

/// A code limits the depth only while the limit that is assumed for the holder and the material is not lower.
void DraftRule::keepEdge(Project& edited, const Project& before)
{
    if (edited.insert.maxDepth != before.insert.maxDepth) {
        m_edge = edited.insert.maxDepth;
    } else if (const std::optional<double> usual = usualDepthOf(edited); m_edge && usual != usualDepthOf(before)) {
        edited.insert.maxDepth = usual.value_or(infinity) < *m_edge ? std::nullopt : m_edge;
    }
}

} // namespace stillcut
