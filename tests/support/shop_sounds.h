#pragma once

#include "tests/support/sounds.h"

namespace stillcut::testing {

// Each of these sounds has a mean square of 1.

/// Syllables of a gliding voice through three formants, some of which begin with a hiss, and short pauses.
Sound soundOfSpeech(double seconds, double rate, Random& random);
/// A tune over held chords and a drum, without a pause.
Sound soundOfRadio(double seconds, double rate, Random& random);
/// An air gun that blows for about `blast` seconds at a time, with about `pause` seconds between.
Sound soundOfAir(double seconds, double rate, double blast, double pause, Random& random);

/// Adds as much of `other` as fits from the second `start` on, with this gain.
void mixIn(Sound& sound, double rate, const Sound& other, double gain, double start = 0);

} // namespace stillcut::testing
