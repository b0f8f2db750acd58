#include "tests/support/sounds.h"

#include "core/stability/limits/limits.h"

#include <array>
#include <numeric>

namespace stillcut::testing {

double rootMeanSquare(const Sound& sound)
{
    return std::sqrt(std::inner_product(sound.begin(), sound.end(), sound.begin(), 0.0) /
                     static_cast<double>(sound.size()));
}

Sound soundOfNoisyCut(const Project& project, double seconds, double rate, double drift, Random& random)
{
    const Mode& mode = project.cutters.front().modes.front();
    const double omega = mode.naturalOmega();
    const double gain = project.cutting.coefficient * project.operation.depth / mode.modalMass();
    const double feed = project.operation.feed;
    // The steps are those of the spindle's angle, so the surface comes back after the same number of them.
    std::vector<double> surface(
        static_cast<std::size_t>(60 * mode.naturalFrequency() * project.operation.speed().period()));
    const double meanStep = project.operation.speed().period() / static_cast<double>(surface.size());
    double position = 0;
    double velocity = 0;
    double time = -1;
    Sound sound;
    double last = 0;
    double smooth = 0;
    for (std::size_t i = 0; time < seconds; i = (i + 1) % surface.size()) {
        const double step = meanStep / (1 - drift * time);
        const double chip = std::max(0.0, feed + surface[i] - position);
        surface[i] = chip > 0 ? position : surface[i] + feed;
        const double spring = omega * (omega * position + 2 * mode.dampingRatio * velocity);
        velocity += step * (gain * (chip * (1 + random.uniform(-0.1, 0.1)) - feed) - spring);
        position += step * velocity;
        // A sensor does not follow the noise of single steps.
        smooth += 0.25 * (gain * (chip - feed) - spring - smooth);
        for (time += step; static_cast<double>(sound.size()) / rate < std::min(time, seconds);) {
            sound.push_back(std::lerp(smooth, last, (time - static_cast<double>(sound.size()) / rate) / step));
        }
        last = smooth;
    }
    const double level = rootMeanSquare(sound);
    for (double& sample : sound) {
        sample /= level;
    }
    return sound;
}

void addTone(Sound& sound, double rate, double frequency, double amplitude)
{
    for (std::size_t i = 0; i < sound.size(); ++i) {
        sound[i] += amplitude * std::sin(frequency * (twoPi * static_cast<double>(i) / rate + 1));
    }
}

void addNoise(Sound& sound, double level, Random& random)
{
    for (double& sample : sound) {
        sample += level * (random.uniform(-1, 1) + random.uniform(-1, 1) + random.uniform(-1, 1));
    }
}

void clip(Sound& sound, double level)
{
    for (double& sample : sound) {
        sample = std::clamp(sample, -level, level);
    }
}

Hearing heard(const Sound& sound, double rate, double rpm, const SoundProfile& reference)
{
    Listener listener(rate, {rpm}, reference);
    listener.hear(sound);
    return listener.finish();
}

RecordedCut recordedCut(bool chatters, Random& random)
{
    Project project = berglind();
    project.cutting.forceAngle = 0;
    project.cutters = {
        {.modes = {
             {.frequency = random.spread(150, 3000), .stiffness = 20e6, .dampingRatio = random.spread(0.015, 0.06)}}}};
    project.operation.rpm = random.spread(300, 4000);
    const RegenerativeLoop loop(project);
    const SpeedLimits limits = LimitSolver(loop).at(project.operation.speed());
    project.operation.depth = limits.limit->depth * (chatters ? random.uniform(1.5, 2.5) : random.uniform(0.1, 0.7));

    constexpr std::array rates{10'000.0, 16'000.0, 44'100.0, 48'000.0};
    RecordedCut cut{{},
                    rates.at(static_cast<std::size_t>(random.uniform(0, 4))),
                    project.operation.rpm * random.uniform(1, 1.025),
                    limits.limit->frequency,
                    random.spread(0.02, 2)};
    cut.sound = soundOfNoisyCut(project, random.uniform(3, 5), cut.rate,
                                random.chance(0.5) ? random.uniform(0, 0.005) : 0, random);
    addNoise(cut.sound, cut.noise, random);
    const double mains = (random.chance(0.5) ? 50 : 60) + random.uniform(-0.05, 0.05);
    const double hum = random.spread(0.05, 4);
    const double runOut = random.spread(0.05, 1);
    for (int order = 1; order <= 5; ++order) {
        addTone(cut.sound, cut.rate, order * mains, hum * (order == 2 ? 1 : random.uniform(0, 0.3)));
        addTone(cut.sound, cut.rate, order * project.operation.rpm / 60, runOut / order);
    }
    addTone(cut.sound, cut.rate, random.spread(300, 3000), random.spread(0.02, 0.4));
    if (random.chance(0.3)) {
        clip(cut.sound, random.uniform(0.7, 2) * rootMeanSquare(cut.sound));
    }
    const double gain = random.spread(1e-3, 0.2);
    for (double& sample : cut.sound) {
        sample *= gain;
    }
    return cut;
}

} // namespace stillcut::testing
