#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/report/cycle_summaries.h"
#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

#include <QJsonArray>

namespace stillcut {
namespace {

QCommandLineOption modelOption()
{
    return {"model",
            Text::tr("A (Merchant's force alone), B (with flank damping) or C (all). The default is the project's."),
            "MODEL"};
}

Project projectOf(const Invocation& call)
{
    Project project = call.projectAtOneSpeed();
    const auto preset = static_cast<Preset>(call.choice("model", {"a", "b", "c"}));
    if (project.nonlinear && call.has("model")) {
        project.nonlinear->effects = effectsOf(preset);
    }
    return project;
}

QJsonObject toJson(CycleState state, double amplitude, std::optional<double> period)
{
    return {{"state", QStringList{"steady", "limit_cycle", "aperiodic", "unsettled"}.at(static_cast<int>(state))},
            {"amplitude_mm", state == CycleState::Unsettled ? QJsonValue() : jsonNumber(amplitude, Quantity::Length)},
            {"period_s", jsonNumber(period)}};
}

QJsonArray toJson(const std::vector<SweepPoint>& points, Quantity quantity)
{
    QJsonArray array;
    for (const SweepPoint& point : points) {
        QJsonObject object = toJson(point.state, point.amplitude, point.period);
        object["value"] = jsonNumber(point.value, quantity);
        array.append(object);
    }
    return array;
}

/// The input was in order, so a breakdown along the way is a failed computation.
template <class Work>
ExitCode reportingBreakdown(const NonlinearModel& model, const Work& work)
{
    explainingBreakdown([&] { return NonlinearForce(model); });
    try {
        return work();
    } catch (const Breakdown& breakdown) {
        printMessage(describeBreakdown(breakdown.cause));
        return ExitCode::Failed;
    }
}

ExitCode runCycle(const Invocation& call)
{
    const Project project = projectOf(call);
    const CycleSettings settings{
        static_cast<CycleView>(call.choice("view", {"transient", "phase", "forces", "surface"})),
        static_cast<CycleMethod>(call.choice("method", {"direct", "shooting"})),
        call.number("kick", flagRange(Quantity::Length, allowedKicks.scaled(1e3))).value_or(CycleSettings().kick)};
    const NonlinearModel model = nonlinearModelOf(project);
    return reportingBreakdown(model, [&] {
        const Cycle cycle = findCycle(kicked(model, settings.kick), {settings.method}, progressOnTerminal());
        call.write([&, recipe = cycleRecipe(settings)](ChartRequest request, const Monitor& monitor) {
            request.project = project;
            return recipe(request, monitor);
        });
        const QString summary = describeCycle(cycle, settings.method, call.units());
        const bool shotInVain =
            settings.method == CycleMethod::Shooting && !cycle.multiplier && cycle.state != CycleState::Steady;
        if (call.has("json") && (shotInVain || cycle.state == CycleState::Unsettled)) {
            printMessage(summary);
        }
        QJsonObject json = toJson(cycle.state, cycle.amplitude, cycle.period);
        json["method"] = cycle.multiplier ? "shooting" : "direct";
        json["revolutions"] = std::ceil(cycle.revolutions);
        json["multiplier"] = jsonNumber(cycle.multiplier);
        json["leaves_cut"] = cycle.leavesCut;
        call.print(json, summary);
        return cycle.state == CycleState::Unsettled ? ExitCode::Failed : ExitCode::Done;
    });
}

ExitCode runSweep(const Invocation& call)
{
    const Project project = projectOf(call);
    const auto swept = static_cast<Swept>(call.choice("over", {"width", "speed", "feed", "flank", "ploughing"}));
    const Parameter& parameter = parameterOf(swept);
    const NonlinearModel model = nonlinearModelOf(project);
    return reportingBreakdown(model, [&] {
        const Interval usual = usualRange(model, swept);
        const Interval range{call.number("from", parameter).value_or(usual.low),
                             call.number("to", parameter).value_or(usual.high)};
        if (range.width() <= 0) {
            throw InputError(Text::tr("--from (%1) must be below --to (%2).")
                                 .arg(formatQuantity(range.low, parameter.quantity, call.units()),
                                      formatQuantity(range.high, parameter.quantity, call.units())));
        }
        if (swept == Swept::Speed) {
            Project slowest = project;
            slowest.operation.rpm = range.low;
            (void)nonlinearModelOf(slowest);
        }
        const Sweep points =
            sweep(model, swept, evenlySpaced(range, call.count("points", 1000).value_or(40)), {}, progressOnTerminal());
        const CriticalWidths widths = criticalWidths(model);
        const Chart chart =
            sweepChart({.project = project, .units = call.units(), .wantsTable = true}, swept, range, points, widths);
        call.write([&](const ChartRequest&, const Monitor&) { return chart; });
        call.print({{"up", toJson(points.up, parameter.quantity)},
                    {"down", toJson(points.down, parameter.quantity)},
                    {"critical_width_mm", jsonNumber(widths.linear, Quantity::Length)},
                    {"unsafe_from_mm", jsonNumber(widths.unsafeFrom, Quantity::Length)}},
                   chart.statement);
        return ExitCode::Done;
    });
}

} // namespace

Command cycleCommand()
{
    return {"cycle",
            Text::tr("Where the nonlinear model ends up after a kick: steady, or chatter of what size."),
            {{"method", Text::tr("direct (the default) or shooting."), "METHOD"},
             modelOption(),
             {"kick", Text::tr("Displacement at the start, in mm. The default is 0.01."), "MM"},
             {"view", Text::tr("What the chart shows: transient, phase, forces or surface."), "VIEW"}},
            runCycle};
}

Command sweepCommand()
{
    return {"sweep",
            Text::tr("The size of nonlinear chatter against one parameter, up and down, and the unsafe zone."),
            {{"over", Text::tr("width (the default), speed, feed, flank or ploughing."), "WHAT"},
             {"from", Text::tr("Lowest value, in the unit of the project file."), "VALUE"},
             {"to", Text::tr("Highest value."), "VALUE"},
             {"points", Text::tr("Number of values. The default is 40."), "N"},
             modelOption()},
            runSweep};
}

} // namespace stillcut
