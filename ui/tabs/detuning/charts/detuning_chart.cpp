#include "ui/tabs/detuning/charts/detuning_chart.h"

#include "core/assessment/assessor.h"
#include "core/model/head_edits.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "core/stability/detuning/detuned_designs.h"

#include <algorithm>

namespace stillcut {
namespace {

QString describeBest(const Project& project, const Detuning& study, UnitSystem units)
{
    const bool softer = study.means == DetunedProperty::Stiffness;
    const std::vector<double> ratios = study.ratiosAt(study.best.x);
    QStringList sizes;
    for (const double ratio : ratios) {
        sizes += formatQuantity(ratio * sizeOf(project.cutters.front(), study.means),
                                softer ? Quantity::Stiffness : Quantity::Mass, units);
    }
    return (softer ? Text::tr("Best at a ratio of %1, with stiffnesses of %2: %3 is stable at every speed, %4 times as "
                              "much as at a ratio of 1.")
                   : Text::tr("Best at a ratio of %1, with modal masses of %2: %3 is stable at every speed, %4 times "
                              "as much as at a ratio of 1."))
               .arg(formatNumber(study.best.x), sizes.join(QStringLiteral(" / ")), formatLimit(study.best.value, units),
                    formatNumber(study.best.value / study.equalLimit)) +
           ' ' +
           Text::tr("Any ratio from %1 to %2 keeps 95 % of that.")
               .arg(formatNumber(study.tolerance.low, 3, Rounding::Up),
                    formatNumber(study.tolerance.high, 3, Rounding::Down));
}

Handle todaysDesign(Evaluation design, const Detuning& study, UnitSystem units)
{
    return {{design.x, design.value},
            Text::tr("Your design"),
            Text::tr("%1, %2").arg(formatNumber(design.x), formatLimit(design.value, units)),
            [study](Project& moved, QPointF to) {
                const double chosen = feasibleRatios(study.means).clamp(rounded(to.x(), 3));
                moved = designAt(moved, study, chosen);
            }};
}

} // namespace

std::optional<Chart> detuningRefusal(const Project& project)
{
    if (project.cutters.size() < 2) {
        return refusal(Text::tr("Detuning makes the cutters of a head unequal, and this project has one cutter."),
                       Offer{Text::tr("Add a Second Cutter"), [](Project& single) { copyCutter(single, 0); }});
    }
    if (std::ranges::any_of(project.cutters,
                            [](const Cutter& cutter) { return cutter.measured || cutter.modes.empty(); })) {
        return refusal(
            Text::tr("Detuning changes each cutter's own modes, so every cutter needs modes and no measured curve."));
    }
    return std::nullopt;
}

Chart detuningChart(const ChartRequest& request, const Detuning& study, const Monitor& monitor)
{
    const UnitSystem units = request.units;
    const bool softer = study.means == DetunedProperty::Stiffness;
    Series curve = withPoints(Series::curve(Text::tr("Robust limit"), Shape::Line, Ink::Primary), study.curve);
    curve.pinnable = true;
    const Interval good = study.tolerance;
    const QPointF best(study.best.x, study.best.value);
    const Series band{Text::tr("Within 5 % of the best"),
                      Shape::PaleArea,
                      Ink::Stable,
                      {{good.low, 0}, {good.high, 0}, {good.high, 1e3}, {good.low, 1e3}}};

    Chart chart = titledChart(Text::tr("Detuning"), request);
    chart.handle = todaysDesign(presentDesign(request.project, study.means, monitor), study, units);
    const QPointF today = chart.handle->at;
    const Interval feasible = feasibleRatios(study.means);
    chart.x =
        Axis::of(softer ? Text::tr("Stiffness ratio to cutter 1") : Text::tr("Mass ratio to cutter 1"), Quantity::Ratio,
                 units, {softer ? 0 : 0.8 * std::min(1.0, today.x()), 1.03 * std::max(feasible.high, today.x())});
    chart.panels = {{Axis::of(curve.name, Quantity::Length, units, {0, 1.2 * std::max(best.y(), today.y())}),
                     {band, curve, {Text::tr("Best"), Shape::Diamonds, Ink::Secondary, {best}}}}};
    chart.statement = describeBest(request.project, study, units);
    if (request.project.dependsOnSpeed()) {
        chart.statement +=
            ' ' + Text::tr("All this holds for speeds near %1.").arg(formatRpm(request.project.operation.rpm));
    }
    const std::vector<Finding> findings = Assessor(request.project, monitor).findingsOnSetUp();
    chart.statement = (QStringList(chart.statement) + describeFindings(findings, units)).join(' ');
    chart.offer = {Text::tr("Apply the Best"),
                   [study](Project& project) { project = designAt(project, study, study.best.x); }};
    describeCurves(chart, request, {{"ratio"}, {"robust_limit", Quantity::Length}});
    return chart;
}

Chart detuningCurveChart(const ChartRequest& request, const Monitor& monitor)
{
    if (std::optional<Chart> refused = detuningRefusal(request.project)) {
        return *refused;
    }
    const DetunedProperty means = request.project.study.detuning;
    const Project equal = equalDesign(request.project, means);
    return detuningChart(request,
                         *monitor.remembered(std::tuple(SetUp(equal), equal.operation.rpm, means),
                                             [&] { return detune(equal, means, 200, monitor); }),
                         monitor);
}

} // namespace stillcut
