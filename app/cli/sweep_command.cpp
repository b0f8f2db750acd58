#include "app/cli/nonlinear_flags.h"
#include "core/numerics/parallel.h"
#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

#include <QJsonArray>

namespace stillcut {
namespace {

QJsonArray sweepJson(const std::vector<SweepPoint>& points, Quantity quantity)
{
    return mapped<QJsonArray>(points, [=](const SweepPoint& point) {
        QJsonObject object = cycleJson(point.state, point.amplitude, point.period);
        object["value"] = jsonNumber(point.value, quantity);
        return object;
    });
}

ExitCode runSweep(const Invocation& call)
{
    const Project project = projectWithModel(call);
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
        const Monitor monitor = call.monitor();
        const std::vector<double> values = evenlySpaced(range, call.count("points", 1000).value_or(40));
        Sweep points;
        CriticalWidths widths;
        inParallel({[&] { points = sweep(model, swept, values, {}, monitor); },
                    [&] { widths = criticalWidths(model, monitor); }},
                   monitor);
        const Chart chart =
            sweepChart({.project = project, .units = call.units(), .wantsTable = true}, swept, range, points, widths);
        call.write([&](const ChartRequest&, const Monitor&) { return chart; });
        call.print({{"up", sweepJson(points.up, parameter.quantity)},
                    {"down", sweepJson(points.down, parameter.quantity)},
                    {"critical_width_mm", jsonNumber(widths.linear, Quantity::Length)},
                    {"unsafe_from_mm", jsonNumber(widths.unsafeFrom, Quantity::Length)}},
                   chart.statement);
        return ExitCode::Done;
    });
}

} // namespace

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
