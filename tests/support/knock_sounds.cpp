#include "tests/support/knock_sounds.h"

namespace stillcut::testing {
namespace {

double peakOf(const Sound& sound)
{
    const auto [low, high] = std::minmax_element(sound.begin(), sound.end());
    return std::max(-*low, *high);
}

void scaleToPeak(Sound& sound, double peak)
{
    const double factor = peak / peakOf(sound);
    for (double& sample : sound) {
        sample *= factor;
    }
}

/// One knock with its reflections, which come at random times and die away by 60 dB in 0.3 to 1.2 s.
Sound knockInRoom(const KnockScene& scene, Random& random)
{
    Sound direct(static_cast<std::size_t>(0.6 * scene.rate));
    for (const PlayedRing& ring : scene.rings) {
        const Complex step = std::exp(twoPi * ring.frequency * Complex(-ring.dampingRatio, 1) / scene.rate);
        Complex wave = std::polar(ring.level, random.uniform(0, twoPi));
        for (std::size_t i = 0; i < direct.size() && std::norm(wave) > 1e-12 && ring.frequency < 0.45 * scene.rate;
             ++i) {
            direct[i] += wave.real();
            wave *= step;
        }
    }
    for (int i = 0; i < 0.002 * scene.rate; ++i) {
        direct[i] += random.uniform(-2, 2) * std::exp(-i / scene.rate / 4e-4);
    }
    const double lasts = random.uniform(0.3, 1.2);
    constexpr int reflections = 150;
    Sound heard = direct;
    for (int reflection = 0; reflection < reflections; ++reflection) {
        const auto delay =
            static_cast<std::size_t>(scene.rate * (0.004 - lasts / 13.8 * std::log(random.uniform(0.01, 1))));
        const double strength = scene.echo * (random.chance(0.5) ? 1 : -1) / std::sqrt(reflections);
        for (std::size_t i = delay; i < heard.size(); ++i) {
            heard[i] += strength * direct[i - delay];
        }
    }
    return heard;
}

/// The level of a sound, which follows a rise and a fall with these time constants.
Sound followed(const SoundClip& clip, double attack, double release)
{
    Sound levels;
    double level = 0;
    for (const double sample : clip.samples) {
        level += (std::abs(sample) - level) / (clip.rate * (std::abs(sample) > level ? attack : release));
        levels.push_back(level);
    }
    return levels;
}

} // namespace

SoundClip knockSound(const KnockScene& scene, Random& random)
{
    const Sound one = knockInRoom(scene, random);
    SoundClip recording{scene.rate, Sound(static_cast<std::size_t>(scene.rate * (0.4 + 0.7 * scene.knocks)))};
    for (int knock = 0; knock < scene.knocks; ++knock) {
        const std::size_t first = recording.samplesIn(0.3 + 0.7 * knock + random.uniform(0, 0.09));
        const double strength = random.uniform(0.4, 1);
        for (std::size_t i = 0; i < one.size(); ++i) {
            recording.samples[first + i] +=
                strength * one[i] *
                std::min(1.0, 5 * static_cast<double>(one.size() - i) / static_cast<double>(one.size()));
        }
    }
    addNoise(recording.samples, scene.noise, random);
    addTone(recording.samples, scene.rate, 100, 2 * scene.noise);
    addTone(recording.samples, scene.rate, random.uniform(300, 2000), 2 * scene.noise);
    scaleToPeak(recording.samples, 0.9 * scene.gain);
    clip(recording.samples, 1);
    return recording;
}

void applyAutomaticGain(SoundClip& clip, Random& random)
{
    const double attack = random.uniform(0.001, 0.02);
    const Sound levels = followed(clip, attack, random.uniform(0.2, 1));
    const double threshold = random.uniform(0.02, 0.1);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        clip.samples[i] /= std::pow(std::max(1.0, levels[i] / threshold), 0.85);
    }
    scaleToPeak(clip.samples, 0.9);
}

void suppressNoise(SoundClip& clip, double noise, Random& random)
{
    const Sound levels = followed(clip, 2e-4, 0.004);
    const double threshold = random.uniform(5, 15) * noise;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        clip.samples[i] *= std::pow(std::min(1.0, levels[i] / threshold), 2);
    }
}

} // namespace stillcut::testing
