#pragma once

#include "core/formats/measurement/meaning.h"
#include "core/formats/table/clock_cell.h"
#include "core/text/text.h"

namespace stillcut {

inline constexpr std::size_t mostMeasuredPoints = 2'000'000; ///< This limit applies to each record.
inline constexpr std::size_t mostValuesInFile = 20'000'000;
inline constexpr std::size_t mostRecords = 10'000;

enum class RecordKind { Frf, Time, Coherence, Spectrum, Other };

/// A sampling rate that a file states in words.
struct StatedRate {
    double hertz = 0;
    QString place;
};

/// What remains to be said of time stamps once their jitter has been taken out.
struct Jitter {
    double uncertainty = 0; ///< How far the step may be off, as a share of it.
    QString unevenPlace;    ///< Where the stamps do more than wobble, if they do.
};

/// One curve of a measurement file, as stored.
struct Record {
    RecordKind kind = RecordKind::Other;
    QString name;
    QString xUnit;
    QString unit;
    std::vector<double> x;
    std::vector<Complex> y;
    std::vector<int> lines;           ///< The line on which each point stood, if the file has lines.
    std::vector<std::size_t> columns; ///< The columns that it was made from, if the file is a table.
    std::size_t block = 0;            ///< Its place among the responses that stand one below another in those columns.
    std::vector<std::size_t> filled;  ///< The samples that were missing, and have been filled in.
    bool hasPhase = false;
    Meaning meaning;
    StatedUnit axis;
    bool isCounted = false;              ///< The abscissae are sample numbers, and no times.
    std::optional<ClockTime> clockStart; ///< The time from which the abscissae count, if the file gives clock times.
    std::optional<Jitter> jitter;
    std::vector<StatedRate> rates;
    QString rateDoubt;                    ///< Why the abscissae cannot give the sampling rate, if the reader knows.
    std::vector<std::size_t> blockStarts; ///< The points at which the file starts a further segment.
    /// The names of the points at which the response and the force were measured, if the file gives them.
    QString responsePoint;
    QString referencePoint;
    /// These warnings, and the problem that makes the record unusable, reach the user only if the record is used.
    QStringList warnings;
    QString gapWarning;
    QString problem;

    [[nodiscard]] QStringList allWarnings() const
    {
        return warnings + meaning.warnings + (gapWarning.isEmpty() ? QStringList() : QStringList{gapWarning});
    }

    /// Where a point stands in the file, for a message.
    [[nodiscard]] QString placeOf(std::size_t point) const
    {
        return lines.empty() ? Text::tr("point %1").arg(point + 1) : Text::tr("line %1").arg(lines[point]);
    }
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

/// Throws InputError if so many points are more than one record may hold.
inline void checkRecordSize(std::size_t points)
{
    if (points > mostMeasuredPoints) {
        throw InputError(Text::tr("The record has more than the limit of %1 points.").arg(mostMeasuredPoints));
    }
}

} // namespace stillcut
