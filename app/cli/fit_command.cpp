#include "app/cli/command.h"
#include "app/cli/import_flags.h"
#include "core/assessment/curve_findings.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/modal/modal_fit.h"
#include "core/report/findings.h"
#include "ui/tabs/import/charts/fit_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

Interval askedBand(const Invocation& call, const MeasuredResponse& response)
{
    const std::vector<double> ends = call.numbers("band", bandFields().front().parameter);
    const Interval measured = response.measuredRange();
    if (ends.size() != 2 || measured.clamp(ends[0]) >= measured.clamp(ends[1])) {
        throw InputError(Text::tr("Give FROM,TO in rising order. The measurement reaches from %1 to %2 Hz.")
                             .arg(formatNumber(measured.low), formatNumber(measured.high)))
            .within("--band");
    }
    return {measured.clamp(ends[0]), measured.clamp(ends[1])};
}

void printFit(const Invocation& call, const ModalFit& fit, const Import& result)
{
    QJsonArray modes;
    QList<QStringList> rows{{Text::tr("Frequency"), Text::tr("Stiffness"), Text::tr("Damping ratio")}};
    for (const Mode& mode : fit.modes) {
        modes.append(QJsonObject{{"frequency_hz", jsonNumber(mode.naturalFrequency())},
                                 {"stiffness_n_per_um", jsonNumber(mode.stiffness, Quantity::Stiffness)},
                                 {"damping_ratio", jsonNumber(mode.dampingRatio)}});
        rows.append({formatQuantity(mode.naturalFrequency(), Quantity::Frequency, call.units(), 5),
                     formatQuantity(mode.stiffness, Quantity::Stiffness, call.units()),
                     formatNumber(mode.dampingRatio)});
    }
    call.print({{"modes", modes},
                {"band_hz", QJsonArray{jsonNumber(fit.band.low), jsonNumber(fit.band.high)}},
                {"error", jsonNumber(fit.error)},
                {"residual_compliance_m_per_n", jsonNumber(fit.residualCompliance)},
                {"residual_inverse_mass_per_kg", jsonNumber(fit.residualInverseMass)},
                {"assumptions", QJsonArray::fromStringList(result.assumptions)},
                {"warnings", QJsonArray::fromStringList(result.warnings)}},
               alignedRows(rows) + '\n' +
                   Text::tr("The fit misses the data by %1 % from %2 to %3 Hz.")
                       .arg(formatPercent(fit.error), formatNumber(fit.band.low), formatNumber(fit.band.high)));
}

ExitCode runFit(const Invocation& call)
{
    const auto files = mapped<MeasurementFiles>(call.files(), readMeasurementFile);
    const ImportAnswers answers = importAnswersOf(call, importFlags());
    Import result = interpretMeasurement(files, answers);
    if (result.response && call.has("band")) {
        result.response->band = askedBand(call, *result.response);
    } else if (result.response) {
        result.assumptions += describeBand(*result.response);
    }
    if (result.response) {
        result.warnings += describeFindings(findingsOnCurve(*result.response), call.units());
    }
    reportImport(result, answers);
    const MeasuredResponse response = result.response.value_or(MeasuredResponse{});
    const ModalFit found = fitModes(*response.table, response.band, call.monitor());
    if (found.modes.empty()) {
        throw InputError(Text::tr("No resonance was found from %1 to %2 Hz.")
                             .arg(formatNumber(response.band.low), formatNumber(response.band.high)))
            .within(QString::fromStdString(response.source));
    }
    call.write([&](const ChartRequest& request, const Monitor&) {
        return fitChart(response, &found, result.coherence, request.units);
    });
    printFit(call, found, result);
    return ExitCode::Done;
}

} // namespace

Command fitCommand()
{
    const QList<QCommandLineOption> options{
        {"record", Text::tr("The response's record, from 1 as \"inspect\" lists them."), "N"},
        {"force-record", Text::tr("The force's record in a tap test."), "N"},
        {"band", Text::tr("The frequencies to fit, in Hz."), "FROM,TO"},
        {"quantity", Text::tr("What the sensor measures: displacement, velocity or acceleration."), "QUANTITY"},
        {"unit", Text::tr("The response's unit, such as um, g or mV, or a quotient such as g/N or N/um."), "UNIT"},
        {"force-unit", Text::tr("The force's unit, such as N, daN, lbf or V."), "UNIT"},
        {"ratio", Text::tr("motion-per-force, or force-per-motion for a dynamic stiffness."), "RATIO"},
        {"x-unit", Text::tr("The unit of the frequencies or the times, such as kHz, rad/s or ms."), "UNIT"},
        {"sensitivity", Text::tr("The sensor's mV per g, per mm/s or per µm."), "MV"},
        {"force-sensitivity", Text::tr("The hammer's mV per N."), "MV"},
        {"rate", Text::tr("A tap test's sampling rate, in place of the file's."), "HZ"},
        {"delay", Text::tr("How much later than the force the response was recorded, in µs."), "US"},
        {"phase", Text::tr("keep, reverse, conjugate or both."), "FIX"}};
    return {"fit", Text::tr("The modes of a measured frequency response or tap test."), tableOptions() + options,
            runFit, 2};
}

} // namespace stillcut
