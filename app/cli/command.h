#pragma once

#include <QCommandLineOption>
#include <QList>

namespace stillcut {

class Invocation;

enum class ExitCode { Done = 0, Chatter = 1, BadInput = 2, Failed = 3 };

struct Command {
    QString name;
    QString summary;
    /// Beside those that every command has.
    QList<QCommandLineOption> options;
    /// Throws InputError for bad input.
    ExitCode (*run)(const Invocation&);
    /// How many measurement files it takes at most. With none it takes a project.
    int measurements = 0;
};

[[nodiscard]] Command lobesCommand();
[[nodiscard]] Command checkCommand();
[[nodiscard]] Command responseCommand();
[[nodiscard]] Command simulateCommand();
[[nodiscard]] Command detuneCommand();
[[nodiscard]] Command cycleCommand();
[[nodiscard]] Command sweepCommand();
[[nodiscard]] Command inspectCommand();
[[nodiscard]] Command fitCommand();
[[nodiscard]] Command recommendCommand();
[[nodiscard]] Command varyCommand();
[[nodiscard]] Command passCommand();
[[nodiscard]] Command programCommand();

} // namespace stillcut
