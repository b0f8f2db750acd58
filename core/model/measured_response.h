#pragma once

#include "core/model/parts.h"
#include "core/numerics/constants.h"
#include "core/numerics/interval.h"

#include <memory>
#include <string>
#include <vector>

namespace stillcut {

/// Displacement per force at one frequency.
struct ReceptancePoint {
    double frequency = 0; ///< Hz
    Complex value;        ///< m/N
};

/// At least two points in rising order of frequency.
using ReceptanceTable = std::vector<ReceptancePoint>;

/// A measured receptance along one direction. It takes the place of a mode.
struct MeasuredResponse {
    std::shared_ptr<const ReceptanceTable> table; ///< Shared, so that copying a project stays cheap.
    std::string source;                           ///< Name of the file it came from, in UTF-8.
    Interval band;                                ///< The frequencies that are trusted, within the table's.
    double angle = 0;                             ///< From the surface normal towards the cutting direction.
    std::optional<MachineAxis> axis;              ///< In place of the angle, with tool geometry.

    [[nodiscard]] Interval measuredRange() const { return {table->front().frequency, table->back().frequency}; }

    /// The receptance, interpolated within the band. Below the band the structure continues as a spring and above it as
    /// a mass, which keeps the response continuous and brings in nothing larger than its value at the band's edge.
    [[nodiscard]] Complex at(double frequency) const;

    bool operator==(const MeasuredResponse&) const = default;
};

} // namespace stillcut
