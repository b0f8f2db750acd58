#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"
#include "core/numerics/roots.h"
#include "ui/render/chart.h"

namespace stillcut {

/// A chart narrower than this leaves out its finer points.
inline constexpr int smallChartColumns = 700;

struct ChartRequest {
    Project project;
    UnitSystem units = UnitSystem::Metric;
    /// What is on show now, if anything.
    std::optional<Viewport> viewport;
    /// Whether the viewport was chosen and must be kept. If not, the chart keeps it only while it shows the answer.
    bool viewportIsFixed = false;
    int columns = 1000; ///< Pixels across.
    bool wantsTable = false;
    /// Whether the statement is shown. If it is not, a recipe may leave out the assessment, which can be slow.
    bool wantsStatement = true;
    /// If set, takes the chart so far from a slow recipe, on any thread.
    std::function<void(Chart)> preview;
};

/// Solves a project and describes the picture. Pure, so that it can run on any thread.
/// The screen, the exports and the command line all use the same recipes.
using Recipe = std::function<Chart(const ChartRequest&, const Monitor&)>;

/// A chart with the title and the caption that every export carries.
[[nodiscard]] Chart titledChart(const QString& title, const ChartRequest& request);

/// A chart that does not apply to the project.
[[nodiscard]] Chart refusal(const QString& why, std::optional<Offer> offer = {});

/// A recipe that gives these words in place of a chart.
[[nodiscard]] Recipe wordsOnly(const QString& words);

/// The chart, for an export. Throws InputError with the reason if it is a refusal.
[[nodiscard]] Chart applicable(Chart chart);

/// The range of the series' y values and of those given, with some air on either side.
[[nodiscard]] Interval paddedRange(const std::vector<Series>& series, Interval range = {});

/// The style of the curve with this index among several, which `name` and `key` number from 1.
[[nodiscard]] Series numberedCurve(const QString& name, const QString& key, std::size_t index);

/// A panel whose axis is fitted to its series and to zero.
[[nodiscard]] Plot fittedPlot(const QString& name, Quantity quantity, UnitSystem units, std::vector<Series> series);

/// Gives the chart a readout of the nearest of its ordered series and, if wanted, a table with a column for each.
/// `columns` describes x and then each panel's y.
void describeCurves(Chart& chart, const ChartRequest& request, const std::vector<Table::Column>& columns);

/// Returns `style` with these points added.
[[nodiscard]] Series withPoints(Series style, const std::vector<Evaluation>& points);

/// Adds to an area the polygon between two curves that run the same way.
void appendBetween(Series& area, const QList<QPointF>& lower, const QList<QPointF>& upper);

/// The point of an ordered series whose x is nearest.
[[nodiscard]] qsizetype nearestIndex(const QList<QPointF>& points, double x);

} // namespace stillcut
