#pragma once

// What the commands that read measurements have in common.

#include "app/cli/invocation.h"
#include "core/formats/recording/recording.h"

namespace stillcut {

/// The flags that say what the columns of a table mean.
[[nodiscard]] QList<QCommandLineOption> tableOptions();

/// The flags that say how to read a recording, and the command's file with their answers.
[[nodiscard]] QList<QCommandLineOption> recordingOptions();
[[nodiscard]] RecordingSource recordingSourceOf(const Invocation& call);

/// The values of those of `flags` that were given.
[[nodiscard]] ImportAnswers importAnswersOf(const Invocation& call, const QStringList& flags);

/// Prints what was assumed and what is doubtful, and throws InputError if there is a problem.
void reportImport(const Import& result, const ImportAnswers& answers);

} // namespace stillcut
