#include "app/cli/command.h"
#include "app/cli/import_flags.h"
#include "core/formats/measurement/record_set.h"

#include <QJsonArray>

namespace stillcut {
namespace {

void gatherRecords(RecordSet& set, const std::shared_ptr<const MeasurementFile>& file, const Invocation& call)
{
    const ImportAnswers answers =
        file->tables.empty() ? ImportAnswers() : importAnswersOf(call, {"part", "columns", "kind", "form"});
    Import result;
    Interview interview(answers, result);
    try {
        set.gather({file}, interview);
    } catch (const InputError& error) {
        result.problem = error.within(file->name).message();
    }
    for (const Record* record : set.records) {
        interview.warn(record->problem.isEmpty() ? record->allWarnings() : QStringList{record->problem});
    }
    reportImport(result, answers);
}

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

ExitCode runInspect(const Invocation& call)
{
    const auto file = readMeasurementFile(call.files().front());
    RecordSet set;
    gatherRecords(set, file, call);
    const QStringList kinds{"frf", "time", "coherence", "spectrum", "other"};
    const QStringList titles{Text::tr("frequency response"), Text::tr("time record"), Text::tr("coherence"),
                             Text::tr("spectrum"), Text::tr("other")};
    QJsonArray records;
    QList<QStringList> rows{{Text::tr("Record"), Text::tr("Content"), Text::tr("Points"), Text::tr("Ends at"),
                             Text::tr("Peak at"), Text::tr("Unit"), Text::tr("Name")}};
    for (const Record* stored : set.records) {
        const Record& record = *stored;
        const auto peak = std::ranges::max_element(record.y, {}, [](Complex value) { return std::norm(value); });
        constexpr double none = std::numeric_limits<double>::quiet_NaN();
        const double peakX = record.x.empty() ? none : record.x[static_cast<std::size_t>(peak - record.y.begin())];
        const double lastX = record.x.empty() ? none : record.x.back();
        const auto kind = static_cast<qsizetype>(record.kind);
        records.append(QJsonObject{{"kind", kinds[kind]},
                                   {"name", textOrNull(record.name)},
                                   {"points", static_cast<qint64>(record.x.size())},
                                   {"last_x", jsonNumber(lastX)},
                                   {"peak_x", jsonNumber(peakX)},
                                   {"x_unit", textOrNull(record.xUnit)},
                                   {"y_unit", textOrNull(record.unit)}});
        const auto onAxis = [&](double x) { return (formatNumber(x, 5) + ' ' + record.xUnit).trimmed(); };
        rows.append({QString::number(records.size()), titles[kind], QString::number(record.x.size()), onAxis(lastX),
                     onAxis(peakX), record.unit, record.name});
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
