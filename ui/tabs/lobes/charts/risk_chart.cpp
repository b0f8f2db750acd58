#include "ui/tabs/lobes/charts/risk_chart.h"

#include "core/assessment/curve_findings.h"
#include "core/assessment/dimensions.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "ui/tabs/lobes/charts/learnt_shading.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/lobes/charts/lobe_overlays.h"
#include "ui/tabs/lobes/charts/risk_contours.h"

#include <array>

namespace stillcut {
namespace {

constexpr std::array contourPercents{5, 50, 95};

/// How finely to draw the map. It depends on the kind of project and never on the clock, so that it repeats.
struct Effort {
    std::size_t samples = 1000;
    int columns = 500;
};

/// This effort is for projects in which each depth needs a solution of its own.
constexpr Effort scanEffort{64, 100};

Effort effortFor(const RegenerativeLoop& loop)
{
    if (scansDepths(loop)) {
        return scanEffort;
    }
    return loop.cutters() > 1 ? Effort{250, 250} : Effort{};
}

Readout readChance(const std::vector<RiskColumn>& map, QPointF cursor, UnitSystem units)
{
    auto closest =
        std::partition_point(map.begin(), map.end() - 1, [=](const RiskColumn& at) { return at.rpm < cursor.x(); });
    if (closest != map.begin() && cursor.x() - (closest - 1)->rpm < closest->rpm - cursor.x()) {
        --closest;
    }
    const QString text = closest->profiles.size() > 1 ? Text::tr("Near %1, %2: chance of chatter %3 at the worst speed")
                                                      : Text::tr("%1, %2: chance of chatter %3");
    return {text.arg(formatQuantity(closest->rpm, Quantity::SpindleSpeed, units, 4),
                     formatQuantity(cursor.y(), Quantity::Length, units),
                     formatChance(closest->probability(cursor.y()))),
            QPointF(closest->rpm, cursor.y())};
}

/// On the first point of the contour that is in view, from `share` of the way across.
void labelContour(Plot& panel, const Series& contour, Interval speeds, double share)
{
    const auto at = std::ranges::find_if(contour.points, [&](QPointF point) {
        return point.x() >= speeds.at(share) && point.y() < panel.y.range.at(0.9) && point.y() > panel.y.range.low;
    });
    if (at != contour.points.end()) {
        panel.labels.push_back({contour.name, *at, Ink::Text, Qt::AlignCenter});
    }
}

/// Draws the map, in which darker is riskier. The nominal limit stays as a thin line, without its stable region.
Chart withMap(Chart chart, std::vector<RiskColumn> map, double ceiling, const ChartRequest& request,
              const Monitor& monitor)
{
    Plot& panel = chart.panels.front();
    std::erase_if(panel.series, [](const Series& series) {
        return series.key == learntKey || (!series.pinnable && series.key != caveatKey);
    });
    for (Series& limit : panel.series) {
        if (limit.pinnable) {
            limit.name = Text::tr("Nominal limit");
            limit.shape = Shape::ThinLine;
        }
    }
    panel.labels.clear();
    std::array areas{Series{Text::tr("Chance over 5 %"), Shape::PaleArea, Ink::Chatter},
                     Series{Text::tr("Over 50 %"), Shape::DeepArea, Ink::Chatter}, Series{}};
    constexpr std::array shapes{Shape::Line, Shape::DashedLine, Shape::DottedLine};
    for (std::size_t i = 0; i < contourPercents.size(); ++i) {
        Series contour{Text::tr("%1 %").arg(contourPercents.at(i)), shapes.at(i), Ink::Text};
        traceRisk(map, contourPercents.at(i) / 100.0, ceiling, contour, areas.at(i));
        labelContour(panel, contour, chart.x.range, 0.8 - 0.12 * static_cast<double>(i));
        panel.series.push_back(std::move(contour));
    }
    panel.series.insert(panel.series.begin(), areas.begin(), areas.begin() + 2);
    addShopLimits(chart, request.project, Loads(request.project, monitor), wallAtCut(request.project, monitor),
                  findingsOnInputs(request.project, monitor));
    addTestCuts(chart, request.project);
    chart.readout = [columns = std::make_shared<const std::vector<RiskColumn>>(std::move(map)), units = request.units](
                        QPointF cursor, std::size_t) { return readChance(*columns, cursor, units); };
    return chart;
}

Table riskTable(const std::vector<RiskColumn>& map)
{
    Table table{{{"speed", Quantity::SpindleSpeed}}, {}};
    constexpr std::array percents{1, 5, 10, 50, 90, 95};
    for (const int percent : percents) {
        table.columns.push_back({QStringLiteral("depth_at_%1_percent").arg(percent), Quantity::Length});
    }
    for (const RiskColumn& column : map) {
        Table::Row row{column.rpm};
        for (const int percent : percents) {
            const std::vector<Interval> depths = column.riskyDepths(percent / 100.0, 0);
            row.push_back(depths.empty() ? std::nullopt : std::optional(depths.front().low));
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

Chart withOffer(Chart chart)
{
    chart.statement = Text::tr("%1 The chance of chatter needs the spreads of the inputs.").arg(chart.statement);
    chart.offer = {Text::tr("Use spreads for a measurement"),
                   [](Project& edited) { edited.uncertainty = edited.usualUncertainty(); }};
    return chart;
}

QString describeSpreads(Uncertainty spread, std::size_t samples)
{
    return Text::tr("Spreads: frequency %1 %, damping %2 %, stiffness %3 %, coefficient %4 %. Samples: %5.")
        .arg(formatNumber(100 * spread.frequency), formatNumber(100 * spread.damping),
             formatNumber(100 * spread.stiffness), formatNumber(100 * spread.coefficient), QString::number(samples));
}

} // namespace

Chart riskChart(const ChartRequest& request, const Monitor& monitor)
{
    const Project& project = request.project;
    if (missesMode(project, monitor)) {
        return lobeChart(request, monitor);
    }
    if (!project.uncertainty && !project.isEstimated() && project.testCuts.empty()) {
        return withOffer(lobeChart(request, monitor));
    }
    ChartRequest plain = request;
    plain.wantsTable = false;
    Chart lobes = lobeChart(plain, monitor.silent());
    const RegenerativeLoop loop(project, monitor);
    const Effort effort = effortFor(loop);
    if (request.preview && effort.samples == scanEffort.samples) {
        request.preview(lobes); // Even the first rough map takes seconds.
    }
    lobes.title = titledChart(Text::tr("Chance of chatter"), request).title;
    const RiskModel model = riskModelOf(project, monitor.silent());

    const double ceiling = 1.25 * lobes.panels.front().y.range.high;
    const std::vector<std::vector<double>> speeds =
        riskSpeeds(loop, {lobes.x.range, ceiling, std::clamp(request.columns / 2, 50, effort.columns)}, monitor);
    const RiskModel finest =
        model.thinned(model.error() != nullptr ? std::min(effort.samples, samplesWithTests) : effort.samples);
    for (std::size_t samples = effort.samples / 16; request.preview && 2 * samples < effort.samples; samples *= 4) {
        if (const RiskModel rough = model.thinned(samples); 2 * rough.size() < finest.size()) {
            request.preview(
                withMap(lobes, riskMap(rough, speeds, ceiling, monitor.silent()), ceiling, request, monitor));
        }
    }
    std::vector<RiskColumn> map = riskMap(finest, speeds, ceiling, monitor);
    lobes.caption.append(describeSpreads(project.uncertainty.value_or(project.usualUncertainty()), finest.size()));
    if (const QStringList own = describeOwnSpreads(project); !own.isEmpty()) {
        lobes.caption.append(own.join(' '));
    }
    if (request.wantsTable) {
        lobes.table = riskTable(map);
    }
    return withMap(std::move(lobes), std::move(map), ceiling, request, monitor);
}

} // namespace stillcut
