#include "ui/tabs/response/charts/response_chart.h"

#include "core/modal/estimates.h"
#include "core/model/structure.h"
#include "core/report/summaries.h"

#include <algorithm>
#include <array>
#include <iterator>

namespace stillcut {
namespace {

struct Part {
    QString name;
    Table::Column column;
    double (*of)(Complex);
};

std::array<Part, 2> partsFor(ResponseParts parts)
{
    if (parts == ResponseParts::RealAndImaginary) {
        return {
            {{Text::tr("Real part"), {"real", Quantity::Receptance}, [](Complex z) { return z.real(); }},
             {Text::tr("Imaginary part"), {"imaginary", Quantity::Receptance}, [](Complex z) { return z.imag(); }}}};
    }
    return {{{Text::tr("Magnitude"), {"magnitude", Quantity::Receptance}, [](Complex z) { return std::abs(z); }},
             {Text::tr("Phase"), {"phase", Quantity::Angle}, [](Complex z) { return std::arg(z); }}}};
}

Series seriesOf(const ReceptanceTable& table, const Part& part, Series series)
{
    for (const ReceptancePoint& point : table) {
        series.points.append({point.frequency, part.of(point.value)});
    }
    series.ordered = true;
    return series;
}

Interval frequenciesOfInterest(const Project& project)
{
    double highest = 0;
    for (const Resonance& mode : resonancesOf(plainProject(project))) {
        highest = std::max(highest, std::sqrt(mode.stiffness / mode.mass) / pi);
    }
    for (const Cutter& cutter : project.cutters) {
        highest = std::max(highest, cutter.measured ? cutter.measured->measuredRange().high : 0);
    }
    return {0, highest > 0 ? highest : 1000};
}

/// The loop's own grid, which follows every resonance, with each step of a modal response divided for smoothness.
ReceptanceTable orientedResponse(const RegenerativeLoop& loop, std::size_t cutter, double highest)
{
    ReceptanceTable table;
    const std::vector<LoopSample>& grid = loop.grid();
    const int divisions = grid.size() < 2000 ? 6 : 1;
    for (std::size_t i = 1; i < grid.size() && grid[i - 1].omega <= twoPi * highest; ++i) {
        for (int step = 0; step < divisions; ++step) {
            const double omega = Interval{grid[i - 1].omega, grid[i].omega}.at(static_cast<double>(step) / divisions);
            table.push_back({omega / twoPi, loop.ownResponse(omega, cutter)});
        }
    }
    return table;
}

/// The axis is fitted to the trusted band alone, as the noise outside it can be a million times larger.
void addMeasurement(Plot& panel, const MeasuredResponse& measured, const Part& part)
{
    ReceptanceTable trusted;
    std::copy_if(measured.table->begin(), measured.table->end(), std::back_inserter(trusted),
                 [&](const ReceptancePoint& point) { return measured.band.contains(point.frequency); });
    const Interval fitted = paddedRange({seriesOf(trusted, part, {})});
    panel.y.range = {std::min(fitted.low, panel.y.range.low), std::max(fitted.high, panel.y.range.high)};

    panel.series.insert(panel.series.begin(), seriesOf(*measured.table, part,
                                                       {Text::tr("As measured"), Shape::ThinLine, Ink::Secondary, {}}));
    shadeUntrusted(panel, measured);
}

} // namespace

void shadeUntrusted(Plot& panel, const MeasuredResponse& measured)
{
    Series unused{Text::tr("Outside the trusted band"), Shape::PaleArea, Ink::Muted, {}};
    const double beyond = 1e6 * panel.y.range.width();
    for (const Interval gap :
         {Interval{0, measured.band.low}, Interval{measured.band.high, measured.measuredRange().high}}) {
        if (gap.width() > 0) {
            unused.points += {{gap.low, -beyond}, {gap.high, -beyond}, {gap.high, beyond}, {gap.low, beyond}, penUp};
        }
    }
    panel.series.insert(panel.series.begin(), unused);
}

Chart responseChart(const ChartRequest& request, ResponseParts parts, const Monitor& monitor)
{
    const Project& project = request.project;
    const UnitSystem units = request.units;
    const RegenerativeLoop loop(project);
    const Interval frequencies = frequenciesOfInterest(project);

    Chart chart = titledChart(Text::tr("Frequency response"), request);
    chart.x = Axis::of(Text::tr("Frequency"), Quantity::Frequency, units, frequencies);
    chart.x.bounds = frequencies.scaled(4);
    const std::array<Part, 2> shown = partsFor(parts);
    std::array<std::vector<Series>, 2> curves;
    ReceptancePoint trough;
    for (std::size_t i = 0; i < loop.cutters(); ++i) {
        monitor.check();
        const ReceptanceTable response = orientedResponse(loop, i, (request.wantsTable ? 1 : 4) * frequencies.high);
        Series style = loop.cutters() == 1 ? Series::curve(Text::tr("As the cut feels it"), Shape::Line, Ink::Primary)
                                           : numberedCurve(Text::tr("Cutter %1"), "cutter", i);
        style.pinnable = true;
        for (std::size_t panel = 0; panel < shown.size(); ++panel) {
            curves[panel].push_back(seriesOf(response, shown[panel], style));
        }
        for (const ReceptancePoint& point : response) {
            trough = point.value.real() < trough.value.real() ? point : trough;
        }
    }
    for (std::size_t panel = 0; panel < shown.size(); ++panel) {
        chart.panels.push_back(fittedPlot(shown[panel].name, shown[panel].column.quantity, units, curves[panel]));
    }
    describeCurves(chart, request, {{"frequency", Quantity::Frequency}, shown[0].column, shown[1].column});
    for (const Cutter& cutter : project.cutters) {
        for (std::size_t panel = 0; cutter.measured && panel < shown.size(); ++panel) {
            addMeasurement(chart.panels[panel], *cutter.measured, shown[panel]);
        }
    }

    chart.statement =
        Text::tr("Motion along the surface normal per cutting force. Chatter needs a negative real part.");
    if (trough.value.real() < 0) {
        chart.statement += ' ' + Text::tr("It is lowest at %1, with %2.")
                                     .arg(formatHertz(trough.frequency),
                                          formatQuantity(trough.value.real(), Quantity::Receptance, units));
    }
    return chart;
}

} // namespace stillcut
