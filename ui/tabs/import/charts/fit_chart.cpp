#include "ui/tabs/import/charts/fit_chart.h"

#include "core/modal/fit_depth.h"
#include "ui/render/recipe.h"
#include "ui/tabs/response/charts/response_chart.h"

namespace stillcut {
namespace {

/// Above this error the modes are no fair substitute for the curve.
constexpr double poorFit = 0.3;

QString statementOf(const MeasuredResponse& measured, const ModalFit* fit)
{
    if (fit == nullptr) {
        return Text::tr("Displacement per force, as measured.");
    }
    if (fit->modes.empty()) {
        return Text::tr("No mode is fitted in the trusted band.");
    }
    QStringList sentences{
        Text::tr("The most flexible mode is at %1. The fit misses the data by %2 %.")
            .arg(formatQuantity(fit->modes.front().naturalFrequency(), Quantity::Frequency, UnitSystem::Metric, 4),
                 formatPercent(fit->error))};
    if (const std::optional<double> ratio = fitDepthRatio(measured, *fit)) {
        sentences +=
            Text::tr("The modes allow %1 % of the depth that the curve allows.").arg(formatNumber(100 * *ratio));
    }
    if (fit->error > poorFit) {
        sentences += Text::tr("The fit is poor: check the band, or add a mode.");
    }
    return sentences.join(' ').simplified();
}

/// Draws the real or the imaginary part. The axis is fitted to the trusted band alone, because the noise outside it can
/// be a million times larger.
Plot partPlot(const QString& name, double (*part)(Complex), const MeasuredResponse& measured, const ModalFit* fit,
              UnitSystem units)
{
    Series data = Series::curve(Text::tr("As measured"), Shape::ThinLine, Ink::Secondary, "measured");
    Series fitted = Series::curve(Text::tr("Fitted modes"), Shape::DashedLine, Ink::Primary, "fit");
    Series error = Series::curve(Text::tr("Error"), Shape::DottedLine, Ink::Tertiary, "error");
    Series trusted;
    for (const ReceptancePoint& point : *measured.table) {
        data.points.append({point.frequency, part(point.value)});
        if (!measured.band.contains(point.frequency)) {
            continue;
        }
        trusted.points.append(data.points.back());
        if (fit != nullptr) {
            const Complex value = fit->at(point.frequency);
            fitted.points.append({point.frequency, part(value)});
            error.points.append({point.frequency, part(point.value - value)});
        }
    }
    Plot plot{Axis::of(name, Quantity::Receptance, units, paddedRange({trusted, fitted, error})), {data}, {}};
    if (fit != nullptr) {
        plot.series.insert(plot.series.end(), {error, fitted});
    }
    return plot;
}

Plot coherencePlot(const ReceptanceTable& table, const std::vector<double>& coherence, UnitSystem units)
{
    Series series = Series::curve({}, Shape::ThinLine, Ink::Secondary);
    for (std::size_t i = 0; i < table.size(); ++i) {
        series.points.append({table[i].frequency, coherence[i]});
    }
    return {Axis::of(Text::tr("Coherence"), Quantity::Ratio, units, {0, 1.05}), {series}, {}};
}

} // namespace

Chart fitChart(const MeasuredResponse& measured, const ModalFit* fit, const std::vector<double>& coherence,
               UnitSystem units, bool withTable)
{
    Chart chart;
    const QString source = oneLine(QString::fromStdString(measured.source));
    chart.title = source.isEmpty() ? Text::tr("Modal fit") : Text::tr("%1: %2").arg(Text::tr("Modal fit"), source);
    chart.statement = statementOf(measured, fit);
    const Interval frequencies{0, measured.measuredRange().high};
    chart.x = Axis::of(Text::tr("Frequency"), Quantity::Frequency, units,
                       {0, std::min(frequencies.high, 1.2 * measured.band.high)});
    chart.x.bounds = frequencies;
    chart.panels = {partPlot(
                        Text::tr("Real part"), [](Complex z) { return z.real(); }, measured, fit, units),
                    partPlot(
                        Text::tr("Imaginary part"), [](Complex z) { return z.imag(); }, measured, fit, units)};
    std::vector<Table::Column> columns{
        {"frequency", Quantity::Frequency}, {"real", Quantity::Receptance}, {"imaginary", Quantity::Receptance}};
    if (coherence.size() == measured.table->size()) {
        chart.panels.push_back(coherencePlot(*measured.table, coherence, units));
        columns.push_back({"coherence", Quantity::Ratio});
    }
    describeCurves(chart, {.units = units, .wantsTable = withTable}, columns);
    for (Plot& panel : chart.panels) {
        shadeUntrusted(panel, measured);
    }
    return chart;
}

} // namespace stillcut
