#pragma once

#include "core/formats/measurement/labels.h"

namespace stillcut {

inline constexpr std::size_t mostMeasuredPoints = 2'000'000; ///< This limit applies to each record.
inline constexpr std::size_t mostValuesInFile = 20'000'000;
inline constexpr std::size_t mostRecords = 10'000;

enum class RecordKind { Frf, Time, Coherence, Spectrum, Other };

/// One curve of a measurement file, as stored.
struct Record {
    RecordKind kind = RecordKind::Other;
    QString name;
    QString xUnit;
    QString unit;
    std::vector<double> x;
    std::vector<Complex> y;
    std::vector<int> lines; ///< The line on which each point stood, if the file is a table.
    bool hasPhase = false;
    Meaning meaning;
    /// The names of the points at which the response and the force were measured, if the file gives them.
    QString responsePoint;
    QString referencePoint;
    /// These warnings reach the user only if the record is used.
    QStringList warnings;
};

/// Throws InputError if so many records or values are more than one file may hold.
inline void checkFileSize(std::size_t records, std::size_t values)
{
    if (records > mostRecords || values > mostValuesInFile) {
        throw InputError(Text::tr("The file holds more than the limit of %1 records or %2 values.")
                             .arg(mostRecords)
                             .arg(mostValuesInFile));
    }
}

} // namespace stillcut
