#include "core/formats/measurement/interview.h"

namespace stillcut {

QString Interview::ask(ImportQuestion& question, const QString& whyOpen)
{
    if (answered(question.flag)) {
        question.answer = m_answers.value(question.flag).trimmed();
    }
    const bool isNew = std::none_of(m_result.questions.begin(), m_result.questions.end(),
                                    [&](const ImportQuestion& asked) { return asked.flag == question.flag; });
    const QString answer = question.answer;
    if (!question.keys.isEmpty()) {
        const auto key = std::find_if(question.keys.cbegin(), question.keys.cend(), [&](const QString& candidate) {
            return candidate.compare(answer, Qt::CaseInsensitive) == 0;
        });
        question.answer = key == question.keys.cend() ? QString() : *key;
    }
    if (isNew) {
        m_result.questions.push_back(question);
    }
    if (question.answer.isEmpty()) {
        stop(question.flag, answer.isEmpty() ? whyOpen : Text::tr("\"%1\" does not apply here.").arg(oneLine(answer)));
    }
    return question.answer;
}

qsizetype Interview::choose(ImportQuestion question, const QString& whyOpen)
{
    const QString answer = ask(question, whyOpen);
    return question.keys.indexOf(answer);
}

double Interview::number(ImportQuestion question, const QString& whyOpen)
{
    const QString answer = ask(question, whyOpen);
    const std::optional<double> value = parseNumber(answer);
    if (!value || !Interval{1e-9, 1e12}.contains(*value)) {
        stop(question.flag, Text::tr("\"%1\" is not a positive number of a usable size.").arg(oneLine(answer)));
    }
    return *value;
}

std::size_t Interview::record(const QString& flag, const QString& label, const std::vector<const Record*>& records,
                              const std::vector<std::size_t>& candidates, std::optional<std::size_t> likely)
{
    if (candidates.size() == 1 && !answered(flag)) {
        return candidates.front();
    }
    ImportQuestion question{flag, label, {}, {}, likely ? QString::number(*likely + 1) : QString()};
    for (const std::size_t index : candidates) {
        question.keys += QString::number(index + 1);
        question.titles += (question.keys.last() + ": " + records[index]->name).trimmed();
    }
    const qsizetype chosen =
        choose(question, Text::tr("%1: there are %2 records to choose from.").arg(label).arg(candidates.size()));
    if (!answered(flag)) {
        assume(Text::tr("%1: record %2 is used.").arg(label, question.keys[chosen]));
    }
    return candidates[static_cast<std::size_t>(chosen)];
}

void Interview::assume(const QString& text)
{
    if (!m_result.assumptions.contains(text)) {
        m_result.assumptions += text;
    }
}

void Interview::warn(const QStringList& texts)
{
    m_result.warnings += texts;
    m_result.warnings.removeDuplicates();
}

void Interview::stop(const QString& flag, const QString& problem)
{
    m_result.problemFlag = flag;
    throw InputError(problem);
}

ImportQuestion kindQuestion(bool isTap)
{
    return {"kind",
            Text::tr("Content"),
            {"frf", "tap"},
            {Text::tr("Frequency response"), Text::tr("Tap test")},
            isTap ? "tap" : "frf"};
}

} // namespace stillcut
