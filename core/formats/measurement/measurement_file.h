#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/numeric_rows.h"
#include "core/formats/measurement/record.h"

namespace stillcut {

struct MeasurementFile {
    QString name;
    QString format; ///< "uff", "lvm" or "table".
    std::vector<Record> records;
    /// In place of the records, since what its columns are may depend on the user's answers.
    std::optional<NumericRows> table;
};

/// Tells the format from the content. Throws InputError with the place.
[[nodiscard]] std::shared_ptr<const MeasurementFile> parseMeasurement(const QByteArray& bytes, const QString& name);

} // namespace stillcut
