#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/record.h"

namespace stillcut {

/// Settles the questions of an import from the answers that the user has given in advance. It records each question,
/// assumption and warning in an Import.
class Interview {
public:
    Interview(ImportAnswers answers, Import& result) : m_answers(std::move(answers)), m_result(result) {}

    [[nodiscard]] bool answered(const QString& flag) const { return !m_answers.value(flag).isEmpty(); }

    /// Returns the index among the question's keys of the user's answer, or else of the question's default. If there is
    /// neither, it stops the import with the message `whyOpen`.
    qsizetype choose(ImportQuestion question, const QString& whyOpen = {});
    /// Returns the positive number that the user has given, or else the question's default. If there is neither, it
    /// stops the import with the message `whyOpen`.
    double number(ImportQuestion question, const QString& whyOpen = {});
    /// Returns the index of the record that the user has chosen among `candidates`, or else `likely`, and stops the
    /// import if there is neither. A single candidate is taken without a question.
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

/// Returns the question whether the data are a frequency response or a tap test. `isTap` sets the default answer.
[[nodiscard]] ImportQuestion kindQuestion(bool isTap);

} // namespace stillcut
