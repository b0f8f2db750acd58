#include "core/formats/measurement/import.h"

#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/plausibility.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/formats/measurement/scaling.h"
#include "core/formats/measurement/table_records.h"
#include "core/formats/measurement/tap_import.h"

#include <list>

namespace stillcut {
namespace {

using Records = std::vector<const Record*>;

std::vector<std::size_t> indicesOf(const Records& records, RecordKind kind)
{
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < records.size(); ++i) {
        if (records[i]->kind == kind) {
            indices.push_back(i);
        }
    }
    return indices;
}

/// Chooses the frequency response to import. If exactly one was measured at the point of the force, it is the default.
const Record& askResponse(const Records& records, const std::vector<std::size_t>& candidates, Interview& interview)
{
    std::vector<std::size_t> driven = candidates;
    std::erase_if(driven, [&](std::size_t i) {
        return records[i]->responsePoint.isEmpty() || records[i]->responsePoint != records[i]->referencePoint;
    });
    const Record& record =
        *records[interview.record("record", Text::tr("Response"), records, candidates,
                                  driven.size() == 1 ? std::optional(driven.front()) : std::nullopt)];
    if (!record.hasPhase) {
        throw InputError(Text::tr("The record holds real numbers only. A frequency response needs its phase."));
    }
    interview.warn(record.warnings);
    if (!record.responsePoint.isEmpty() && !record.referencePoint.isEmpty() &&
        record.responsePoint != record.referencePoint) {
        interview.warn({Text::tr("The response is at %1 and the force at %2. Chatter needs both at the cutting edge.")
                            .arg(record.responsePoint, record.referencePoint)});
    }
    return record;
}

/// Converts a frequency response to a receptance in m/N. The point at 0 Hz is left out for velocity and acceleration,
/// which say nothing of a static displacement.
ReceptanceTable receptanceOf(const Record& record, Interview& interview)
{
    const bool isTable = !record.lines.empty();
    const Sensed sensed = askQuantity(record, isTable ? std::optional(Sensed::Displacement) : std::nullopt, interview);
    const Scale motion = askMotionUnit(record, sensed, interview);
    const Scale force = askForceUnit(record, interview);
    const double hertz = abscissaSize(record, interview);
    const QString unit = (motion.symbol.contains('/') ? '(' + motion.symbol + ')' : motion.symbol) + '/' + force.symbol;
    interview.assume((motion.isAssumed || force.isAssumed
                          ? Text::tr("The file names no full unit. It is taken as %1 per force in %2.")
                          : Text::tr("The response is read as %1 per force in %2."))
                         .arg(quantityName(sensed), unit));
    ReceptanceTable table;
    for (std::size_t i = 0; i < record.x.size(); ++i) {
        const double frequency = hertz * record.x[i];
        if (i == 0 && frequency == 0 && sensed != Sensed::Displacement) {
            continue;
        }
        Complex value = record.y[i] * (motion.size / force.size);
        for (int order = 0; order < static_cast<int>(sensed); ++order) {
            value /= Complex(0, twoPi * frequency);
        }
        try {
            appendPoint(table, {frequency, value});
        } catch (const InputError& error) {
            throw error.within(isTable ? Text::tr("line %1").arg(record.lines[i]) : Text::tr("point %1").arg(i + 1));
        }
    }
    return table;
}

/// Returns the last `count` values of the coherence that belongs to the response. The result is empty unless exactly
/// one coherence record matches.
std::vector<double> coherenceOf(const Record& response, const Records& records, std::size_t count)
{
    Records matching = records;
    std::erase_if(matching, [&](const Record* record) {
        return record->kind != RecordKind::Coherence || record->responsePoint != response.responsePoint ||
               record->referencePoint != response.referencePoint || record->x != response.x;
    });
    std::vector<double> values;
    for (std::size_t i = response.x.size() - count; matching.size() == 1 && i < response.x.size(); ++i) {
        values.push_back(Interval{0, 1}.clamp(matching.front()->y[i].real()));
    }
    return values;
}

void interpret(const MeasurementFiles& files, Interview& interview, Import& result)
{
    std::list<std::vector<Record>> ofTables;
    Records records;
    for (const auto& file : files) {
        for (const Record& record :
             file->table ? ofTables.emplace_back(recordsOfTable(*file->table, interview)) : file->records) {
            records.push_back(&record);
        }
    }
    const std::vector<std::size_t> responses = indicesOf(records, RecordKind::Frf);
    const std::vector<std::size_t> channels = indicesOf(records, RecordKind::Time);
    if (responses.empty() && channels.empty()) {
        throw InputError(Text::tr("There is neither a frequency response nor a record against time."));
    }
    bool isTap = responses.empty();
    if (interview.answered("kind") || (!responses.empty() && !channels.empty())) {
        isTap = interview.choose(kindQuestion(isTap)) == 1;
    }
    if ((isTap ? channels : responses).empty()) {
        interview.stop("kind", Text::tr("There is no record of this kind."));
    }
    if (isTap) {
        TapResult taps = importTaps(records, channels, interview);
        ReceptanceTable table;
        for (const ReceptancePoint& point : taps.table) {
            appendPoint(table, point);
        }
        result.response = plausibleResponse(std::move(table), taps.highestFrequency, interview);
        result.coherence = std::move(taps.coherence);
        return;
    }
    const Record& record = askResponse(records, responses, interview);
    const MeasuredResponse response =
        plausibleResponse(receptanceOf(record, interview), std::numeric_limits<double>::infinity(), interview);
    result.coherence = coherenceOf(record, records, response.table->size());
    result.response = response;
}

} // namespace

Import interpretMeasurement(const MeasurementFiles& files, const ImportAnswers& answers)
{
    QStringList names;
    for (const auto& file : files) {
        names += file->name;
    }
    Import result;
    Interview interview(answers, result);
    try {
        interpret(files, interview, result);
    } catch (const InputError& error) {
        result.problem = error.within(names.join(", ")).message();
    }
    if (result.response) {
        result.response->source = names.join(", ").toStdString();
    }
    return result;
}

QStringList importFlags()
{
    return {"kind",        "form",       "force-record",      "record", "quantity", "unit",
            "sensitivity", "force-unit", "force-sensitivity", "rate",   "phase"};
}

QString importKey(const QString& flag)
{
    return QString(flag).replace('-', '_');
}

QString howToAnswer(const Import& result, const QString& name)
{
    for (const ImportQuestion& question : result.questions) {
        if (question.flag == result.problemFlag && !question.keys.isEmpty()) {
            return Text::tr("Set %1 to one of: %2.").arg(name, oneLine(question.keys.join(", ")));
        }
    }
    return Text::tr("Set %1.").arg(name);
}

} // namespace stillcut
