#pragma once

// From measurement files to a receptance, for the import dialog, the command line and project files alike.

#include "core/modal/tap_test.h"
#include "core/text/text.h"

#include <QMap>
#include <QStringList>

namespace stillcut {

/// The content of one file, as stored.
struct MeasurementFile;
using MeasurementFiles = std::vector<std::shared_ptr<const MeasurementFile>>;

/// Throws InputError with the file and the place in it.
[[nodiscard]] std::shared_ptr<const MeasurementFile> readMeasurementFile(const QString& path);

/// What the user has said about the files, by the name of the command line's flag, such as {"quantity", "velocity"}.
using ImportAnswers = QMap<QString, QString>;

/// Something about these files that the user can say, or must.
struct ImportQuestion {
    QString flag;
    QString label;      ///< Translated, and with its unit if it is a number.
    QStringList keys;   ///< The possible answers. None if the answer is a number.
    QStringList titles; ///< The same for people.
    QString answer;     ///< The one in force: given, read from the file or assumed. Empty if it is open.
};

struct Import {
    /// Every question that applies, in the order to ask them.
    std::vector<ImportQuestion> questions;
    /// With the band that can be trusted. Nothing if there is a problem.
    std::optional<MeasuredResponse> response;
    std::vector<double> coherence; ///< For each point of the response, if known.
    QStringList assumptions;
    QStringList warnings;
    /// Why there is no response, with the file's name.
    QString problem;
    /// The flag of the question whose answer could remove the problem, if there is one.
    QString problemFlag;
};

/// One file with a frequency response or a tap test, or two with a channel of a tap test each. Never throws InputError.
[[nodiscard]] Import interpretMeasurement(const MeasurementFiles& files, const ImportAnswers& answers);

/// The flags of all the questions that can be asked.
[[nodiscard]] QStringList importFlags();

/// The name of a flag in a project file.
[[nodiscard]] QString importKey(const QString& flag);

/// A sentence that asks for the answer to the problem, which the user gives under `name`.
[[nodiscard]] QString howToAnswer(const Import& result, const QString& name);

} // namespace stillcut
