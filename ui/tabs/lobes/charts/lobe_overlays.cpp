#include "ui/tabs/lobes/charts/lobe_overlays.h"

#include "core/assessment/insert_limits.h"
#include "core/assessment/load.h"
#include "core/calibration/set_up_record.h"
#include "core/report/findings.h"
#include "core/stability/bisection/subdivision.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

#include <array>
#include <iterator>

namespace stillcut {
namespace {

Series seriesOf(const std::vector<BoundaryPiece>& pieces, Series series)
{
    for (const BoundaryPiece& piece : pieces) {
        series.points += {{piece.from.speed.rpm, piece.from.depth}, {piece.to.speed.rpm, piece.to.depth}, penUp};
    }
    return series;
}

/// Writes the count into each unstable region that has room for it.
std::vector<Label> rootCounts(const Subdivision& subdivision, const Viewport& viewport)
{
    const Interval depths = viewport.y.front();
    std::vector<Label> labels;
    for (const double rpm : evenlySpaced({viewport.x.at(0.12), viewport.x.at(0.96)}, 15)) {
        const std::vector<BoundaryPiece> column = subdivision.column(rpm);
        int roots = subdivision.rootsAtStart(rpm);
        for (std::size_t i = 0; i < column.size(); ++i) {
            roots += column[i].rootsGained;
            const Interval region{depths.clamp(column[i].from.depth),
                                  depths.clamp(i + 1 < column.size() ? column[i + 1].from.depth : infinity)};
            const double aside = 0.006 * viewport.x.width();
            if (roots > 0 && region.width() > 0.14 * depths.width() &&
                subdivision.unstableRoots({{rpm - aside}, region.at(0.5)}) == roots &&
                subdivision.unstableRoots({{rpm + aside}, region.at(0.5)}) == roots) {
                labels.push_back({QString::number(roots), {rpm, region.at(0.5)}, Ink::Chatter, Qt::AlignCenter});
            }
        }
    }
    return labels;
}

} // namespace

void addCaveats(Chart& chart, const LobeDiagram& diagram, const Assessor& assessor)
{
    Plot& panel = chart.panels.front();
    const Interval speeds = diagram.window.rpm;
    Series unmeasured{Text::tr("Outside the measured band"), Shape::Crosses, Ink::Secondary};
    for (const SpeedLimits& at : diagram.resolved) {
        const bool hasRoom =
            unmeasured.points.isEmpty() || at.speed.rpm > unmeasured.points.back().x() + speeds.width() / 60;
        if (hasRoom && assessor.map().isExtrapolated(at)) {
            // A limit above the view is marked at its upper edge.
            unmeasured.points.append(
                {at.speed.rpm, std::min(at.limit ? at.limit->depth : infinity, panel.y.range.at(0.98))});
        }
    }
    if (!unmeasured.points.isEmpty()) {
        unmeasured.key = caveatKey;
        panel.series.push_back(unmeasured);
    }
}

void addShopLimits(Chart& chart, const Project& project, const Loads& loads, double wall,
                   const std::vector<Finding>& findings)
{
    std::vector<Series>& series = chart.panels.front().series;
    const Interval allowed = allowedSpeeds(project);
    const bool assumesSpeed = assumedInsert(project).maxCuttingSpeed && allowed.high != project.machine.topRpm();
    Series speeds{assumesSpeed ? Text::tr("Speed limit (assumed)") : Text::tr("Speed limit"), Shape::DashedLine,
                  Ink::Tertiary};
    for (const double rpm : {allowed.low, allowed.high}) {
        if (rpm > supportedRpm.low && rpm < supportedRpm.high) {
            speeds.points += {{rpm, 0}, {rpm, 2 * deepestCut}, penUp};
        }
    }
    Series gears{Text::tr("Speeds of the lathe"), Shape::DottedLine, Ink::Muted};
    for (const double rpm : project.machine.speeds) {
        gears.points += {{rpm, 0}, {rpm, 2 * deepestCut}, penUp};
    }
    std::array caps{Series{Text::tr("Power limit"), Shape::Line, Ink::Secondary},
                    Series{Text::tr("Torque limit"), Shape::DashedLine, Ink::Secondary},
                    Series{project.insert.maxDepth ? Text::tr("Insert's depth") : Text::tr("Insert's depth (assumed)"),
                           Shape::DottedLine, Ink::Secondary}};
    for (const double rpm : evenlySpaced(chart.x.range, 200)) {
        if (const DepthCap cap = loads.forceCap({rpm}); cap.bound != Bound::Workpiece) {
            caps.at(static_cast<std::size_t>(cap.bound) - static_cast<std::size_t>(Bound::Power))
                .points.append({rpm, cap.depth});
        }
    }
    const Interval shown = chart.x.range;
    const double top = chart.panels.front().y.range.high;
    Series bends{Text::tr("Bends too far"), Shape::Line, Ink::Tertiary};
    if (const double depth = loads.deflectionLimit().value_or(infinity); depth < top) {
        bends.points = {{shown.low, depth}, {shown.high, depth}};
    }
    Series whirls{Text::tr("May whip"), Shape::DeepArea, Ink::Muted};
    if (const double rpm = loads.whirlLimit().value_or(infinity); rpm < shown.high) {
        const double from = std::max(rpm, shown.low);
        whirls.points = {{from, 0}, {shown.high, 0}, {shown.high, 2 * top}, {from, 2 * top}};
    }
    Series through{Text::tr("Through the wall"), Shape::DeepArea, Ink::Muted};
    if (wall < top) {
        through.points = {{shown.low, wall}, {shown.high, wall}, {shown.high, 2 * top}, {shown.low, 2 * top}};
    }
    std::vector<Label>& labels = chart.panels.front().labels;
    std::erase_if(labels, [&](const Label& label) {
        return label.ink == Ink::Stable && (label.at.x() > loads.whirlLimit().value_or(infinity) ||
                                            label.at.y() > std::min(loads.deflectionLimit().value_or(infinity), wall));
    });
    if (!findings.empty()) {
        labels.push_back({Text::tr("Set-up: %1").arg(findingsInBrief(findings)),
                          {shown.at(0.5), chart.panels.front().y.range.at(0.85)},
                          Ink::Text,
                          Qt::AlignCenter});
    }

    std::ranges::copy_if(std::array{speeds, gears, caps[0], caps[1], caps[2], bends, whirls, through},
                         std::back_inserter(series), [](const Series& one) { return !one.points.isEmpty(); });
}

void addTestCuts(Chart& chart, const Project& project)
{
    std::array marks{Series{Text::tr("Test: stable"), Shape::Rings, Ink::Stable},
                     Series{Text::tr("Test: marginal"), Shape::Diamonds, Ink::Tertiary},
                     Series{Text::tr("Test: chatter"), Shape::Crosses, Ink::Chatter}};
    for (const TestCut& cut : evidenceOf(project)) {
        marks.at(static_cast<std::size_t>(cut.outcome)).points.append({cut.rpm, cut.depth});
    }
    std::ranges::copy_if(marks, std::back_inserter(chart.panels.front().series),
                         [](const Series& series) { return !series.points.isEmpty(); });
}

Chart allBoundariesChart(const ChartRequest& request, const Monitor& monitor)
{
    Chart chart = lobeChart(request, monitor);
    Plot& panel = chart.panels.front();
    const Viewport viewport = chart.home();
    const RegenerativeLoop loop(request.project, monitor);
    std::optional<Subdivision> found = subdivide(loop, viewport.x, 1.05 * panel.y.range.high, monitor);
    if (!found) {
        panel.labels = {{Text::tr("Too many lobes for all boundaries: zoom in."),
                         {viewport.x.at(0.5), panel.y.range.at(0.94)},
                         Ink::Text,
                         Qt::AlignCenter}};
        return chart;
    }
    panel.series.insert(
        panel.series.begin(),
        {seriesOf(found->boundaries, {Text::tr("All boundaries, with unstable roots"), Shape::ThinLine, Ink::Muted}),
         seriesOf(found->envelopes, {Text::tr("Envelopes"), Shape::ThinLine, Ink::Secondary})});
    panel.labels = rootCounts(*found, viewport);
    if (request.wantsTable) {
        chart.table = {{{"speed", Quantity::SpindleSpeed},
                        {"depth", Quantity::Length},
                        {"chatter", Quantity::Frequency},
                        {"roots_gained"}}};
        for (const BoundaryPiece& piece : found->boundaries) {
            chart.table.rows.push_back({piece.from.speed.rpm, piece.from.depth, piece.frequency, piece.rootsGained});
        }
    }
    chart.readout = [limit = chart.readout, subdivision = std::make_shared<const Subdivision>(std::move(*found))](
                        QPointF cursor, std::size_t index) {
        Readout readout = limit(cursor, index);
        readout.text = Text::tr("Unstable roots here: %1. %2")
                           .arg(subdivision->unstableRoots({{cursor.x()}, cursor.y()}))
                           .arg(readout.text);
        return readout;
    };
    return chart;
}

} // namespace stillcut
