#include "ui/tabs/lobes/charts/lobe_shapes.h"

#include "core/numerics/mapped.h"
#include "ui/render/recipe.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace stillcut {
namespace {

QPointF boundaryPoint(const SpeedLimits& limits, std::size_t index)
{
    const Interval depths = limits.unstable[index / 2];
    return {limits.speed.rpm, index % 2 == 0 ? depths.low : depths.high};
}

/// Adds the boundary curves of a run of speeds, and the stable areas above its unstable ranges. All speeds in a run
/// have equally many boundaries, so the n-th boundary of each lies on one curve.
void appendRun(std::span<const SpeedLimits> run, double ceiling, Series& stable, Series& boundary)
{
    const std::size_t count = run.front().boundariesBelow(ceiling);
    const auto curve = [&](std::size_t index) {
        return mapped<QList<QPointF>>(run, [&](const SpeedLimits& limits) {
            return index < count ? boundaryPoint(limits, index) : QPointF(limits.speed.rpm, ceiling);
        });
    };
    for (std::size_t index = 0; index < count; ++index) {
        boundary.points += curve(index);
        boundary.points += penUp;
        if (index % 2 == 1) {
            appendBetween(stable, curve(index), curve(index + 1));
        }
    }
}

/// Joins the boundary between two runs of speeds, where it folds back or leaves the top of the chart. Sorted by depth,
/// the loose ends of both runs form pairs, each of which encloses depths that are stable on one side only.
void appendSeam(const SpeedLimits& left, const SpeedLimits& right, double ceiling, Series& boundary)
{
    QList<QPointF> ends;
    for (const SpeedLimits* side : {&left, &right}) {
        for (std::size_t index = 0; index < side->boundariesBelow(ceiling); ++index) {
            ends.append(boundaryPoint(*side, index));
        }
    }
    std::ranges::sort(ends, [](QPointF a, QPointF b) { return a.y() < b.y(); });
    for (qsizetype i = 0; i < ends.size(); i += 2) {
        boundary.points << ends[i] << ends.value(i + 1, {ends[i].x(), ceiling}) << penUp;
    }
}

} // namespace

QString nameOfCalmRegion(bool isEstimate)
{
    return isEstimate ? Text::tr("No chatter predicted") : Text::tr("Stable");
}

std::vector<Series> lobeShapes(const LobeDiagram& diagram, bool isEstimate, bool hidesLobes)
{
    const double ceiling = diagram.window.ceiling;
    Series stable{nameOfCalmRegion(isEstimate), Shape::PaleArea, Ink::Stable};
    Series dense{Text::tr("Lobes too narrow to draw"), Shape::DeepArea, Ink::Primary};
    Series boundary{hidesLobes ? Text::tr("Estimated limit, lobes may lie elsewhere") : Text::tr("Stability limit"),
                    Shape::Line,
                    Ink::Primary,
                    {},
                    true};
    Series robust{Text::tr("Robust limit"), Shape::DashedLine, Ink::Text};

    const auto edge = [&](const auto& depthOf) {
        return mapped<QList<QPointF>>(diagram.dense, [&](const DenseLobes& lobes) {
            return QPointF(lobes.rpm, std::min(std::invoke(depthOf, lobes), ceiling));
        });
    };
    QList<QPointF> lowest = edge(&DenseLobes::floor);
    robust.points = lowest;
    if (!lowest.isEmpty()) {
        appendBetween(dense, lowest, edge(&DenseLobes::peak));
        boundary.points = lowest << penUp;
        lowest.removeLast();
    }

    if (std::ranges::any_of(diagram.dense, [=](const DenseLobes& lobes) { return lobes.gapFoot < ceiling; })) {
        const QList<QPointF> stableAgain = edge([](const DenseLobes& lobes) { return lobes.gap.low; });
        appendBetween(dense, edge(&DenseLobes::gapFoot), stableAgain);
        appendBetween(stable, stableAgain, edge([](const DenseLobes& lobes) { return lobes.gap.high; }));
        boundary.points << stableAgain << penUp;
    }

    const std::vector<SpeedLimits>& samples = diagram.resolved;
    for (const SpeedLimits& limits : samples) {
        lowest.append({limits.speed.rpm, limits.limit ? std::min(limits.limit->depth, ceiling) : ceiling});
        robust.points.append({limits.speed.rpm, std::min(limits.robustDepth.value_or(ceiling), ceiling)});
    }
    appendBetween(stable, {{diagram.window.rpm.low, 0}, {diagram.window.rpm.high, 0}}, lowest);
    for (auto first = samples.begin(); first != samples.end();) {
        const auto end = std::find_if(first, samples.end(), [&](const SpeedLimits& limits) {
            return limits.boundariesBelow(ceiling) != first->boundariesBelow(ceiling);
        });
        appendRun({first, end}, ceiling, stable, boundary);
        if (end != samples.end()) {
            appendSeam(*(end - 1), *end, ceiling, boundary);
        }
        first = end;
    }
    return {stable, dense, robust, boundary};
}

} // namespace stillcut
