#include "ui/tabs/lobes/charts/risk_contours.h"

#include "core/numerics/mapped.h"
#include "ui/render/recipe.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Returns the index of the interval in `others` that overlaps `depths`, or nothing unless exactly one does.
std::optional<std::size_t> soleMatch(Interval depths, const std::vector<Interval>& others)
{
    const auto overlaps = [=](const Interval& other) { return other.low <= depths.high && depths.low <= other.high; };
    if (std::ranges::count_if(others, overlaps) != 1) {
        return {};
    }
    return static_cast<std::size_t>(std::ranges::find_if(others, overlaps) - others.begin());
}

/// Whether the n-th interval of one column continues as the n-th of the next.
bool continues(const std::vector<Interval>& left, const std::vector<Interval>& right)
{
    bool same = left.size() == right.size();
    for (std::size_t i = 0; same && i < left.size(); ++i) {
        same = soleMatch(left[i], right) == i;
    }
    return same;
}

/// Appends an edge to the contour, unless the edge only runs along the axis, or along the ceiling, which lies out of
/// view.
void appendEdge(Series& contour, const QList<QPointF>& edge, double ceiling)
{
    if (std::ranges::any_of(edge, [=](QPointF point) { return point.y() > 0 && point.y() < ceiling; })) {
        contour.points << edge << penUp;
    }
}

} // namespace

void traceRisk(const std::vector<RiskColumn>& map, double risk, double ceiling, Series& contour, Series& area)
{
    const auto riskyAt = [=](const RiskColumn& column) { return column.riskyDepths(risk, ceiling / 60); };
    traceDepths(mapped<std::vector<double>>(map, &RiskColumn::rpm),
                mapped<std::vector<std::vector<Interval>>>(map, riskyAt), ceiling, contour, area);
}

void traceDepths(const std::vector<double>& rpms, std::vector<std::vector<Interval>> bands, double ceiling,
                 Series& contour, Series& area)
{
    for (std::vector<Interval>& depths : bands) {
        std::erase_if(depths, [=](Interval band) { return band.low > ceiling; });
        if (depths.empty() || depths.back().high < ceiling) {
            // This extra interval lets a contour that leaves the view run on to its edge.
            depths.push_back({ceiling, infinity});
        }
    }
    for (std::size_t first = 0; first < rpms.size();) {
        std::size_t last = first;
        while (last + 1 < rpms.size() && continues(bands[last], bands[last + 1])) {
            ++last;
        }
        // A run reaches half way to its neighbours, so that no gap opens between them.
        const auto edge = [&](std::size_t index, double Interval::*end) {
            const auto depth = [&](std::size_t column) { return std::min(bands[column][index].*end, ceiling); };
            QList<QPointF> points{{(rpms[first > 0 ? first - 1 : 0] + rpms[first]) / 2, depth(first)}};
            for (std::size_t column = first; column <= last; ++column) {
                points.append({rpms[column], depth(column)});
            }
            points.append({(rpms[last] + rpms[std::min(last + 1, rpms.size() - 1)]) / 2, depth(last)});
            return points;
        };
        for (std::size_t index = 0; index < bands[first].size(); ++index) {
            const QList<QPointF> lower = edge(index, &Interval::low);
            const QList<QPointF> upper = edge(index, &Interval::high);
            appendEdge(contour, lower, ceiling);
            appendEdge(contour, upper, ceiling);
            appendBetween(area, lower, upper);
        }
        first = last + 1;
    }
}

} // namespace stillcut
