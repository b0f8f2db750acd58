#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

#include "core/assessment/assessor.h"
#include "core/model/engagement.h"
#include "core/numerics/mapped.h"
#include "core/report/cycle_summaries.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "core/schema/project_edits.h"
#include "core/simulation/nonlinear/readings.h"

#include <algorithm>
#include <utility>

namespace stillcut {
namespace {

Chart transientChart(const ChartRequest& request, const Series& curve)
{
    Chart chart = nonlinearChart(Text::tr("Transient"), request);
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, {0, curve.points.back().x()}).confined();
    chart.top = Axis{Text::tr("Revolutions"), request.project.operation.speed().period()};
    chart.panels = {fittedPlot(Text::tr("Displacement"), Quantity::Displacement, request.units, {curve})};
    describeCurves(chart, request, {{"time", Quantity::Time}, {"x", Quantity::Displacement}});
    return chart;
}

Chart phasePlaneChart(const ChartRequest& request, const Cycle& direct, const Cycle& shot, const Monitor& monitor)
{
    Chart chart = nonlinearChart(Text::tr("Phase plane"), request);
    chart.table.columns = {{"by_shooting"}, {"x", Quantity::Displacement}, {"velocity", Quantity::Velocity}};
    const auto loopOf = [&](const Cycle& cycle, Series series, std::size_t stride) {
        const std::vector<CutSample> samples =
            samplesAfter(cycle.last, (cycle.period ? 1.01 : 40) * waveOf(cycle), monitor);
        for (std::size_t i = 0; i < samples.size(); i += stride) {
            series.points.append({samples[i].position.x, samples[i].velocity.x});
            chart.table.rows.push_back({cycle.multiplier ? 1 : 0, samples[i].position.x, samples[i].velocity.x});
        }
        return series;
    };
    std::vector<Series> loops{loopOf(direct, {Text::tr("Direct integration"), Shape::Line, Ink::Primary, {}, true}, 1)};
    if (shot.multiplier) {
        loops.push_back(loopOf(shot, {Text::tr("Shooting"), Shape::Rings, Ink::Secondary}, 4));
    }
    const Series sideways{.points = mapped<QList<QPointF>>(loops.front().points, &QPointF::transposed)};
    chart.x = Axis::of(Text::tr("Displacement"), Quantity::Displacement, request.units, paddedRange({sideways}));
    chart.panels = {fittedPlot(Text::tr("Velocity"), Quantity::Velocity, request.units, loops)};
    chart.readout = [units = request.units](QPointF cursor, std::size_t) {
        return Readout{Text::tr("%1 at %2")
                           .arg(formatQuantity(cursor.y(), Quantity::Velocity, units),
                                formatQuantity(cursor.x(), Quantity::Displacement, units))};
    };
    if (direct.period && shot.multiplier) {
        chart.statement =
            Text::tr(
                "The methods differ by %1 % in amplitude. Shooting took %2 revolutions, and direct integration %3.")
                .arg(formatNumber(100 * std::abs(shot.amplitude / direct.amplitude - 1), 1),
                     formatNumber(shot.revolutions, 1), formatNumber(direct.revolutions, 1));
    }
    return chart;
}

Chart forcesChart(const ChartRequest& request, const Cycle& cycle, const Monitor& monitor)
{
    Series motion = Series::curve(Text::tr("Displacement"), Shape::Line, Ink::Primary);
    Series flank = Series::curve(Text::tr("Flank damping"), Shape::Line, Ink::Secondary, "flank");
    Series ploughing = Series::curve(Text::tr("Ploughing"), Shape::DashedLine, Ink::Tertiary, "ploughing");
    for (const CutSample& sample : samplesAfter(cycle.last, 4 * waveOf(cycle), monitor)) {
        motion.points.append({sample.way, sample.position.x});
        flank.points.append({sample.way, sample.flankForce});
        ploughing.points.append({sample.way, sample.ploughing});
    }
    Chart chart = nonlinearChart(Text::tr("Flank and ploughing forces"), request);
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, {0, motion.points.back().x()});
    chart.panels = {fittedPlot(motion.name, Quantity::Displacement, request.units, {motion}),
                    fittedPlot(Text::tr("Force"), Quantity::Force, request.units, {flank, ploughing})};
    describeCurves(chart, request,
                   {{"time", Quantity::Time}, {"x", Quantity::Displacement}, {"force", Quantity::Force}});
    return chart;
}

Chart surfaceChart(const ChartRequest& request, const Cycle& cycle, const Monitor& monitor)
{
    const NonlinearModel& model = cycle.last.model();
    const CutSurface surface = surfaceAfter(cycle, 5, monitor);

    Chart chart = nonlinearChart(Text::tr("Surface"), request);
    chart.table.columns = {{"pass"},
                           {"arc", Quantity::Length},
                           {"tool", Quantity::Displacement},
                           {"surface", Quantity::Displacement},
                           {"cutting"}};
    Series cut{Text::tr("In the cut"), Shape::Line, Ink::Primary};
    Series free{Text::tr("Out of the cut"), Shape::DottedLine, Ink::Chatter};
    Series work{Text::tr("Workpiece"), Shape::PaleArea, Ink::Muted};
    for (std::size_t pass = 0; pass < surface.passes.size(); ++pass) {
        cut.points += penUp;
        free.points += penUp;
        bool wasCutting = surface.passes[pass].front().cutting;
        for (const CutSurface::Point& point : surface.passes[pass]) {
            const QPointF tool(point.arc, point.tool);
            if (std::exchange(wasCutting, point.cutting) != point.cutting) {
                (point.cutting ? free : cut).points += {tool, penUp};
            }
            (point.cutting ? cut : free).points += tool;
            if (request.wantsTable) {
                chart.table.rows.push_back(
                    {static_cast<double>(pass + 1), point.arc, point.tool, point.surface, point.cutting ? 1 : 0});
            }
        }
    }
    for (const CutSurface::Point& point : surface.passes.back()) {
        work.points.append({point.arc, point.surface});
    }
    const double end = work.points.back().x();
    work.points += {{end, -1}, {0, -1}};
    chart.x = Axis::of(Text::tr("Way round the workpiece"), Quantity::Length, request.units,
                       {0, std::min(end, 4 * model.speed() * waveOf(cycle))});
    chart.x.bounds = {0, end};
    chart.panels = {{Axis::of(Text::tr("Height"), Quantity::Displacement, request.units,
                              paddedRange({cut, free}, {surface.heights.low - 0.3 * model.feed, 0})),
                     {work, cut, free}}};
    chart.readout = [units = request.units](QPointF cursor, std::size_t) {
        return Readout{Text::tr("%1 at %2")
                           .arg(formatQuantity(cursor.y(), Quantity::Displacement, units),
                                formatQuantity(cursor.x(), Quantity::Length, units))};
    };
    chart.statement = Text::tr("The last pass leaves %1 from peak to valley.")
                          .arg(formatQuantity(surface.roughness, Quantity::Displacement, request.units));
    return chart;
}

Chart cycleChart(const ChartRequest& request, const NonlinearModel& model, CycleSettings settings,
                 const Monitor& monitor)
{
    Series transient = Series::curve(Text::tr("Displacement"), Shape::Line, Ink::Primary);
    transient.pinnable = true;
    // The transient always comes from direct integration and the phase plane shows both methods, so the chosen method
    // applies only to the other views.
    CycleOptions options{settings.view == CycleView::Transient ? CycleMethod::Direct : settings.method};
    if (settings.view == CycleView::Transient) {
        options.record = [&](double way, double x) { transient.points.append({way, x}); };
    } else if (settings.view == CycleView::PhasePlane) {
        options.method = CycleMethod::Shooting;
    }
    const Cycle cycle = findCycle(kicked(model, request.project.study.kick), options, monitor);
    Chart chart;
    if (settings.view == CycleView::Transient) {
        chart = transientChart(request, transient);
    } else if (settings.view == CycleView::PhasePlane) {
        chart =
            phasePlaneChart(request, findCycle(kicked(model, request.project.study.kick), {}, monitor), cycle, monitor);
    } else {
        chart = (settings.view == CycleView::Forces ? forcesChart : surfaceChart)(request, cycle, monitor);
    }
    chart.statement = (describeCycle(cycle, options.method, request.units) + ' ' + chart.statement).trimmed();
    return chart;
}

} // namespace

std::optional<Chart> nonlinearRefusal(const Project& project)
{
    if (!project.nonlinear) {
        return refusal(
            Text::tr("The nonlinear model tells how large chatter becomes, and whether a knock can start it. It needs "
                     "the angles of the cut and the strength of the material, which this project does not have."),
            Offer{Text::tr("Add Starting Values"), [](Project& linear) {
                      linear.nonlinear = startingLaw(lawAt(linear.cutting, linear.operation.feed));
                  }});
    }
    if (!NonlinearModel::of(project)) {
        const Offer offer{Text::tr("Keep One Mode in Each Direction"), reduceToTwoModes};
        return refusal(Text::tr("The nonlinear model takes one cutter, with one mode at 0° and at most one at 90°, and "
                                "no tool geometry."),
                       project.cutters.front().modes.empty() && !project.isEstimated() ? std::nullopt
                                                                                       : std::optional(offer));
    }
    return std::nullopt;
}

NonlinearModel nonlinearModelOf(const Project& project)
{
    if (const std::optional<Chart> refused = nonlinearRefusal(project)) {
        throw InputError(refused->statement);
    }
    const NonlinearModel model = *NonlinearModel::of(project);
    if (const double steps = model.period() / Cutting::stepFor(model); steps > 2e5) {
        throw InputError(Text::tr("One revolution would take %1 steps, and the limit is %2. Raise the speed.")
                             .arg(formatNumber(steps), formatNumber(2e5)));
    }
    return model;
}

Chart nonlinearChart(const QString& title, const ChartRequest& request)
{
    Chart chart = titledChart(title, request);
    chart.caption.prepend(describeCut(request.project, request.units));
    chart.caption += describeNonlinearLaw(*request.project.nonlinear, request.units);
    return chart;
}

Recipe cycleRecipe(CycleSettings settings)
{
    return [settings](const ChartRequest& request, const Monitor& monitor) {
        if (std::optional<Chart> refused = nonlinearRefusal(request.project)) {
            return *refused;
        }
        const NonlinearModel model = nonlinearModelOf(request.project);
        return explainingBreakdown([&] {
            Chart chart = cycleChart(request, model, settings, monitor);
            if (request.preview) {
                request.preview(chart);
            }
            const Project& project = request.project;
            const std::vector<Finding> findings =
                Assessor(project, monitor).findingsBesideModel(project.operation.cut());
            chart.statement = (QStringList{chart.statement, describeWidths(rememberedWidths(model, monitor),
                                                                           model.width, request.units)} +
                               describeFindings(findings, request.units))
                                  .join(' ');
            return chart;
        });
    };
}

} // namespace stillcut
