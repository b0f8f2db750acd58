#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/numeric_rows.h"
#include "core/formats/measurement/record.h"

namespace stillcut {

struct MeasurementFile {
    QString name;
    QString path;   ///< The canonical path. It is empty if the bytes came from no file.
    QString format; ///< The format is "uff", "lvm" or "table".
    std::vector<Record> records;
    /// A text table is kept as raw rows in place of records, since the meaning of its columns may depend on the user's
    /// answers.
    std::optional<NumericRows> table;
};

/// Parses a measurement file, whose format is recognised from its content. Throws InputError, which names the place.
[[nodiscard]] std::shared_ptr<const MeasurementFile> parseMeasurement(const QByteArray& bytes, const QString& name,
                                                                      const QString& path = {});

} // namespace stillcut
