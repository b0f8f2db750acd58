#pragma once

#include "core/formats/measurement/import.h"

#include <QStringList>

namespace stillcut {

struct ImportedResponse {
    MeasuredResponse response; ///< The receptance, with the band that can be trusted.
    QStringList assumptions;
    QStringList warnings;
};

/// Imports the frequency response in a file, or computes it from the file's tap test. Throws InputError with the file
/// and the line, also for data that would give a wrong diagram. If the file is ambiguous, the error names the project
/// key that settles it.
[[nodiscard]] ImportedResponse importReceptance(const std::shared_ptr<const MeasurementFile>& file,
                                                const ImportAnswers& answers = {});

/// Appends a point to the table. Throws InputError if its frequency is out of range or does not rise, or if its value
/// is impossibly large.
void appendPoint(ReceptanceTable& table, const ReceptancePoint& point);

/// Returns a sentence that tells the user which frequencies of the measurement are used.
[[nodiscard]] QString describeBand(const MeasuredResponse& response);

} // namespace stillcut
