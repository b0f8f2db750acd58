#include "core/formats/audio/wav_writer.h"

#include <QDataStream>
#include <QIODevice>

namespace stillcut {

QByteArray wavFile(std::span<const qint16> samples, quint32 rate)
{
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
    for (const qint16 sample : samples) {
        out << sample;
    }
    return wav;
}

} // namespace stillcut
