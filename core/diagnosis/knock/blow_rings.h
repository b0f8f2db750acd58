#pragma once

// The rings of one blow, as decaying sines.

#include "core/diagnosis/knock/blows.h"
#include "core/numerics/decaying_sines.h"

namespace stillcut {

struct BlowRing {
    DecayingSine sine;
    std::size_t first = 0; ///< The samples to which it was fitted.
    std::size_t end = 0;
    double level = 0; ///< Its amplitude, over that of the blow's loudest ring.
    /// The rates of decay over the first and over the last part of those samples, if each can be told by itself.
    std::optional<DecayingSine> early;
    std::optional<DecayingSine> late;
};

/// Each ring is fitted over its first 40 ms or so, since the echo of the room takes over later on. The click of the
/// blow and any clipped samples are skipped. The machine's `tones` are fitted beside the rings.
[[nodiscard]] std::vector<BlowRing> ringsOf(const Blow& blow, const SoundClip& clip, const std::vector<Complex>& tones);

} // namespace stillcut
