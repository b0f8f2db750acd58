#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

#include "core/report/cycle_summaries.h"
#include "core/simulation/nonlinear/readings.h"

#include <algorithm>

namespace stillcut {
namespace {

Series amplitudes(const std::vector<SweepPoint>& points, Series series)
{
    for (const SweepPoint& point : points) {
        if (hasAnswer(point)) {
            series.points.append({point.value, point.amplitude});
        }
    }
    std::ranges::sort(series.points, [](QPointF a, QPointF b) { return a.x() < b.x(); });
    return series;
}

/// Says where the result depends on the history, and which points are missing.
QString describe(const Sweep& points, Quantity quantity, UnitSystem units)
{
    const std::optional<Interval> split = hysteresisOf(points);
    QStringList sentences{
        !split ? Text::tr("The way up and the way down agree.")
               : Text::tr("Between %1 and %2 the outcome depends on what went before.")
                     .arg(formatQuantity(split->low, quantity, units), formatQuantity(split->high, quantity, units))};
    int missing = 0;
    for (const std::vector<SweepPoint>* walk : {&points.up, &points.down}) {
        for (const SweepPoint& point : *walk) {
            missing += hasAnswer(point) ? 0 : 1;
            sentences += point.breakdown ? describeBreakdown(*point.breakdown) : sentences.front();
        }
    }
    sentences.removeDuplicates();
    if (missing > 0) {
        sentences.insert(
            1, Text::tr("Points left out, since they did not settle or the model broke down: %1.").arg(missing));
    }
    return sentences.join(' ');
}

} // namespace

Chart sweepChart(const ChartRequest& request, Swept swept, Interval range, const Sweep& points,
                 const std::optional<CriticalWidths>& widths)
{
    const Parameter& parameter = parameterOf(swept);
    const UnitSystem units = request.units;
    Series up = amplitudes(points.up, Series::curve(Text::tr("Going up"), Shape::Line, Ink::Primary, "up"));
    up.pinnable = true;
    const Series down =
        amplitudes(points.down, Series::curve(Text::tr("Going down"), Shape::DashedLine, Ink::Secondary, "down"));
    Series aperiodic{Text::tr("Does not repeat"), Shape::Crosses, Ink::Tertiary};
    for (const std::vector<SweepPoint>* walk : {&points.up, &points.down}) {
        for (const SweepPoint& point : *walk) {
            if (point.state == CycleState::Aperiodic) {
                aperiodic.points.append({point.value, point.amplitude});
            }
        }
    }
    Plot panel = fittedPlot(Text::tr("Amplitude"), Quantity::Displacement, units,
                            {up,
                             down,
                             {{}, Shape::Rings, Ink::Secondary, down.points},
                             {{}, Shape::Dots, Ink::Primary, up.points},
                             aperiodic});
    panel.y.range = paddedRange(panel.series, {0, 0.1 * request.project.operation.feed});

    Chart chart = nonlinearChart(Text::tr("Sweep"), request);
    chart.statement = describe(points, parameter.quantity, units);
    if (widths) {
        chart.statement += ' ' + describeWidths(*widths, request.project.operation.depth, units);
    }
    if (widths && widths->linear && swept == Swept::Width) {
        const double linear = *widths->linear;
        panel.series.push_back(
            {Text::tr("Linear critical width"), Shape::DottedLine, Ink::Text, {{linear, -1}, {linear, 1}}});
        if (const std::optional<double> from = widths->unsafeFrom) {
            panel.series.push_back({Text::tr("Unsafe zone"),
                                    Shape::PaleArea,
                                    Ink::Chatter,
                                    {{*from, -1}, {linear, -1}, {linear, 1}, {*from, 1}}});
        }
    }
    chart.x = Axis::of(parameter.label(), parameter.quantity, units, {range.at(-0.02), range.at(1.02)});
    chart.panels = {panel};
    describeCurves(chart, request, {{"value", parameter.quantity}, {"amplitude", Quantity::Length}});
    return chart;
}

Recipe sweepRecipe(Swept swept)
{
    return [swept](const ChartRequest& request, const Monitor& monitor) {
        if (std::optional<Chart> refused = nonlinearRefusal(request.project)) {
            return *refused;
        }
        const NonlinearModel model = nonlinearModelOf(request.project);
        return explainingBreakdown([&] {
            const Parameter& parameter = parameterOf(swept);
            const Interval allowed = swept == Swept::Speed ? Interval{model.rpm / 4, supportedRpm.high}
                                                           : parameter.range.scaled(parameter.fileUnit());
            const Interval wanted =
                request.viewport && request.viewportIsFixed ? request.viewport->x : usualRange(model, swept, monitor);
            const Interval range{allowed.clamp(wanted.low), allowed.clamp(wanted.high)};
            const auto show = [&](const Sweep& soFar) {
                if (request.preview) {
                    Chart partial = sweepChart(request, swept, range, soFar, {});
                    partial.statement = Text::tr("Walking up and down…");
                    request.preview(std::move(partial));
                }
            };
            const Sweep points = sweep(model, swept, evenlySpaced(range, 40), show, monitor);
            return sweepChart(request, swept, range, points,
                              swept == Swept::Width ? std::optional(rememberedWidths(model, monitor)) : std::nullopt);
        });
    };
}

} // namespace stillcut
