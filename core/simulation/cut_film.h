#pragma once

#include "core/simulation/growth.h"

namespace stillcut {

/// The motion of the first cutter after a knock, for an animation. Heights are measured from the cutter's steady path
/// in steady chip thicknesses, and small waves are magnified.
struct CutFilm {
    /// The samples at a crest of the new surface and at the nearest crest of the old one.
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
    std::optional<Growth> growth;
    double wavesPerRevolution = 1;

    [[nodiscard]] int length() const { return static_cast<int>(tool.size()); }
    /// Returns the angle, from 0 to 180°, by which the new wave ends up out of step with the old one.
    [[nodiscard]] double degreesOutOfStep() const { return 360 * std::abs(std::remainder(wavesPerRevolution, 1)); }
    /// Returns the last pair of crests that the tool has left well behind at this sample, if both surfaces are wavy
    /// there.
    [[nodiscard]] std::optional<Crests> crestsBefore(int sample) const;
};

/// Returns the film, or nothing if two revolutions hold more samples than a run can keep.
[[nodiscard]] std::optional<CutFilm> cutFilmOf(const Plant& plant, const Monitor& monitor = {});

} // namespace stillcut
