#pragma once

#include "core/formats/measurement/import.h"
#include "core/formats/measurement/measured_table.h"

namespace stillcut {

struct MeasurementFile {
    QString name;
    QString path;   ///< The canonical path. It is empty if the bytes came from no file.
    QString format; ///< The format is "uff", "lvm", "table", "xlsx", "mat" or "sound".
    std::vector<Record> records;
    /// A file of columns has these in place of records. A workbook may have several.
    std::vector<MeasuredTable> tables;
};

/// Parses a measurement file, whose format is recognised from its content. Throws InputError, which names the place.
[[nodiscard]] std::shared_ptr<const MeasurementFile> parseMeasurement(const QByteArray& bytes, const QString& name,
                                                                      const QString& path = {});

} // namespace stillcut
