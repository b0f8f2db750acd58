#pragma once

// These functions turn measurement files into a receptance, for the import dialog, the command line and project files
// alike.

#include "core/formats/measurement/preview.h"
#include "core/modal/tap_test.h"
#include "core/text/text.h"

#include <QStringList>

namespace stillcut {

/// The content of one file, as stored.
struct MeasurementFile;
using MeasurementFiles = std::vector<std::shared_ptr<const MeasurementFile>>;

/// Reads a measurement file in any supported format. Throws InputError, which names the file and the place in it.
[[nodiscard]] std::shared_ptr<const MeasurementFile> readMeasurementFile(const QString& path);

/// The canonical paths from which the files were read.
[[nodiscard]] QStringList pathsOf(const MeasurementFiles& files);

/// A question about the files that the user may answer, or must answer if the files leave it open.
struct ImportQuestion {
    QString flag;
    QString label;      ///< The label is translated, and names the unit if the answer is a number.
    QStringList keys;   ///< The possible answers. The list is empty if the answer is a number or a text.
    QStringList titles; ///< The text that the user sees for each of the keys.
    /// The answer in force, whether given, read from the file or assumed. It is empty while the question is open.
    QString answer;
};

/// The outcome of interpreting measurement files: a response or a problem, and the questions that led to it.
struct Import {
    /// Every question that applies, in the order to ask them.
    std::vector<ImportQuestion> questions;
    /// The receptance with the band that can be trusted, or nothing if there is a problem.
    std::optional<MeasuredResponse> response;
    std::vector<double> coherence; ///< The coherence at each point of the response. It is empty if unknown.
    QStringList assumptions;
    QStringList warnings;
    /// The reason why there is no response, as a message that names the file.
    QString problem;
    /// The flag of the question whose answer could remove the problem, if there is one.
    QString problemFlag;
    Preview preview;
};

/// Makes a receptance from one file with a frequency response or a tap test, or from two files with one channel of a
/// tap test each. It never throws InputError: bad input is reported in `Import::problem`.
[[nodiscard]] Import interpretMeasurement(const MeasurementFiles& files, const ImportAnswers& answers);

/// The flags of all the questions that can be asked.
[[nodiscard]] QStringList importFlags();

/// Returns the key that stands for a flag in a project file, such as "force_unit" for "force-unit".
[[nodiscard]] QString importKey(const QString& flag);

/// The flags of the answers that no question of the import has asked for.
[[nodiscard]] QStringList unusedAnswers(const Import& result, const ImportAnswers& answers);

/// Returns a sentence that tells the user how to remove the import's problem. `name` is the flag or key to set, as the
/// user would write it.
[[nodiscard]] QString howToAnswer(const Import& result, const QString& name);

} // namespace stillcut
