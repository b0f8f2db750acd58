#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

namespace stillcut::testing {

struct CommandAnswer {
    int exitCode = -1;
    QString error;
    QJsonDocument json;
};

/// Runs the command line on the words of `line`, in this folder.
inline CommandAnswer runIn(const QString& folder, const QString& line)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(STILLCUT_CLI, line.split(' '));
    process.waitForFinished(120'000);
    return {process.exitCode(), process.readAllStandardError(),
            QJsonDocument::fromJson(process.readAllStandardOutput())};
}

} // namespace stillcut::testing
