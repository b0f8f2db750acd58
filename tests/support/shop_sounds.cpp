#include "tests/support/shop_sounds.h"

#include <array>

namespace stillcut::testing {
namespace {

Sound silenceOf(double seconds, double rate)
{
    return Sound(static_cast<std::size_t>(seconds * rate));
}

Sound atUnitLevel(Sound sound)
{
    const double level = rootMeanSquare(sound);
    for (double& sample : sound) {
        sample /= level;
    }
    return sound;
}

/// The sound through a resonance of this width in Hz.
Sound resonated(Sound sound, double rate, double frequency, double width)
{
    const double radius = std::exp(-pi * width / rate);
    const double turn = 2 * radius * std::cos(twoPi * frequency / rate);
    double last = 0;
    double before = 0;
    for (double& sample : sound) {
        sample += turn * last - radius * radius * before;
        before = last;
        last = sample;
    }
    return sound;
}

/// The sound with its start and its end rounded off over these seconds.
Sound faded(Sound sound, double rate, double seconds)
{
    for (std::size_t i = 0; i < sound.size(); ++i) {
        sound[i] *= std::min(1.0, static_cast<double>(std::min(i, sound.size() - 1 - i)) / (rate * seconds));
    }
    return sound;
}

Sound hissOf(double seconds, double rate, double centre, Random& random)
{
    Sound sound = silenceOf(seconds, rate);
    addNoise(sound, 1, random);
    return faded(atUnitLevel(resonated(sound, rate, std::min(centre, 0.35 * rate), centre)), rate, 0.01);
}

Sound vowelOf(double seconds, double rate, double voice, Random& random)
{
    Sound sound = silenceOf(seconds, rate);
    const Interval glide{voice * random.uniform(0.85, 1.2), voice * random.uniform(0.85, 1.2)};
    double phase = 0;
    for (std::size_t i = 0; i < sound.size(); ++i) {
        phase += glide.at(static_cast<double>(i) / static_cast<double>(sound.size())) / rate;
        sound[i] = phase - std::floor(phase) - 0.5;
    }
    for (const Interval formant : {Interval{300, 800}, Interval{900, 2200}, Interval{2400, 3000}}) {
        sound = resonated(sound, rate, random.uniform(formant.low, formant.high), 110);
    }
    return faded(atUnitLevel(sound), rate, 0.03);
}

Sound noteOf(double seconds, double rate, double pitch, double decay)
{
    Sound sound = silenceOf(seconds, rate);
    for (int order = 1; order <= 6 && order * pitch < rate / 2; ++order) {
        addTone(sound, rate, order * pitch, 1.0 / order);
    }
    for (std::size_t i = 0; i < sound.size(); ++i) {
        sound[i] *= std::exp(-decay * static_cast<double>(i) / rate);
    }
    return faded(sound, rate, 0.01);
}

} // namespace

Sound soundOfSpeech(double seconds, double rate, Random& random)
{
    Sound sound = silenceOf(seconds, rate);
    const double voice = random.spread(95, 240);
    for (double time = 0; time < seconds;) {
        if (random.chance(0.4)) {
            mixIn(sound, rate, hissOf(0.07, rate, 4000, random), 0.3, time);
            time += 0.07;
        }
        const double length = random.uniform(0.1, 0.3);
        const Sound vowel = vowelOf(length, rate, voice, random);
        mixIn(sound, rate, vowel, random.spread(0.5, 1.5), time);
        time += length + (random.chance(0.15) ? random.uniform(0.15, 0.4) : 0.02);
    }
    return atUnitLevel(sound);
}

Sound soundOfRadio(double seconds, double rate, Random& random)
{
    constexpr std::array scale{0, 2, 4, 5, 7, 9, 11};
    const double key = random.spread(110, 220);
    const auto pitchOf = [&](std::size_t step) {
        const std::size_t octave = step / scale.size();
        return key * std::exp2(static_cast<double>(octave) + scale.at(step % scale.size()) / 12.0);
    };
    Sound sound = silenceOf(seconds, rate);
    const double beat = random.uniform(0.25, 0.6);
    const double decay = random.uniform(0, 3);
    for (int count = 0; count * beat < seconds; ++count) {
        const auto step = static_cast<std::size_t>(random.uniform(0, 7));
        mixIn(sound, rate, noteOf(beat, rate, pitchOf(step + 7), decay), 1, count * beat);
        mixIn(sound, rate, hissOf(0.05, rate, 5000, random), 0.4, count * beat);
        for (std::size_t third = 0; third < 3 && count % 4 == 0; ++third) {
            mixIn(sound, rate, noteOf(4 * beat, rate, pitchOf(step + 2 * third), decay / 4), 0.5, count * beat);
        }
    }
    return atUnitLevel(sound);
}

Sound soundOfAir(double seconds, double rate, double blast, double pause, Random& random)
{
    Sound sound = silenceOf(seconds, rate);
    const double centre = random.spread(1500, 6000);
    for (double time = 0; time < seconds;) {
        const double length = blast * random.uniform(0.8, 1.2);
        mixIn(sound, rate, hissOf(length, rate, centre, random), 1, time);
        time += length + pause * random.uniform(0.8, 1.2);
    }
    return atUnitLevel(sound);
}

void mixIn(Sound& sound, double rate, const Sound& other, double gain, double start)
{
    const auto first = static_cast<std::size_t>(start * rate);
    for (std::size_t i = 0; i < other.size() && first + i < sound.size(); ++i) {
        sound[first + i] += gain * other[i];
    }
}

} // namespace stillcut::testing
