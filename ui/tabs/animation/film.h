#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

#include <QString>

namespace stillcut {

/// The first cutter after a knock. Heights are in steady chip thicknesses, from its steady path, with the waves
/// magnified.
struct Film {
    /// A crest of the new surface and the nearest one of the old, as samples.
    struct Crests {
        int ofNew = 0;
        int ofOld = 0;
        double degreesApart = 0;
    };

    std::vector<double> tool;
    std::vector<double> oldSurface;
    double samplesPerWave = 1;
    double samplesPerRevolution = 1;
    int opening = 0; ///< The sample at which to start playing.
    QString story;

    [[nodiscard]] int length() const { return static_cast<int>(tool.size()); }
    /// The last pair that the tool has left well behind at this sample, if both surfaces are wavy there.
    [[nodiscard]] std::optional<Crests> crestsBefore(int sample) const;
};

/// Throws InputError if the project cannot be simulated.
[[nodiscard]] Film filmOf(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
