#include "ui/tabs/variation/charts/variation_charts.h"

#include "core/assessment/assessor.h"
#include "core/report/findings.h"
#include "core/report/plan_summaries.h"
#include "core/report/summaries.h"
#include "core/report/variation_summaries.h"
#include "core/schema/simulation_checks.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

#include <QPolygonF>

#include <algorithm>

namespace stillcut {
namespace {

Offer startOffer()
{
    return {Text::tr("Add a Speed Variation"), [](Project& project) { project.variation = usualVariation(project); }};
}

void addCells(Plot& panel, const std::vector<VariationMap::Cell>& cells, const Variation& stride, UnitSystem units)
{
    Interval depths{infinity, 0};
    for (const VariationMap::Cell& cell : cells) {
        depths = cell.usableDepth
                     ? Interval{std::min(depths.low, *cell.usableDepth), std::max(depths.high, *cell.usableDepth)}
                     : depths;
    }
    for (const VariationMap::Cell& cell : cells) {
        if (!cell.usableDepth) {
            continue;
        }
        const QPointF centre(cell.variation.period, cell.variation.amplitude);
        const QPointF half(stride.period / 2, stride.amplitude / 2);
        const double share = depths.width() > 0 ? (*cell.usableDepth - depths.low) / depths.width() : 0;
        panel.series.push_back({.shape = Shape::DeepArea,
                                .ink = cell.feasible ? Ink::Stable : Ink::Muted,
                                .points = QPolygonF(QRectF(centre - half, centre + half)),
                                .shade = static_cast<float>(0.05 + 0.55 * share)});
        panel.labels.push_back(
            {formatNumber(*cell.usableDepth / unitOf(Quantity::Length, units).size, 2, Rounding::Down), centre,
             Ink::Text, Qt::AlignCenter, false});
    }
}

} // namespace

std::shared_ptr<const VariationMap> variationMapOf(const Project& project, const Monitor& monitor)
{
    const Variation pattern = project.variation.value_or(Variation());
    const Variation longest = VariationMap(project, pattern).cells().back().variation;
    const Variation costliest{longest.shape, std::min(longest.amplitude, 0.9 * project.operation.rpm), longest.period};
    return std::make_shared<const VariationMap>(variableProject(project, costliest, monitor), pattern);
}

Chart variationMapChart(const ChartRequest& request, const VariationMap& map, const std::vector<Finding>& findings)
{
    const UnitSystem units = request.units;
    const std::vector<VariationMap::Cell> cells = map.cells();
    const Variation stride = map.stride();
    const Variation last = cells.back().variation;

    Chart chart = titledChart(Text::tr("Usable depth under speed variation"), request);
    chart.x = Axis::of(Text::tr("Period"), Quantity::Time, units, {stride.period / 2, last.period + stride.period / 2});
    Plot panel{Axis::of(Text::tr("Amplitude"), Quantity::SpindleSpeed, units,
                        {stride.amplitude / 2, last.amplitude + stride.amplitude / 2})};
    addCells(panel, cells, stride, units);
    if (const std::optional<double> most = request.project.machine.acceleration) {
        const QPointF end(2 * last.period, 2 * last.amplitude * *most / last.acceleration());
        panel.series.push_back(
            {Text::tr("The spindle's acceleration limit"), Shape::DashedLine, Ink::Chatter, {{0, 0}, end}});
    }

    chart.statement = Text::tr("Usable depth in %1 at %2.")
                          .arg(unitOf(Quantity::Length, units).symbol, formatRpm(request.project.operation.rpm)) +
                      ' ';
    if (const std::optional<VariationMap::Cell> best = map.best()) {
        const QPointF centre(best->variation.period, best->variation.amplitude);
        const QPointF half(stride.period / 2, stride.amplitude / 2);
        panel.series.push_back(
            {Text::tr("Best"), Shape::Line, Ink::Text, QPolygonF(QRectF(centre - half, centre + half))});
        chart.statement += Text::tr("The best feasible setting is %1, for %2.")
                               .arg(describeVariation(best->variation), formatPlannedDepth(*best->usableDepth, units));
        chart.offer = {Text::tr("Apply the Best"),
                       [setting = best->variation](Project& project) { project.variation = setting; }};
    } else {
        chart.statement += Text::tr("No feasible setting has been found.");
    }
    if (!request.project.machine.acceleration) {
        chart.statement += ' ' + Text::tr("Enter the spindle's acceleration, or this may ask too much of it.");
    }
    chart.statement = (QStringList(chart.statement) + describeFindings(findings, units)).join(' ');
    chart.panels = {panel};
    if (const std::optional<Variation>& setting = request.project.variation) {
        chart.handle = {
            {setting->period, setting->amplitude}, Text::tr("Your setting"), {}, [](Project& project, QPointF to) {
                project.variation = project.variation.value_or(Variation());
                project.variation->period = std::clamp(std::round(10 * to.x()) / 10, 0.1, 60.0);
                project.variation->amplitude = std::clamp(std::round(to.y()), 0.0, supportedRpm.high);
            }};
    }
    chart.readout = [cells, stride, units](QPointF cursor, std::size_t) {
        const auto closest = std::ranges::find_if(cells, [&](const VariationMap::Cell& cell) {
            return std::abs(cell.variation.period - cursor.x()) <= stride.period / 2 &&
                   std::abs(cell.variation.amplitude - cursor.y()) <= stride.amplitude / 2;
        });
        return closest == cells.end() || !closest->usableDepth
                   ? Readout()
                   : Readout{Text::tr("%1: %2").arg(describeVariation(closest->variation),
                                                    formatPlannedDepth(*closest->usableDepth, units))};
    };
    chart.table.columns = {{"amplitude", Quantity::SpindleSpeed},
                           {"period", Quantity::Time},
                           {"usable_depth", Quantity::Length},
                           {"feasible"}};
    for (const VariationMap::Cell& cell : cells) {
        chart.table.rows.push_back(
            {cell.variation.amplitude, cell.variation.period, cell.usableDepth, cell.feasible ? 1 : 0});
    }
    return chart;
}

Chart filledVariationMapChart(const ChartRequest& request, const Monitor& monitor)
{
    if (!request.project.variation) {
        return refusal(Text::tr("Varying the spindle speed breaks up the waves that feed chatter. It helps most "
                                "where the pockets are too narrow to use."),
                       startOffer());
    }
    // The map covers every amplitude, period and depth.
    Project anyDepth = request.project;
    anyDepth.operation.depth = CuttingLaw::referenceDepth;
    anyDepth.variation = {anyDepth.variation->shape, 0, 1, anyDepth.variation->maxGain};
    const std::tuple key(SetUp(anyDepth), anyDepth.operation, anyDepth.variation, anyDepth.machine, anyDepth.testCuts,
                         anyDepth.planning.margin);
    const std::shared_ptr<const VariationMap> map =
        *monitor.remembered(key, [&] { return variationMapOf(anyDepth, monitor); });
    const std::vector<Finding> findings = Assessor(request.project, monitor).findingsOnSetUp();
    map->fill(
        [&] {
            if (request.preview) {
                request.preview(variationMapChart(request, *map, findings));
            }
        },
        monitor);
    return variationMapChart(request, *map, findings);
}

Chart variedResponseChart(const ChartRequest& request, const Monitor& monitor)
{
    if (!request.project.variation) {
        return refusal(Text::tr("This project has no speed variation yet."));
    }
    const Variation& variation = *request.project.variation;
    checkVariation(request.project, variation);
    const Project project = variableProject(request.project, variation, monitor);
    const VariedResponse response = variedResponseOf(project, variation, monitor);
    const Series constant = withPoints(
        Series::curve(Text::tr("At constant speed"), Shape::ThinLine, Ink::Secondary, "constant"), response.constant);
    Series varied =
        withPoints(Series::curve(Text::tr("With variation"), Shape::Line, Ink::Primary, "varied"), response.varied);
    varied.pinnable = true;

    Chart chart = titledChart(Text::tr("Response to a knock"), request);
    chart.caption.prepend(describeCut(project, request.units));
    chart.caption += describeHaasVariation(variation);
    const VariationResult result = assessVariation(project, variation, monitor);
    const Assessment assessment =
        Assessor(request.project, monitor).assess(project.operation.cut(), variation, result.atCut, result.limit);
    chart.statement = describeVariationResult(result, assessment, variation, request.project, request.units);
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, {0, response.seconds}).confined();
    chart.panels = {fittedPlot(Text::tr("Displacement"), Quantity::Displacement, request.units, {constant, varied})};
    describeCurves(chart, request, {{"time", Quantity::Time}, {"displacement", Quantity::Displacement}});
    return chart;
}

Chart variedLobesChart(const ChartRequest& request, const Monitor& monitor)
{
    Chart chart = lobeChart(request, monitor);
    if (!request.project.variation) {
        chart.offer = startOffer();
        return chart;
    }
    const std::vector<double> rpms = evenlySpaced(chart.x.range, 41);
    const Variation& variation = *request.project.variation;
    const double rpm = request.project.operation.rpm;
    checkVariation(request.project, variation);
    // The slowest speed takes the most steps, so it decides whether the whole range can be simulated.
    Project slowest = request.project;
    slowest.operation.rpm = rpms.front();
    Project modal = variableProject(slowest, scaledToSpeed(variation, rpm, rpms.front()), monitor);
    modal.operation.rpm = rpm;

    // The depths are drawn as dots and not joined, because the usable depth can swing between two speeds.
    const Series dots{
        Text::tr("Usable with ±%1 % every %2 s")
            .arg(formatNumber(scaledToSpeed(variation, rpm, 100).amplitude), formatNumber(variation.period)),
        Shape::Dots, Ink::Tertiary};
    const auto withDepths = [&](const std::vector<Evaluation>& depths) {
        Chart drawn = chart;
        drawn.panels.front().series.push_back(withPoints(dots, depths));
        drawn.table = {{{"speed", Quantity::SpindleSpeed}, {"usable_depth", Quantity::Length}}, {}};
        for (const Evaluation depth : depths) {
            drawn.table.rows.push_back({depth.x, depth.value});
        }
        return drawn;
    };
    const auto show = [&](const std::vector<Evaluation>& soFar) {
        if (request.preview) {
            request.preview(withDepths(soFar));
        }
    };
    return withDepths(usableDepthsAt(modal, variation, rpms, show, monitor));
}

} // namespace stillcut
