#include "app/cli/nonlinear_flags.h"
#include "app/cli/study_flags.h"
#include "core/assessment/assessor.h"
#include "core/report/findings.h"
#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

namespace stillcut {
namespace {

ExitCode runCycle(const Invocation& call)
{
    Project project = projectWithModel(call);
    const CycleSettings settings{
        static_cast<CycleView>(call.choice("view", {"transient", "phase", "forces", "surface"})),
        static_cast<CycleMethod>(call.choice("method", {"direct", "shooting"}))};
    project.study.kick = call.number("kick", parameterOf<Study>("kick_mm")).value_or(project.study.kick);
    const NonlinearModel model = nonlinearModelOf(project);
    return reportingBreakdown(model, [&] {
        const Cycle cycle = findCycle(kicked(model, project.study.kick), {settings.method}, call.monitor());
        call.write(cycleRecipe(settings), project);
        const std::vector<Finding> findings =
            Assessor(project, call.monitor()).findingsBesideModel(project.operation.cut());
        const QString summary = (QStringList(describeCycle(cycle, settings.method, call.units())) +
                                 describeFindings(findings, call.units()))
                                    .join(' ');
        const bool shotInVain =
            settings.method == CycleMethod::Shooting && !cycle.multiplier && cycle.state != CycleState::Steady;
        if (call.has("json") && (shotInVain || cycle.state == CycleState::Unsettled)) {
            printMessage(summary);
        }
        QJsonObject json = cycleJson(cycle.state, cycle.amplitude, cycle.period);
        json["method"] = cycle.multiplier ? "shooting" : "direct";
        json["revolutions"] = std::ceil(cycle.revolutions);
        json["multiplier"] = jsonNumber(cycle.multiplier);
        json["leaves_cut"] = cycle.leavesCut;
        call.print(json, summary);
        return cycle.state == CycleState::Unsettled ? ExitCode::Failed : ExitCode::Done;
    });
}

} // namespace

Command cycleCommand()
{
    return {"cycle",
            Text::tr("Where the nonlinear model ends up after a kick: steady, or chatter of what size."),
            {{"method", Text::tr("direct (the default) or shooting."), "METHOD"},
             modelOption(),
             {"kick", withStudyNote(Text::tr("Displacement at the start, in mm. The default is 0.01.")), "MM"},
             {"view", Text::tr("What the chart shows: transient, phase, forces or surface."), "VIEW"}},
            runCycle};
}

} // namespace stillcut
