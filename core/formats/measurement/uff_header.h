#pragma once

#include "core/formats/measurement/record.h"

namespace stillcut {

/// The file's units of length and force in SI, from dataset 164.
struct UffUnits {
    double length = 1;
    double force = 1;
};

/// Builds a record with names and units but no points, from the eleven lines that precede the data of dataset 58.
/// `firstLine` is the number of the first of them in the file.
[[nodiscard]] Record describeUffFunction(const QStringList& header, int firstLine,
                                         const std::optional<UffUnits>& units);

} // namespace stillcut
