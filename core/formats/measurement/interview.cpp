#include "core/formats/measurement/interview.h"

namespace stillcut {

QString Interview::ask(ImportQuestion& question, const QString& whyOpen)
{
    if (answered(question.flag)) {
        question.answer = answerTo(question.flag);
    }
    const QString answer = question.answer;
    if (!question.keys.isEmpty()) {
        const auto key = std::find_if(question.keys.cbegin(), question.keys.cend(), [&](const QString& candidate) {
            return candidate.compare(answer, Qt::CaseInsensitive) == 0;
        });
        question.answer = key == question.keys.cend() ? QString() : *key;
    }
    if (asked(question.flag) == nullptr) {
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

const ImportQuestion* Interview::asked(const QString& flag) const
{
    const auto found = std::ranges::find(m_result.questions, flag, &ImportQuestion::flag);
    return found == m_result.questions.end() ? nullptr : &*found;
}

double Interview::number(ImportQuestion question, const QString& whyOpen, Interval range)
{
    const QString answer = ask(question, whyOpen);
    const std::optional<double> value = parseNumber(answer);
    if (!value || !range.contains(*value)) {
        stop(question.flag, (range.low > 0 ? Text::tr("\"%1\" is not a positive number of a usable size.")
                                           : Text::tr("\"%1\" is not a number of a usable size."))
                                .arg(oneLine(answer)));
    }
    return *value;
}

QString Interview::text(ImportQuestion question)
{
    question.answer = answerTo(question.flag);
    m_result.questions.push_back(question);
    return question.answer;
}

QString Interview::keyInForce(const QString& flag) const
{
    const ImportQuestion* question = asked(flag);
    return question == nullptr ? QString() : question->answer;
}

QString Interview::titleInForce(const QString& flag) const
{
    const ImportQuestion* question = asked(flag);
    return question == nullptr ? QString() : question->titles.value(question->keys.indexOf(question->answer));
}

void Interview::use(const Record& record)
{
    if (!record.problem.isEmpty()) {
        throw InputError(record.problem);
    }
    warn(record.allWarnings());
}

std::size_t Interview::record(const QString& flag, const QString& label, const std::vector<const Record*>& records,
                              const std::vector<std::size_t>& candidates, std::optional<std::size_t> likely)
{
    if (candidates.size() == 1 && !answered(flag)) {
        m_chosen[flag] = records[candidates.front()];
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
    m_chosen[flag] = records[candidates[static_cast<std::size_t>(chosen)]];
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

ImportQuestion kindQuestion(std::optional<bool> isTap)
{
    return {"kind",
            Text::tr("Content"),
            {"frf", "tap"},
            {Text::tr("Frequency response"), Text::tr("Tap test")},
            isTap ? (*isTap ? "tap" : "frf") : ""};
}

} // namespace stillcut
