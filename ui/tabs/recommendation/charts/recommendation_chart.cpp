#include "ui/tabs/recommendation/charts/recommendation_chart.h"

#include "core/report/findings.h"
#include "core/report/plan_summaries.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

namespace stillcut {

Chart recommendationChart(ChartRequest request, const Advice& result, const Monitor& monitor)
{
    const Operation& today = request.project.operation;
    Series best{Text::tr("Best"), Shape::Diamonds, Ink::Chatter};
    Series others{Text::tr("Alternatives"), Shape::Rings, Ink::Tertiary};
    Table table{{{"speed", Quantity::SpindleSpeed}, {"depth", Quantity::Length}, {"removal", Quantity::RemovalRate}}};
    table.codes = {{"status"}, {"findings"}};
    Interval speeds{today.rpm, today.rpm};
    double deepest = today.depth;
    for (const Fix& proposal : result.bestCuts) {
        (best.points.isEmpty() ? best : others).points.append({proposal.deepest.speed.rpm, proposal.deepest.depth});
        table.rows.push_back({proposal.deepest.speed.rpm, proposal.deepest.depth, proposal.removalRate});
        table.codes[0].cells += codeOf(proposal.assessment.status());
        table.codes[1].cells += codesOf(proposal.assessment);
        speeds = {std::min(speeds.low, proposal.deepest.speed.rpm), std::max(speeds.high, proposal.deepest.speed.rpm)};
        deepest = std::max(deepest, proposal.deepest.depth);
    }
    speeds = {supportedRpm.clamp(0.8 * speeds.low), supportedRpm.clamp(1.1 * speeds.high)};
    request.viewport = {speeds, {{0, viewCeiling(request.project, speeds, deepest, monitor)}}};
    request.viewportIsFixed = true;
    request.wantsTable = request.wantsStatement = false;

    Chart chart = lobeChart(request, monitor);
    chart.title = titledChart(Text::tr("Recommendation"), request).title;
    chart.statement = describeRecommendation(result, request.project, request.units).join(' ');
    chart.panels.front().series.insert(chart.panels.front().series.end(), {best, others});
    chart.table = table;
    return chart;
}

} // namespace stillcut
