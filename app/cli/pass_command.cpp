#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/report/pass_summaries.h"
#include "ui/tabs/passes/charts/pass_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

QJsonValue jsonPass(const std::optional<Pass>& pass)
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
                       {"segments", segments}};
}

PassSettings passSettingsOf(const Invocation& call)
{
    PassSettings settings;
    settings.stock = call.number("stock", flagRange(Quantity::Length, {0.01, 1e3 * allowedStock.high}));
    settings.margin = call.number("margin", flagRange(Quantity::Ratio, allowedPassMargins.scaled(100)))
                          .value_or(100 * settings.margin) /
                      100;
    settings.endDiameter = call.number("to-diameter", flagRange(Quantity::Length, allowedEndDiameters.scaled(1e3)));
    settings.maxRpm = call.number("max-rpm", flagRange(Quantity::SpindleSpeed, supportedRpm));
    if (settings.endDiameter && call.project().operation.kind == OperationKind::Turning) {
        throw InputError(Text::tr("It is for facing and grooving. In turning, give --stock.")).within("--to-diameter");
    }
    return settings;
}

ExitCode runPass(const Invocation& call)
{
    const Project& project = call.projectAtOneSpeed();
    const PassSettings settings = passSettingsOf(call);
    if (const std::optional<Chart> refused = passRefusal(project, settings, call.units())) {
        throw InputError(refused->statement);
    }
    const PassPlan plan = planPasses(project, settings, progressOnTerminal());
    const Chart chart = passChart({.project = project, .units = call.units(), .wantsTable = true}, settings, plan);
    call.write([&](const ChartRequest&, const Monitor&) { return chart; });

    QJsonArray chatter;
    for (const Interval stretch : plan.profile.chatter) {
        chatter.append(
            QJsonArray{jsonNumber(stretch.low, Quantity::Length), jsonNumber(stretch.high, Quantity::Length)});
    }
    QJsonArray passes;
    for (const Pass& pass : plan.passes) {
        passes.append(jsonPass(pass));
    }
    QStringList lines{describePlan(PassPath(project, settings), settings, plan, call.units())};
    lines += plan.passes.size() > 1 ? listPasses(plan, call.units()) : QStringList();
    call.print({{"chatter_mm", chatter},
                {"estimated", project.isEstimated()},
                {"robust", plan.profile.robust},
                {"single", jsonPass(plan.single)},
                {"schedule", jsonPass(plan.schedule)},
                {"passes", plan.passes.empty() ? QJsonValue() : QJsonValue(passes)},
                {"profile", jsonColumns(chart.table)}},
               lines.join('\n'));
    return ExitCode::Done;
}

} // namespace

Command passCommand()
{
    return {"pass",
            Text::tr("The limit along a whole pass, a safe setting for it, and the passes for a stock."),
            {{"stock", Text::tr("How much to remove in all, in the direction of the depth."), "MM"},
             {"margin", Text::tr("Stay this many per cent clear of the limit. The default is 20."), "PERCENT"},
             {"to-diameter", Text::tr("Where facing or grooving ends."), "MM"},
             {"max-rpm", Text::tr("The highest spindle speed. The machine's own holds as well."), "RPM"}},
            runPass};
}

} // namespace stillcut
