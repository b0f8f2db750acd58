#include "core/formats/audio/sound.h"

#include "core/schema/simulation_checks.h"
#include "core/simulation/time_response.h"

#include <QDataStream>
#include <QIODevice>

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

    QByteArray wav;
    QDataStream out(&wav, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    const auto bytes = static_cast<quint32>(2 * samples.size());
    out.writeRawData("RIFF", 4);
    out << bytes + 36;
    out.writeRawData("WAVEfmt ", 8);
    // The fields of the format chunk are its length, the code for PCM, one channel, samples per second, bytes per
    // second, bytes per sample and bits per sample.
    out << quint32{16} << quint16{1} << quint16{1} << rate << 2 * rate << quint16{2} << quint16{16};
    out.writeRawData("data", 4);
    out << bytes;
    for (const TimeSample& sample : samples) {
        out << static_cast<qint16>(std::lround(20'000 * sample.acceleration / peak));
    }
    return wav;
}

} // namespace stillcut
