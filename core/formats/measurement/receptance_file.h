#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/record.h"

#include <QStringList>

namespace stillcut {

struct ImportedResponse {
    MeasuredResponse response; ///< With the band that can be trusted.
    QStringList assumptions;   ///< And warnings.
};

/// The response in a file, or from its tap test. An ambiguity is an error that names the project key which settles it.
/// Throws InputError with the file and the line, also for data that would give a wrong diagram.
[[nodiscard]] ImportedResponse importReceptance(const std::shared_ptr<const MeasurementFile>& file,
                                                const ImportAnswers& answers = {});

/// Throws InputError unless the point can follow those already in the table.
void appendPoint(ReceptanceTable& table, const ReceptancePoint& point);

/// Says which part of the measurement is used.
[[nodiscard]] QString describeBand(const MeasuredResponse& response);

} // namespace stillcut
