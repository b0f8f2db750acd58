#include "core/formats/measurement/import.h"

#include "core/formats/measurement/preview_builder.h"
#include "core/formats/measurement/response_import.h"
#include "core/formats/measurement/scaling.h"
#include "core/formats/measurement/tap_import.h"
#include "core/numerics/mapped.h"

namespace stillcut {
namespace {

std::vector<std::size_t> indicesOf(const std::vector<const Record*>& records, RecordKind kind)
{
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < records.size(); ++i) {
        if (records[i]->kind == kind) {
            indices.push_back(i);
        }
    }
    return indices;
}

RawReceptance rawReceptanceOf(const std::vector<const Record*>& records, Interview& interview)
{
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
    return isTap ? importTaps(records, channels, interview) : importResponse(records, responses, interview);
}

/// Lets an answer to "unit" that is more than a length settle the other questions that it speaks to.
ImportAnswers withWholeUnit(const ImportAnswers& given)
{
    const ImportAnswers implied = answersForUnit(given.value("unit"));
    const QString quantity = implied.value("quantity");
    const bool isLength = quantity == "displacement" && !implied.contains("ratio");
    const bool contradicts = !quantity.isEmpty() && given.value("quantity", quantity).toLower() != quantity;
    if (isLength || contradicts) {
        return given;
    }
    ImportAnswers answers = implied;
    answers.insert(given);
    answers["unit"] = implied["unit"];
    return answers;
}

} // namespace

Import interpretMeasurement(const MeasurementFiles& files, const ImportAnswers& answers)
{
    const auto names = mapped<QStringList>(files, &MeasurementFile::name);
    Import result;
    Interview interview(withWholeUnit(answers), result);
    RecordSet set;
    try {
        set.gather(files, interview);
        RawReceptance raw = rawReceptanceOf(set.records, interview);
        std::vector<double> coherence = std::move(raw.coherence);
        result.response = plausibleResponse(std::move(raw), interview);
        result.response->source = names.join(", ").toStdString();
        result.coherence = std::move(coherence);
    } catch (const InputError& error) {
        result.problem = error.within(names.join(", ")).message();
    }
    result.preview = previewOf(set, interview);
    return result;
}

QStringList importFlags()
{
    return {"part",     "columns", "kind",        "form",       "force-record",      "record",
            "quantity", "unit",    "sensitivity", "force-unit", "force-sensitivity", "ratio",
            "x-unit",   "rate",    "delay",       "phase"};
}

QString importKey(const QString& flag)
{
    return QString(flag).replace('-', '_');
}

QStringList unusedAnswers(const Import& result, const ImportAnswers& answers)
{
    QStringList flags = answers.keys();
    for (const ImportQuestion& question : result.questions) {
        flags.removeAll(question.flag);
    }
    return flags;
}

QString howToAnswer(const Import& result, const QString& name)
{
    if (result.problemFlag == "columns") {
        return Text::tr("Set %1 to a role for each column, parted by commas: %2.").arg(name, roleKeys().join(", "));
    }
    for (const ImportQuestion& question : result.questions) {
        if (question.flag == result.problemFlag && !question.keys.isEmpty()) {
            return (question.flag == "unit"
                        ? Text::tr("Set %1 to one of: %2. For a frequency response it may be a quotient, such as g/N.")
                        : Text::tr("Set %1 to one of: %2."))
                .arg(name, oneLine(question.keys.join(", ")));
        }
    }
    return Text::tr("Set %1.").arg(name);
}

} // namespace stillcut
