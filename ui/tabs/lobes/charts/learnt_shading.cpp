#include "ui/tabs/lobes/charts/learnt_shading.h"

#include "core/report/findings.h"
#include "core/report/learning_summaries.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/lobes/charts/risk_contours.h"

namespace stillcut {
namespace {

std::vector<Interval> gapsBetween(const std::vector<Interval>& bands)
{
    std::vector<double> edges{0};
    for (const Interval band : bands) {
        edges.insert(edges.end(), {band.low, band.high});
    }
    std::vector<Interval> gaps = intervalsBetween(edges);
    std::erase_if(gaps, [](Interval gap) { return !(gap.width() > 0); });
    return gaps;
}

} // namespace

void shadeByTests(Chart& chart, const Assessor& assessor, const ChartRequest& request, const Monitor& monitor)
{
    Plot& panel = chart.panels.front();
    std::erase_if(panel.series, [](const Series& series) { return !series.pinnable; });
    for (Series& limit : panel.series) {
        limit = {Text::tr("Model as entered"), Shape::ThinLine, Ink::Muted, limit.points, true};
    }
    panel.labels.clear();

    const std::shared_ptr<const ChanceGrid> learnt = assessor.map().chances();
    const double accepted = std::min(request.project.planning.acceptedRisk(), evenChance);
    const double ceiling = 1.25 * panel.y.range.high;
    const std::vector<double> rpms =
        evenlySpaced(chart.x.range, static_cast<std::size_t>(std::clamp(request.columns / 3, 50, 400)));
    const double reach = (rpms[1] - rpms[0]) / 2;
    std::vector<std::vector<Interval>> calm;
    std::vector<std::vector<Interval>> chattering;
    for (const double rpm : rpms) {
        monitor.check();
        // A column shows the worst of its speeds.
        const Interval speeds{std::max(rpm - reach, chart.x.range.low), rpm + reach};
        calm.push_back(gapsBetween(joined(learnt->riskyDepths(speeds, accepted, monitor), ceiling / 100)));
        chattering.push_back(joined(learnt->riskyDepths(speeds, evenChance, monitor), ceiling / 100));
    }
    Series safe{Text::tr("Chance under %1 %").arg(formatNumber(100 * accepted)), Shape::PaleArea, Ink::Stable};
    Series risky{Text::tr("Chatter, by the test cuts"), Shape::PaleArea, Ink::Chatter};
    Series safeEdge{{}, Shape::DashedLine, Ink::Stable};
    Series limit{Text::tr("Learnt limit"), Shape::Line, Ink::Primary, {}, true, false, learntKey};
    traceDepths(rpms, std::move(calm), ceiling, safeEdge, safe);
    traceDepths(rpms, std::move(chattering), ceiling, limit, risky);
    for (Series* area : {&safe, &risky}) {
        if (std::ranges::none_of(area->points, [=](QPointF at) { return !std::isnan(at.x()) && at.y() < ceiling; })) {
            area->points.clear();
        }
    }
    panel.series.insert(panel.series.begin(), {safe, risky});
    panel.series.insert(panel.series.end(), {safeEdge, limit});

    chart.caption += describeLessons(request.project, learnt->model()).join(' ');
    // The grid is full over this range, so reading it takes no time.
    chart.readout = [learnt, speeds = chart.x.range, units = request.units](QPointF cursor, std::size_t) {
        const Cut cut{{speeds.clamp(cursor.x())}, cursor.y()};
        return Readout{Text::tr("%1, %2: chance of chatter %3")
                           .arg(formatQuantity(cut.speed.rpm, Quantity::SpindleSpeed, units, 4),
                                formatQuantity(cut.depth, Quantity::Length, units),
                                formatChance(learnt->roughChance(cut, {})))};
    };
}

Chart nextTestChart(const ChartRequest& request, const TestPlan& plan, const Monitor& monitor)
{
    if (!plan.next) {
        return lobeChart(request, monitor);
    }
    const Cut cut = plan.next->assessment.cut;
    Chart chart = lobeChartWith({cut}, request, monitor);
    Plot& panel = chart.panels.front();
    panel.series.push_back({Text::tr("Next test"), Shape::Diamonds, Ink::Text, {{cut.speed.rpm, cut.depth}}});
    panel.labels.push_back({Text::tr("Next test"), {cut.speed.rpm, cut.depth}});
    return chart;
}

} // namespace stillcut
