#include "ui/tabs/lobes/charts/lobe_chart.h"

#include "core/assessment/insert_limits.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "ui/tabs/lobes/charts/learnt_shading.h"
#include "ui/tabs/lobes/charts/lobe_overlays.h"
#include "ui/tabs/lobes/charts/lobe_shapes.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Whether the viewport still holds the cut, and the foot of the lobes at a useful size.
bool showsTheAnswer(const Viewport& viewport, Cut cut, const SpeedLimits& limits, bool isEstimate)
{
    const Interval depths = viewport.y.front();
    const double foot = limits.robustDepth.value_or(cut.depth);
    const bool footIsInView = foot < depths.high || foot > 6 * cut.depth || isEstimate;
    return viewport.x.contains(cut.speed.rpm) && depths.contains(cut.depth) && footIsInView &&
           (limits.robustGap || std::max(foot, cut.depth) > depths.high / 12);
}

Viewport chooseViewport(const ChartRequest& request, const Assessor& assessor, const Monitor& monitor)
{
    const Cut cut = request.project.operation.cut();
    const std::vector<TestCut>& tests = assessor.map().tests();
    const auto isInView = [&](const TestCut& test) {
        return request.viewport->x.contains(test.rpm) && request.viewport->y.front().contains(test.depth);
    };
    const bool showsTests = request.viewport && std::ranges::all_of(tests, isInView);
    if (request.viewport &&
        (request.viewportIsFixed ||
         (showsTests && showsTheAnswer(*request.viewport, cut, assessor.map().solver().at(cut.speed, 2 * cut.depth),
                                       request.project.isEstimated())))) {
        return *request.viewport;
    }
    const bool keepsSpeeds = showsTests && request.viewport->x.contains(cut.speed.rpm);
    Interval speeds = speedsAround(cut.speed);
    double deepest = cut.depth;
    for (const TestCut& test : tests) {
        speeds = {supportedRpm.clamp(std::min(speeds.low, 0.9 * test.rpm)),
                  supportedRpm.clamp(std::max(speeds.high, 1.1 * test.rpm))};
        deepest = std::max(deepest, test.depth);
    }
    speeds = keepsSpeeds ? request.viewport->x : speeds;
    return {speeds, {{0, viewCeiling(request.project, speeds, deepest, monitor)}}};
}

Readout readDense(const std::vector<DenseLobes>& band, double rpm, const QString& speed, const LimitFormat& format)
{
    const auto closest =
        std::partition_point(band.begin(), band.end() - 1, [=](const DenseLobes& at) { return at.rpm < rpm; });
    const double floor = std::min(closest->floor, (closest == band.begin() ? closest : closest - 1)->floor);
    if (!std::isfinite(floor)) {
        return {Text::tr("%1: no chatter at these depths").arg(speed), {}};
    }
    return {
        (format.isEstimate() ? Text::tr("%1: limit %2") : Text::tr("%1: stable up to %2. Zoom in to see the pockets."))
            .arg(speed, format(floor)),
        QPointF(rpm, floor)};
}

Readout readLimit(const LobeDiagram& diagram, double rpm, double diameter, const LimitFormat& format, bool hidesLobes,
                  UnitSystem units)
{
    const auto speedText = [&](double at) {
        const int digits = 3 + static_cast<int>(std::log10(1 + 10 * at / diagram.window.rpm.width()));
        return Text::tr("%1 (%2)").arg(
            formatQuantity(at, Quantity::SpindleSpeed, units, digits),
            formatQuantity(SpindleSpeed{at}.cuttingSpeed(diameter), Quantity::CuttingSpeed, units));
    };
    const std::vector<SpeedLimits>& samples = diagram.resolved;
    if (samples.empty() || (!diagram.dense.empty() && rpm < samples.front().speed.rpm)) {
        return readDense(diagram.dense, rpm, speedText(rpm), format);
    }
    const SpeedLimits& closest = *std::partition_point(samples.begin(), samples.end() - 1,
                                                       [=](const SpeedLimits& at) { return at.speed.rpm < rpm; });
    if (!closest.limit) {
        return {Text::tr("%1: no chatter at these depths").arg(speedText(closest.speed.rpm)), {}};
    }
    if (closest.limit->frequency == 0) {
        return {Text::tr("%1: limit %2").arg(speedText(closest.speed.rpm), format(closest.limit->depth)),
                QPointF(closest.speed.rpm, closest.limit->depth)};
    }
    if (format.isEstimate()) {
        const double limit = hidesLobes ? *closest.robustDepth : closest.limit->depth;
        return {Text::tr("%1: limit %2, chatter near %3")
                    .arg(speedText(closest.speed.rpm), format(limit), format.frequency(closest.limit->frequency)),
                QPointF(closest.speed.rpm, limit)};
    }
    return {Text::tr("%1: limit %2, chatter at %3, lobe %4")
                .arg(speedText(closest.speed.rpm), formatLimit(closest.limit->depth, units),
                     formatHertz(closest.limit->frequency), formatNumber(closest.limit->lobe)),
            QPointF(closest.speed.rpm, closest.limit->depth)};
}

/// Names the two regions in words, where one of them holds across the top or the bottom of the view.
std::vector<Label> regionLabels(const LobeDiagram& diagram, const Viewport& viewport, bool isEstimate)
{
    const Interval depths = viewport.y.front();
    const auto holdsAround = [&](QPointF at, bool chatter) {
        const Interval speeds{at.x() - 0.035 * viewport.x.width(), at.x() + 0.035 * viewport.x.width()};
        const auto denseAgrees = [&](const DenseLobes& lobes) {
            return !speeds.contains(lobes.rpm) || (chatter ? at.y() > lobes.peak && at.y() < lobes.gapFoot
                                                           : at.y() < lobes.floor || lobes.gap.contains(at.y()));
        };
        const auto agrees = [&](const SpeedLimits& limits) {
            return !speeds.contains(limits.speed.rpm) || limits.chattersAt(at.y()) == chatter;
        };
        return std::ranges::all_of(diagram.dense, denseAgrees) && std::ranges::all_of(diagram.resolved, agrees);
    };
    const bool upsideDown = holdsAround({viewport.x.at(0.06), depths.at(0.13)}, true);
    std::vector<Label> labels;
    for (const bool chatter : {false, true}) {
        for (const double share : {isEstimate ? 0.12 : 0.06, 0.2, 0.35, 0.5, 0.65, 0.8, 0.94}) {
            const QPointF at(viewport.x.at(share), depths.at(chatter != upsideDown ? 0.94 : 0.13));
            if (holdsAround(at, chatter)) {
                labels.push_back({chatter ? Text::tr("Chatter") : nameOfCalmRegion(isEstimate), at,
                                  chatter ? Ink::Chatter : Ink::Stable, Qt::AlignCenter});
                break;
            }
        }
    }
    return labels;
}

/// Takes everything out of the chart that would call a depth stable, and gives the reason as the readout.
void withholdStability(Chart& chart, const QString& reason)
{
    Plot& panel = chart.panels.front();
    std::erase_if(panel.series, [](const Series& one) { return one.ink == Ink::Stable && one.shape != Shape::Rings; });
    std::erase_if(panel.labels, [](const Label& one) { return one.ink == Ink::Stable; });
    chart.readout = [text = Text::tr("%1: %2.").arg(nameOf(Status::Unknown), reason)](QPointF, std::size_t) {
        return Readout{text, {}};
    };
}

Chart drawn(LobeDiagram lobes, const Assessor& assessor, const Viewport& viewport, const ChartRequest& request,
            const Monitor& monitor)
{
    const Project& project = request.project;
    const UnitSystem units = request.units;
    const auto diagram = std::make_shared<const LobeDiagram>(std::move(lobes));
    Chart chart = titledChart(Text::tr("Stability lobes"), request);
    chart.statement = Text::tr("The depths that chatter at each spindle speed.");
    chart.x = Axis::of(Text::tr("Spindle speed"), Quantity::SpindleSpeed, units, viewport.x);
    chart.x.bounds = supportedRpm;
    chart.top = Axis::of(Text::tr("Cutting speed"), Quantity::CuttingSpeed, units, {});
    chart.top->unitSize /= SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
    Axis depth = Axis::of(Text::tr("Depth of cut"), Quantity::Length, units, viewport.y.front());
    depth.bounds = {0, 1.5 * deepestCut};
    const bool hidesLobes = assessor.map().dynamics().hidesLobesAt({viewport.x.at(0.5)});
    chart.panels = {{depth, lobeShapes(*diagram, project.isEstimated(), hidesLobes),
                     regionLabels(*diagram, viewport, project.isEstimated())}};
    chart.readout = [diagram, units, hidesLobes, format = LimitFormat(project, units),
                     diameter = project.workpiece.diameter](QPointF cursor, std::size_t) {
        return readLimit(*diagram, cursor.x(), diameter, format, hidesLobes, units);
    };
    if (assessor.map().hasTests()) {
        shadeByTests(chart, assessor, request, monitor);
    }
    addCaveats(chart, *diagram, assessor);
    addShopLimits(chart, project, assessor.loads(), assessor.wall(), findingsOnInputs(project, monitor));
    addTestCuts(chart, project);
    chart.handle = operatingPoint(project, units);
    if (const Assessment setUp{{}, assessor.findingsOnSetUp()}; setUp.missesMode()) {
        withholdStability(chart, findingsInBrief({setUp.findings.front()}));
    }
    return chart;
}

} // namespace

double estimateCeiling(const Project& project, double depth)
{
    return std::max(1.4 * depth, std::min(1.3 * *insertDepth(project), 12 * depth));
}

double viewCeiling(const Project& project, Interval rpm, double depth, const Monitor& monitor)
{
    return project.isEstimated() ? estimateCeiling(project, depth)
                                 : ceilingFor(RegenerativeLoop(project), rpm, depth, monitor);
}

Chart lobeChartWith(const std::vector<Cut>& cuts, ChartRequest request, const Monitor& monitor)
{
    Chart chart = lobeChart(request, monitor);
    Viewport view = chart.home();
    for (const Cut cut : cuts) {
        view.x = {supportedRpm.clamp(std::min(view.x.low, 0.95 * cut.speed.rpm)),
                  supportedRpm.clamp(std::max(view.x.high, 1.05 * cut.speed.rpm))};
        view.y.front().high = std::max(view.y.front().high, 1.15 * cut.depth);
    }
    if (request.viewportIsFixed || view == chart.home()) {
        return chart;
    }
    request.viewport = view;
    request.viewportIsFixed = true;
    return lobeChart(request, monitor);
}

Handle operatingPoint(const Project& project, UnitSystem units)
{
    const Operation& operation = project.operation;
    return {
        {operation.rpm, operation.depth},
        Text::tr("Your cut"),
        Text::tr("%1, %2").arg(formatRpm(operation.rpm), formatQuantity(operation.depth, Quantity::Length, units, 5)),
        {},
        std::ranges::any_of(project.testCuts, [&](const TestCut& test) {
            return test.ranAt(operation.speed()) && std::abs(test.depth - operation.depth) < 0.03 * test.depth;
        })};
}

Chart lobeChart(const ChartRequest& request, const Monitor& monitor)
{
    const Project& project = request.project;
    const Assessor assessor(project, monitor);
    const Viewport viewport = chooseViewport(request, assessor, monitor);
    // The shapes reach above the view, so that their upper edges never show.
    const LobeWindow window{viewport.x, 1.25 * viewport.y.front().high, request.columns};
    // An edge whose gains change with the speed takes several frames.
    if (const RegenerativeLoop& loop = assessor.map().loop();
        request.preview && loop.hasEdge() && (loop.dependsOnSpeed() || !speedsShareCost(loop))) {
        request.preview(
            drawn(robustOutline(assessor.map().solver(), window, monitor), assessor, viewport, request, monitor));
    }

    Chart chart = drawn(lobeDiagram(assessor.map().solver(), window, monitor), assessor, viewport, request, monitor);
    if (request.wantsStatement) {
        chart.statement = describeAssessedCut(assessor.assess(project.operation.cut()), project, request.units);
    }
    if (request.wantsTable) {
        chart.table = lobeTable(limitsAt(assessor.map().loop(), evenlySpaced(viewport.x, defaultSpeedCount), monitor),
                                assessor.map());
    }
    return chart;
}

Table lobeTable(const std::vector<SpeedLimits>& limits, const ChatterMap& map)
{
    Table table{{{"speed", Quantity::SpindleSpeed},
                 {"cutting_speed", Quantity::CuttingSpeed},
                 {"limit", Quantity::Length},
                 {"chatter", Quantity::Frequency},
                 {"lobe"},
                 {"robust_limit", Quantity::Length}}};
    const std::size_t fixedColumns = table.columns.size();
    for (const SpeedLimits& at : limits) {
        Table::Row row{at.speed.rpm, at.speed.cuttingSpeed(map.dynamics().diameter), {}, {}, {}, at.robustDepth};
        if (at.limit) {
            row[2] = at.limit->depth;
            row[3] = at.limit->frequency;
            row[4] = at.limit->lobe;
        }
        for (std::size_t i = 0; i < at.unstable.size() && std::isfinite(at.unstable[i].high); ++i) {
            row.emplace_back(at.unstable[i].high);
            row.emplace_back(i + 1 < at.unstable.size() ? at.unstable[i + 1].low : infinity);
        }
        while (table.columns.size() < row.size()) {
            const std::size_t gap = 1 + (table.columns.size() - fixedColumns) / 2;
            table.columns.push_back({QStringLiteral("stable_again_%1_from").arg(gap), Quantity::Length});
            table.columns.push_back({QStringLiteral("stable_again_%1_to").arg(gap), Quantity::Length});
        }
        table.rows.push_back(std::move(row));
    }
    const auto addColumn = [&](const Table::Column& column, const auto& valueAt) {
        table.columns.push_back(column);
        for (std::size_t i = 0; i < limits.size(); ++i) {
            table.rows[i].resize(table.columns.size());
            table.rows[i].back() = valueAt(limits[i]);
        }
    };
    if (map.loop().isMeasured()) {
        addColumn({"outside_measured_band"}, [&](const SpeedLimits& at) { return map.isExtrapolated(at) ? 1 : 0; });
    }
    if (map.hasTests()) {
        addColumn({"ruled_out_from", Quantity::Length}, [&](const SpeedLimits& at) { return map.ruledOutFrom(at); });
        addColumn({"learnt_limit", Quantity::Length}, [&](const SpeedLimits& at) { return map.learntLimit(at.speed); });
    }
    return table;
}

} // namespace stillcut
