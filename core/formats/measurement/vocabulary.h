#pragma once

// The words by which measurement files name their columns and quantities.

#include "core/modal/tap_test.h"

#include <QRegularExpression>

#include <optional>

namespace stillcut {

/// Returns the regular expression from a cache. Compiling a pattern costs far more than matching it, and a file may
/// have thousands of labels.
[[nodiscard]] QRegularExpression compiledPattern(const QString& pattern);

/// Whether one of `words`, a pattern in lower case, stands in the text as a word of its own.
[[nodiscard]] bool mentions(const QString& text, const QString& words);

/// Puts spaces between the words of a name such as "AmplitudeUnit" or "freqHz".
[[nodiscard]] QString withWordsParted(const QString& name);

enum class ColumnRole {
    Ignored,
    Frequency,
    Time,
    Real,
    Imaginary,
    Magnitude,
    Phase,
    ComplexValue,
    Coherence,
    Force,
    Response,
    Index,   ///< The column counts rows or samples.
    Unknown, ///< Nothing says what the column holds.
};

/// The role that the words of a column's name give it.
[[nodiscard]] ColumnRole roleOfName(const QString& name);

/// The quantity that words such as "mobility" or "accel" name, unless they name several.
[[nodiscard]] std::optional<Sensed> sensedByName(const QString& name);

/// Whether every word is one that names a column, a channel or a direction, so that none can be a unit.
[[nodiscard]] bool isMerelyName(const QString& words);

} // namespace stillcut
