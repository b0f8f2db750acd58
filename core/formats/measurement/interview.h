#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/record.h"

namespace stillcut {

/// Puts questions to the user's answers, and notes them and what follows from them in an Import.
class Interview {
public:
    Interview(ImportAnswers answers, Import& result) : m_answers(std::move(answers)), m_result(result) {}

    [[nodiscard]] bool answered(const QString& flag) const { return !m_answers.value(flag).isEmpty(); }

    /// The index of the user's answer, or else of the question's own. With neither it stops, and says `whyOpen`.
    qsizetype choose(ImportQuestion question, const QString& whyOpen = {});
    /// The same for a positive number.
    double number(ImportQuestion question, const QString& whyOpen = {});
    /// The same for one of the records whose indices are `candidates`. A single one needs no question.
    std::size_t record(const QString& flag, const QString& label, const std::vector<const Record*>& records,
                       const std::vector<std::size_t>& candidates, std::optional<std::size_t> likely);

    void assume(const QString& text);
    void warn(const QStringList& texts);
    /// Throws InputError with a problem that an answer to `flag` could remove.
    [[noreturn]] void stop(const QString& flag, const QString& problem);

private:
    QString ask(ImportQuestion& question, const QString& whyOpen);

    ImportAnswers m_answers;
    Import& m_result;
};

/// The question whether the data are a frequency response or a tap test.
[[nodiscard]] ImportQuestion kindQuestion(bool isTap);

} // namespace stillcut
