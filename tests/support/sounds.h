#pragma once

#include "core/diagnosis/listener.h"
#include "tests/support/projects.h"

namespace stillcut::testing {

using Sound = std::vector<double>;

/// The acceleration of a tool with one mode, in a cut whose force has a little noise, after it has settled for a
/// second. The tool may leave the cut. The speed falls evenly by the share `drift` in each second. The result has a
/// mean square of 1.
Sound soundOfNoisyCut(const Project& project, double seconds, double rate, double drift, Random& random);

void addTone(Sound& sound, double rate, double frequency, double amplitude);
/// Adds white noise with this root mean square.
void addNoise(Sound& sound, double level, Random& random);
void clip(Sound& sound, double level);
double rootMeanSquare(const Sound& sound);

Hearing heard(const Sound& sound, double rate, double rpm, const SoundProfile& reference = {});

/// A random tool in a cut that clearly chatters or is clearly stable, as a random phone in a random shop hears it.
struct RecordedCut {
    Sound sound;
    double rate = 0;
    double statedRpm = 0;
    double frequency = 0; ///< That at which chatter begins.
    double noise = 0;     ///< The level of the white noise, over that of the cut.
};
RecordedCut recordedCut(bool chatters, Random& random);

} // namespace stillcut::testing
