#pragma once

// Finds the knocks in a recording.

#include "core/diagnosis/sound_clip.h"

#include <optional>

namespace stillcut {

/// One knock, by the numbers of its samples.
struct Blow {
    std::size_t onset = 0;
    std::size_t unclipped = 0; ///< From here on no sample comes near the full scale of the recording.
    std::size_t end = 0;       ///< The next knock, a bounce or the end of the recording.
    std::size_t quietFrom = 0; ///< The stretch before the knock, or else after it, that holds only the background.
    std::size_t quietTo = 0;
    double peak = 0;
    /// The level of the hiss soon after the knock, over that before it. An automatic gain brings it well below 1.
    std::optional<double> hissAfter;
    bool followsSilence = false; ///< No microphone is as quiet as that unless the noise has been taken out.
};

/// The sudden sounds that die away, in order of time. Those under a tenth as loud as the others are left out.
[[nodiscard]] std::vector<Blow> findBlows(const SoundClip& clip);

} // namespace stillcut
