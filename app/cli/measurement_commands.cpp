#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/formats/measurement/table_records.h"
#include "core/modal/modal_fit.h"
#include "ui/tabs/import/charts/fit_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

ImportAnswers answersOf(const Invocation& call, const QStringList& flags)
{
    ImportAnswers answers;
    for (const QString& flag : flags) {
        if (call.has(flag)) {
            answers[flag] = call.text(flag);
        }
    }
    return answers;
}

/// Prints what was assumed and what is doubtful, and throws InputError if there is a problem.
void report(const Import& result, const ImportAnswers& answers)
{
    std::for_each(result.assumptions.begin(), result.assumptions.end(), printMessage);
    for (const QString& warning : result.warnings) {
        printMessage(Text::tr("Warning: %1").arg(warning));
    }
    if (!result.problem.isEmpty()) {
        throw InputError(result.problemFlag.isEmpty()
                             ? result.problem
                             : result.problem + ' ' + howToAnswer(result, "--" + result.problemFlag));
    }
    for (const QString& flag : answers.keys()) {
        if (std::none_of(result.questions.begin(), result.questions.end(),
                         [&](const ImportQuestion& question) { return question.flag == flag; })) {
            throw InputError(Text::tr("This flag does not apply to the measurement.")).within("--" + flag);
        }
    }
}

std::vector<Record> tableRecords(const MeasurementFile& file, const NumericRows& table, const Invocation& call)
{
    const ImportAnswers answers = answersOf(call, {"kind", "form"});
    Import result;
    Interview interview(answers, result);
    std::vector<Record> records;
    try {
        records = recordsOfTable(table, interview);
    } catch (const InputError& error) {
        result.problem = error.within(file.name).message();
    }
    report(result, answers);
    return records;
}

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

ExitCode inspect(const Invocation& call)
{
    if (call.has("output")) {
        throw InputError(Text::tr("This command draws no chart. \"fit\" does.")).within("-o");
    }
    const auto file = readMeasurementFile(call.files().front());
    const std::vector<Record> ofTable = file->table ? tableRecords(*file, *file->table, call) : std::vector<Record>();
    const QStringList kinds{"frf", "time", "coherence", "spectrum", "other"};
    const QStringList titles{Text::tr("frequency response"), Text::tr("time record"), Text::tr("coherence"),
                             Text::tr("spectrum"), Text::tr("other")};
    QJsonArray records;
    QList<QStringList> rows{{Text::tr("Record"), Text::tr("Content"), Text::tr("Points"), Text::tr("Ends at"),
                             Text::tr("Peak at"), Text::tr("Unit"), Text::tr("Name")}};
    for (const Record& record : file->table ? ofTable : file->records) {
        const auto peak = std::max_element(record.y.begin(), record.y.end(),
                                           [](Complex a, Complex b) { return std::norm(a) < std::norm(b); });
        const double peakX = record.x[static_cast<std::size_t>(peak - record.y.begin())];
        const auto kind = static_cast<qsizetype>(record.kind);
        records.append(QJsonObject{{"kind", kinds[kind]},
                                   {"name", textOrNull(record.name)},
                                   {"points", static_cast<qint64>(record.x.size())},
                                   {"last_x", jsonNumber(record.x.back())},
                                   {"peak_x", jsonNumber(peakX)},
                                   {"x_unit", textOrNull(record.xUnit)},
                                   {"y_unit", textOrNull(record.unit)}});
        const auto onAxis = [&](double x) { return (formatNumber(x, 5) + ' ' + record.xUnit).trimmed(); };
        rows.append({QString::number(records.size()), titles[kind], QString::number(record.x.size()),
                     onAxis(record.x.back()), onAxis(peakX), record.unit, record.name});
    }
    call.print({{"format", file->format}, {"records", records}}, alignedRows(rows));
    return ExitCode::Done;
}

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
                       .arg(formatNumber(100 * fit.error, 2), formatNumber(fit.band.low), formatNumber(fit.band.high)));
}

ExitCode fit(const Invocation& call)
{
    MeasurementFiles files;
    for (const QString& path : call.files()) {
        files.push_back(readMeasurementFile(path));
    }
    const ImportAnswers answers = answersOf(call, importFlags());
    Import result = interpretMeasurement(files, answers);
    if (result.response && call.has("band")) {
        result.response->band = askedBand(call, *result.response);
    } else if (result.response) {
        result.assumptions += describeBand(*result.response);
    }
    report(result, answers);
    const MeasuredResponse response = result.response.value_or(MeasuredResponse{});
    const ModalFit found = fitModes(*response.table, response.band, progressOnTerminal());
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

QList<QCommandLineOption> tableOptions()
{
    return {{"kind", Text::tr("frf (a frequency response) or tap (force and response against time)."), "KIND"},
            {"form", Text::tr("A table's columns: real-imag, mag-deg, mag-rad, db-deg or db-rad."), "FORM"}};
}

} // namespace

Command inspectCommand()
{
    return {"inspect", Text::tr("The records of a measurement file."), tableOptions(), inspect, 1};
}

Command fitCommand()
{
    const QList<QCommandLineOption> options{
        {"record", Text::tr("The response's record, from 1 as \"inspect\" lists them."), "N"},
        {"force-record", Text::tr("The force's record in a tap test."), "N"},
        {"band", Text::tr("The frequencies to fit, in Hz."), "FROM,TO"},
        {"quantity", Text::tr("What the sensor measures: displacement, velocity or acceleration."), "QUANTITY"},
        {"unit", Text::tr("The response's unit: m, mm, um, nm, in, mil, g, V or mV."), "UNIT"},
        {"force-unit", Text::tr("The force's unit: N, kN, lbf, V or mV."), "UNIT"},
        {"sensitivity", Text::tr("The sensor's mV per g, per mm/s or per µm."), "MV"},
        {"force-sensitivity", Text::tr("The hammer's mV per N."), "MV"},
        {"rate", Text::tr("A tap test's sampling rate, in place of the file's."), "HZ"},
        {"phase", Text::tr("keep, reverse, conjugate or both."), "FIX"}};
    return {"fit", Text::tr("The modes of a measured frequency response or tap test."), tableOptions() + options, fit,
            2};
}

} // namespace stillcut
