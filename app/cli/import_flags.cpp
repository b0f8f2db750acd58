#include "app/cli/import_flags.h"

#include <algorithm>

namespace stillcut {

QList<QCommandLineOption> tableOptions()
{
    return {
        {"part", Text::tr("The worksheet, or the group of MATLAB variables, from 1."), "N"},
        {"columns", Text::tr("A role for each column of numbers, such as ignore,frequency,real,imaginary."), "ROLES"},
        {"kind", Text::tr("frf (a frequency response) or tap (force and response against time)."), "KIND"},
        {"form", Text::tr("A table's columns: real-imag, mag-deg, mag-rad, db-deg or db-rad."), "FORM"}};
}

QList<QCommandLineOption> recordingOptions()
{
    return QList<QCommandLineOption>{
               {"channel", Text::tr("The channel or the record, from 1. In a sound file the default is the loudest."),
                "N"},
               {"rate", Text::tr("The sampling rate of a table that has no times."), "HZ"},
               {"x-unit", Text::tr("The unit of a table's times, such as ms."), "UNIT"}} +
           tableOptions().first(2);
}

RecordingSource recordingSourceOf(const Invocation& call)
{
    return {call.files().front(), importAnswersOf(call, {"channel", "rate", "x-unit", "part", "columns"})};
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
    std::ranges::for_each(result.assumptions, printMessage);
    std::ranges::for_each(result.warnings, printWarning);
    if (!result.problem.isEmpty()) {
        throw InputError(result.problemFlag.isEmpty()
                             ? result.problem
                             : result.problem + ' ' + howToAnswer(result, "--" + result.problemFlag));
    }
    if (const QStringList unused = unusedAnswers(result, answers); !unused.isEmpty()) {
        throw InputError(Text::tr("This flag does not apply to the measurement.")).within("--" + unused.front());
    }
}

} // namespace stillcut
