#include "ui/render/recipe.h"

#include "core/report/summaries.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>

namespace stillcut {
namespace {

Table tableOf(const std::vector<std::vector<Series>>& curves, const std::vector<Table::Column>& columns)
{
    Table table{{columns.front()}, {}};
    std::map<double, Table::Row> rows;
    for (std::size_t panel = 0; panel < curves.size(); ++panel) {
        for (const Series& series : curves[panel]) {
            const Table::Column& kind = columns[panel + 1];
            table.columns.push_back({series.key.isEmpty() ? kind.name : series.key + '_' + kind.name, kind.quantity});
            for (const QPointF point : series.points) {
                Table::Row& row = rows[point.x()];
                row.resize(table.columns.size());
                row.front() = point.x();
                row.back() = point.y();
            }
        }
    }
    for (auto& row : rows) {
        table.rows.push_back(std::move(row.second));
    }
    return table;
}

} // namespace

Chart titledChart(const QString& title, const ChartRequest& request)
{
    const QString job = oneLine(QString::fromStdString(request.project.name));
    Chart chart;
    QString marked = title;
    if (request.project.isEstimated()) {
        marked = (request.project.isAllKnocked() ? Text::tr("%1 (by a knock)") : Text::tr("%1 (estimate)")).arg(title);
    }
    chart.title = job.isEmpty() ? marked : Text::tr("%1: %2").arg(marked, job);
    chart.caption = describeInputs(request.project, request.units);
    if (const QString notes = oneLine(QString::fromStdString(request.project.notes), 400); !notes.isEmpty()) {
        chart.caption += Text::tr("Notes: %1").arg(notes);
    }
    return chart;
}

Chart refusal(const QString& why, std::optional<Offer> offer)
{
    return {.statement = why, .offer = std::move(offer)};
}

Recipe wordsOnly(const QString& words)
{
    return [words](const ChartRequest&, const Monitor&) { return refusal(words); };
}

Chart applicable(Chart chart)
{
    if (chart.panels.empty() && chart.table.columns.empty()) {
        throw InputError(chart.statement);
    }
    return chart;
}

Interval paddedRange(const std::vector<Series>& series, Interval range)
{
    for (const Series& one : series) {
        for (const QPointF point : one.points) {
            if (std::isfinite(point.x()) && std::isfinite(point.y())) {
                range = {std::min(range.low, point.y()), std::max(range.high, point.y())};
            }
        }
    }
    if (range.width() > 1e-9 * std::abs(range.high) + 1e-100) {
        return {range.at(-0.06), range.at(1.06)};
    }
    const double middle = std::isfinite(range.low) ? range.low : 0;
    const double reach = std::max(0.01 * std::abs(middle), 1e-9);
    return {middle - reach, middle + reach};
}

Series numberedCurve(const QString& name, const QString& key, std::size_t index)
{
    constexpr std::array inks{Ink::Primary, Ink::Secondary, Ink::Tertiary};
    constexpr std::array shapes{Shape::Line, Shape::DashedLine, Shape::DottedLine};
    return Series::curve(name.arg(index + 1), shapes[(index + index / 3) % 3], inks[index % 3],
                         key + '_' + QString::number(index + 1));
}

Plot fittedPlot(const QString& name, Quantity quantity, UnitSystem units, std::vector<Series> series)
{
    return {Axis::of(name, quantity, units, paddedRange(series)), std::move(series), {}};
}

void describeCurves(Chart& chart, const ChartRequest& request, const std::vector<Table::Column>& columns)
{
    std::vector<std::vector<Series>> curves;
    for (const Plot& panel : chart.panels) {
        std::ranges::copy_if(panel.series, std::back_inserter(curves.emplace_back()),
                             [](const Series& series) { return series.ordered && !series.points.isEmpty(); });
    }
    if (request.wantsTable) {
        chart.table = tableOf(curves, columns);
    }
    chart.readout = [curves = std::move(curves), columns, units = request.units](QPointF cursor, std::size_t panel) {
        Readout nearest;
        double distance = infinity;
        for (const Series& series : curves[panel]) {
            const QPointF point = series.points[nearestIndex(series.points, cursor.x())];
            const bool spans = series.points.front().x() <= cursor.x() && cursor.x() <= series.points.back().x();
            if (spans && std::abs(point.y() - cursor.y()) < distance) {
                distance = std::abs(point.y() - cursor.y());
                nearest = {Text::tr("%1 at %2")
                               .arg(formatQuantity(point.y(), columns[panel + 1].quantity, units, 4),
                                    formatQuantity(point.x(), columns[0].quantity, units, 5)),
                           point};
                nearest.text = series.name.isEmpty() ? nearest.text : Text::tr("%1: %2").arg(series.name, nearest.text);
            }
        }
        return nearest;
    };
}

Series withPoints(Series style, const std::vector<Evaluation>& points)
{
    for (const Evaluation point : points) {
        style.points.append({point.x, point.value});
    }
    return style;
}

void appendBetween(Series& area, const QList<QPointF>& lower, const QList<QPointF>& upper)
{
    area.points << lower << QList<QPointF>(upper.rbegin(), upper.rend()) << penUp;
}

qsizetype nearestIndex(const QList<QPointF>& points, double x)
{
    const auto after = std::partition_point(points.begin(), points.end() - 1, [x](QPointF p) { return p.x() < x; });
    const bool earlierIsNearer = after != points.begin() && x - (after - 1)->x() < after->x() - x;
    return after - points.begin() - (earlierIsNearer ? 1 : 0);
}

} // namespace stillcut
