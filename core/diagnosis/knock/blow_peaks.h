#pragma once

#include "core/diagnosis/knock/blows.h"
#include "core/numerics/constants.h"

namespace stillcut {

/// The peaks in the spectrum of a blow that stand out from the background, as poles from which a fit can start. The
/// strongest comes first.
[[nodiscard]] std::vector<Complex> peaksOf(const Blow& blow, const SoundClip& clip);

/// The poles of the tones that are there before the first of the blows, and so are the machine's. Later on, a wall may
/// still ring from one blow when the next comes.
[[nodiscard]] std::vector<Complex> tonesBefore(const std::vector<Blow>& blows, const SoundClip& clip);

} // namespace stillcut
