#pragma once

// Recordings of knocks, as a phone in a workshop would make them.

#include "core/diagnosis/sound_clip.h"
#include "tests/support/sounds.h"

namespace stillcut::testing {

struct PlayedRing {
    double frequency = 0;
    double dampingRatio = 0;
    double level = 1;
};

struct KnockScene {
    std::vector<PlayedRing> rings;
    int knocks = 5;
    double rate = 16'000;
    double echo = 0.05;   ///< The amplitude of the room's echo, over that of the direct sound.
    double noise = 0.003; ///< That of the hiss, beside which a pump and the mains are twice as loud.
    double gain = 1;      ///< Above 1.1 the loudest knock is clipped.
};

/// The knocks come every 0.7 s, each with a click and a strength of its own.
SoundClip knockSound(const KnockScene& scene, Random& random);

/// Turns the gain down within milliseconds of a loud sound, and up again within about half a second.
void applyAutomaticGain(SoundClip& clip, Random& random);
/// Turns down whatever is within about 20 dB of the noise, by more the fainter it is.
void suppressNoise(SoundClip& clip, double noise, Random& random);

} // namespace stillcut::testing
