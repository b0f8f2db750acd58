#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "app/cli/planning_flags.h"
#include "core/report/findings.h"
#include "core/report/pass_summaries.h"
#include "ui/tabs/passes/charts/pass_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

QJsonValue jsonPass(const std::optional<Pass>& pass, UnitSystem units)
{
    if (!pass) {
        return QJsonValue::Null;
    }
    QJsonArray segments;
    for (const PassSegment& segment : pass->segments) {
        const SpeedSetting& speed = segment.speed;
        segments.append(QJsonObject{{"from_mm", jsonNumber(segment.from, Quantity::Length)},
                                    {"to_mm", jsonNumber(segment.to, Quantity::Length)},
                                    {speed.surfaceSpeed ? "max_rpm" : "speed_rpm", jsonNumber(speed.rpm)},
                                    {"surface_speed_m_min", jsonNumber(speed.surfaceSpeed, Quantity::CuttingSpeed)}});
    }
    return QJsonObject{{"depth_mm", jsonNumber(pass->depth, Quantity::Length)},
                       {"time_s", jsonNumber(pass->time)},
                       {"segments", segments},
                       {"chatter_probability", jsonNumber(pass->assessment.chatterProbability)},
                       {"assessment", assessmentJson(pass->assessment, units)}};
}

Project withPassFlags(const Invocation& call)
{
    Project project = call.projectAtOneSpeed();
    Planning& planning = project.planning;
    const auto apply = [&](std::optional<double>& setting, const char* flag, const char* key) {
        setting = call.has(flag) ? call.number(flag, parameterOf<Planning>(key)) : setting;
    };
    apply(planning.allowance, "stock", "allowance_mm");
    apply(planning.endDiameter, "to-diameter", "to_diameter_mm");
    apply(planning.maxRpm, "max-rpm", "max_rpm");
    apply(planning.boreLength, "bore-length", "bore_length_mm");
    apply(planning.diameterTolerance, "tolerance", "diameter_tolerance_um");
    planning.margin = call.has("margin") ? marginOf(call) : planning.margin;
    if (call.has("to-diameter") && !project.operation.traits().runsRadially) {
        throw InputError(Text::tr("It is for facing and grooving. In turning and boring, give --stock."))
            .within("--to-diameter");
    }
    return project;
}

ExitCode runPass(const Invocation& call)
{
    const Project project = withPassFlags(call);
    if (const std::optional<Chart> refused = passRefusal(project, call.units())) {
        throw InputError(refused->statement);
    }
    const PassPlan plan = planPasses(project, call.monitor());
    const Chart chart = passChart({.project = project, .units = call.units(), .wantsTable = true}, plan);
    call.write([&](const ChartRequest&, const Monitor&) { return chart; });

    const auto passes = mapped<QJsonArray>(plan.passes, [&](const Pass& pass) { return jsonPass(pass, call.units()); });
    const std::optional<FormError> form = formErrorOf(plan.profile);
    const auto micrometres = [&](double FormError::*part) {
        return form ? jsonNumber((*form).*part, Quantity::Displacement) : QJsonValue();
    };
    QStringList lines{describePlan(PassPath(project), plan, call.units())};
    lines += plan.passes.size() > 1 ? listPasses(plan, call.units()) : QStringList();
    call.print({{"chatter_mm", mapped<QJsonArray>(plan.profile.chatter, jsonLengths)},
                {"diameter_error_um", micrometres(&FormError::largest)},
                {"taper_um", micrometres(&FormError::taper)},
                {"barrel_um", micrometres(&FormError::barrel)},
                {"estimated", project.isEstimated()},
                {"assessment", assessmentJson(plan.present, call.units())},
                {"robust", plan.profile.robust},
                {"single", jsonPass(plan.single, call.units())},
                {"schedule", jsonPass(plan.schedule, call.units())},
                {"passes", plan.passes.empty() ? QJsonValue() : QJsonValue(passes)},
                {"profile", jsonColumns(chart.table)}},
               lines.join('\n'));
    return ExitCode::Done;
}

} // namespace

Command passCommand()
{
    return {"pass",
            Text::tr("The limit along a whole pass, a safe setting for it, and the passes for an allowance."),
            {{"stock", Text::tr("How much to remove in all, in the direction of the depth."), "MM"},
             marginOption(),
             {"to-diameter", Text::tr("Where facing or grooving ends."), "MM"},
             {"bore-length", Text::tr("How far a boring pass runs."), "MM"},
             {"tolerance", Text::tr("The most by which deflection may change the diameter, in micrometres."), "UM"},
             {"max-rpm", Text::tr("The highest spindle speed. The machine's own holds as well."), "RPM"}},
            runPass};
}

} // namespace stillcut
