#include "ui/tabs/forces/charts/force_chart.h"

#include "core/report/learning_summaries.h"
#include "ui/render/recipe.h"

namespace stillcut {

Chart forceChart(const ForceFit& fit, UnitSystem units)
{
    Chart chart{Text::tr("Force coefficients"), describeForceFit(fit, units).join(' ')};
    chart.table.columns = {{"chip", Quantity::Length},
                           {"measured", Quantity::Pressure},
                           {"fitted", Quantity::Pressure},
                           {"is_feed_force"}};
    Interval chips{infinity, 0};
    for (const Evaluation point : fit.cutting.points) {
        chips = {std::min(chips.low, 0.8 * point.x), std::max(chips.high, 1.1 * point.x)};
    }
    std::vector<Series> series;
    const auto add = [&](const FittedLaw& law, const QString& name, bool isFeed) {
        const auto fitted = [&](double chip) { return law.constant * std::pow(chip / 1e-3, -law.exponent); };
        const Ink ink = isFeed ? Ink::Secondary : Ink::Primary;
        Series curve{{}, Shape::Line, ink};
        for (const double chip : evenlySpaced(chips, 100)) {
            curve.points.append({chip, fitted(chip)});
        }
        Series marks{name, isFeed ? Shape::Diamonds : Shape::Rings, ink};
        for (const Evaluation point : law.points) {
            marks.points.append({point.x, point.value});
            chart.table.rows.push_back({point.x, point.value, fitted(point.x), isFeed ? 1 : 0});
        }
        series.insert(series.end(), {curve, marks});
    };
    add(fit.cutting, Text::tr("Cutting force"), false);
    if (fit.feed) {
        add(*fit.feed, Text::tr("Feed force"), true);
    }
    chart.x = Axis::of(Text::tr("Mean chip thickness"), Quantity::Length, units, {0, chips.high});
    chart.panels = {fittedPlot(Text::tr("Force per area"), Quantity::Pressure, units, std::move(series))};
    return chart;
}

} // namespace stillcut
