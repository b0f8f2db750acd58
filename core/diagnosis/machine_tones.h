#pragma once

// The lines in a lathe's sound that are no chatter: the hum of the mains and the harmonics of the spindle.

#include "core/diagnosis/sound_spectrum.h"
#include "core/model/spindle_speed.h"

namespace stillcut {

/// The lines that belong to the hum of 50 Hz or 60 Hz mains. A multiple of the mains counts only beside the lowest
/// ones, and only if it does not tower over them, since chatter may fall on it by chance.
[[nodiscard]] std::vector<SoundLine> humLines(const std::vector<SoundLine>& lines);

/// Whether a vibration may be hum that is no clean line, as it is while a phone changes its gain.
[[nodiscard]] bool isNearMains(double frequency);

struct SpindleHarmonics {
    /// The true speed, if enough lines are its multiples. It may lie from 4 % below to 2 % above the stated one.
    std::optional<SpindleSpeed> speed;
    /// The multiples that are plainly forced by the rotation.
    std::vector<SoundLine> forced;
    /// The multiples that are too loud and too high for that to be plain, as are gears and an interrupted cut.
    std::vector<SoundLine> suspect;
};

/// Finds the lines at multiples of the spindle speed, among those of a piece of sound of this duration.
[[nodiscard]] SpindleHarmonics spindleHarmonics(const std::vector<SoundLine>& lines, SpindleSpeed stated,
                                                double duration);

} // namespace stillcut
