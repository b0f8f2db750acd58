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
    [[nodiscard]] QString answerTo(const QString& flag) const { return m_answers.value(flag).trimmed(); }
    /// Puts the key of a question in place of another spelling of it.
    void replaceAnswer(const QString& flag, const QString& key) { m_answers[flag] = key; }

    /// Returns the index among the question's keys of the user's answer, or else of the question's default. If there is
    /// neither, it stops the import with the message `whyOpen`.
    qsizetype choose(ImportQuestion question, const QString& whyOpen = {});
    /// Returns the number that the user has given, or else the question's default. If there is neither, it stops the
    /// import with the message `whyOpen`. So it does for a number outside `range`.
    double number(ImportQuestion question, const QString& whyOpen = {}, Interval range = {1e-9, 1e12});
    /// Returns the user's answer to a question that needs none.
    QString text(ImportQuestion question);
    /// Returns the index of the record that the user has chosen among `candidates`, or else `likely`, and stops the
    /// import if there is neither. A single candidate is taken without a question.
    std::size_t record(const QString& flag, const QString& label, const std::vector<const Record*>& records,
                       const std::vector<std::size_t>& candidates, std::optional<std::size_t> likely);

    /// The record that has been chosen for a question, if one has.
    [[nodiscard]] const Record* chosen(const QString& flag) const { return m_chosen.value(flag); }
    /// The answer in force to a question, and its text for the user. Each is empty until the question is settled.
    [[nodiscard]] QString keyInForce(const QString& flag) const;
    [[nodiscard]] QString titleInForce(const QString& flag) const;

    /// Passes on the warnings of a record that is to be used, and throws InputError if it is unusable.
    void use(const Record& record);
    void assume(const QString& text);
    void warn(const QStringList& texts);
    /// Throws InputError with a problem that an answer to `flag` could remove.
    [[noreturn]] void stop(const QString& flag, const QString& problem);

private:
    QString ask(ImportQuestion& question, const QString& whyOpen);
    [[nodiscard]] const ImportQuestion* asked(const QString& flag) const;

    ImportAnswers m_answers;
    Import& m_result;
    QMap<QString, const Record*> m_chosen;
};

/// Returns the question whether the data are a frequency response or a tap test. `isTap` sets the default answer.
[[nodiscard]] ImportQuestion kindQuestion(std::optional<bool> isTap);

} // namespace stillcut
