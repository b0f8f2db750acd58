#include "ui/tabs/lobes/charts/compare_chart.h"

#include "core/report/summaries.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

namespace stillcut {
namespace {

QString describeSide(const QString& name, const Project& project, UnitSystem units, const Monitor& monitor)
{
    return Text::tr("%1 – %2").arg(name, summarise(assess(project, monitor), project, units).headline);
}

/// The limits of both set-ups at the speeds of the project's table.
void addOtherColumn(Table& table, const Table& other)
{
    constexpr std::size_t limitColumn = 2;
    table.columns.push_back({"other_limit", Quantity::Length});
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        table.rows[i].resize(table.columns.size());
        table.rows[i].back() = other.rows[i][limitColumn];
    }
}

} // namespace

Chart compareChart(const ChartRequest& request, const Project& other, const SetUpNames& names, const Monitor& monitor)
{
    ChartRequest own = request;
    own.wantsStatement = false;
    own.preview = {};
    ChartRequest second = own;
    second.project = other;
    second.project.operation.setCut(request.project.operation.cut());

    Chart chart = lobeChart(own, monitor);
    own.viewport = chart.home();
    if (!request.viewportIsFixed) {
        Interval& depths = own.viewport->y.front();
        depths.high =
            std::max(depths.high, viewCeiling(second.project, chart.x.range, own.project.operation.depth, monitor));
    }
    own.viewportIsFixed = second.viewportIsFixed = true;
    second.viewport = own.viewport;
    chart = own.viewport == chart.home() ? chart : lobeChart(own, monitor);

    const Chart rival = lobeChart(second, monitor);
    for (const Series& series : rival.panels.front().series) {
        if (series.pinnable) {
            chart.panels.front().series.push_back({names.other, Shape::DottedLine, Ink::Text, series.points});
        }
    }
    chart.title = titledChart(Text::tr("Two set-ups"), request).title;
    for (const QString& line : describeInputs(other, request.units)) {
        chart.caption += Text::tr("%1: %2").arg(names.other, line);
    }
    chart.statement = describeSide(names.own, request.project, request.units, monitor) + '\n' +
                      describeSide(names.other, second.project, request.units, monitor);
    if (request.wantsTable) {
        addOtherColumn(chart.table, rival.table);
    }
    return chart;
}

} // namespace stillcut
