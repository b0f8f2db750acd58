#include "app/cli/command.h"
#include "app/cli/import_flags.h"
#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/table_records.h"

#include <QJsonArray>

namespace stillcut {
namespace {

std::vector<Record> tableRecords(const MeasurementFile& file, const NumericRows& table, const Invocation& call)
{
    const ImportAnswers answers = importAnswersOf(call, {"kind", "form"});
    Import result;
    Interview interview(answers, result);
    std::vector<Record> records;
    try {
        records = recordsOfTable(table, interview);
    } catch (const InputError& error) {
        result.problem = error.within(file.name).message();
    }
    reportImport(result, answers);
    return records;
}

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

ExitCode runInspect(const Invocation& call)
{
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

} // namespace

Command inspectCommand()
{
    return {"inspect", Text::tr("The records of a measurement file."), tableOptions(), runInspect, 1, {.endings = {}}};
}

} // namespace stillcut
