#include "core/formats/audio/sound.h"

#include "core/formats/audio/wav_writer.h"
#include "core/schema/simulation_checks.h"
#include "core/simulation/time_response.h"

namespace stillcut {

QByteArray soundOfCut(const Project& project, const Monitor& monitor)
{
    constexpr quint32 rate = 44'100;
    constexpr double seconds = 4;
    const Plant plant = simulablePlant(project, monitor);
    checkRunLength(plant, seconds / plant.period, RunOptions().stepsPerWave);
    const std::vector<double> times = evenlySpaced({0, seconds}, static_cast<std::size_t>(seconds * rate) + 1);
    const std::vector<TimeSample> samples =
        simulateAt(plant, {.start = Start::Knock, .mayLeaveCut = true}, times, monitor).samples;
    double peak = 1e-300;
    for (const TimeSample& sample : samples) {
        peak = std::max(peak, std::abs(sample.acceleration));
    }

    std::vector<qint16> levels;
    levels.reserve(samples.size());
    for (const TimeSample& sample : samples) {
        levels.push_back(static_cast<qint16>(std::lround(20'000 * sample.acceleration / peak)));
    }
    return wavFile(levels, rate);
}

} // namespace stillcut
