#include "app/cli/import_flags.h"

#include <algorithm>

namespace stillcut {

QList<QCommandLineOption> tableOptions()
{
    return {{"kind", Text::tr("frf (a frequency response) or tap (force and response against time)."), "KIND"},
            {"form", Text::tr("A table's columns: real-imag, mag-deg, mag-rad, db-deg or db-rad."), "FORM"}};
}

ImportAnswers importAnswersOf(const Invocation& call, const QStringList& flags)
{
    ImportAnswers answers;
    for (const QString& flag : flags) {
        if (call.has(flag)) {
            answers[flag] = call.text(flag);
        }
    }
    return answers;
}

void reportImport(const Import& result, const ImportAnswers& answers)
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

} // namespace stillcut
