#pragma once

#include "core/formats/audio/wav_writer.h"
#include "core/text/files.h"
#include "tests/support/sounds.h"

namespace stillcut::testing {

inline constexpr double cutRate = 16'000;

/// Petrakov's tool at 1,250 rpm, in a noisy shop. It chatters near 335 Hz, or else it is stable.
inline Sound petrakovSound(bool chatters, double seconds = 3)
{
    Random random(7);
    Sound sound = soundOfNoisyCut(cutAt(petrakov(), 1250, (chatters ? 5 : 0.2) * mm), seconds, cutRate, 0, random);
    for (double& sample : sound) {
        sample *= chatters ? 0.2 : 0.005;
    }
    addNoise(sound, 0.01, random);
    return sound;
}

inline QByteArray wavOf(const Sound& sound, double rate = cutRate)
{
    std::vector<qint16> levels;
    levels.reserve(sound.size());
    for (const double sample : sound) {
        levels.push_back(static_cast<qint16>(std::lround(32'767 * std::clamp(sample, -1.0, 1.0))));
    }
    return stillcut::wavFile(levels, static_cast<quint32>(rate));
}

} // namespace stillcut::testing
