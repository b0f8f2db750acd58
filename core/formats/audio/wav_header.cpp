#include "core/formats/audio/wav_header.h"

#include <QtEndian>
#include <algorithm>

namespace stillcut {
namespace {

constexpr qint64 longestWavHeader = 1 << 20;
/// A program that writes to a pipe gives this length, which is also the greatest that a header can hold.
constexpr qint64 unknownWavLength = 0xFFFF'FFFF;
/// Up to this many bytes behind the declared samples are taken for padding.
constexpr qint64 mostWavPadding = 4096;

/// The name and the length with which each chunk of a WAV file starts.
struct WavChunk {
    QByteArray name;
    qint64 body = 0; ///< The position of its contents.
    qint64 length = 0;

    [[nodiscard]] qint64 next() const { return body + length + length % 2; }
};

WavChunk wavChunkAt(QIODevice& file, qint64 position)
{
    const QByteArray start = position + 8 <= file.size() && file.seek(position) ? file.read(8) : QByteArray();
    if (start.size() < 8) {
        return {};
    }
    return {start.left(4), position + 8, qFromLittleEndian<quint32>(start.constData() + 4)};
}

/// Whether what lies at this position is another chunk or a tag, and thus no samples.
bool isWavMetadata(QIODevice& file, qint64 position)
{
    const WavChunk chunk = wavChunkAt(file, position);
    const bool isNamed = std::ranges::all_of(chunk.name, [](char c) { return c >= ' ' && c <= '~'; });
    return chunk.name.startsWith("ID3") || chunk.name == "APET" ||
           (isNamed && chunk.body + chunk.length <= file.size());
}

} // namespace

QByteArray completedWavHeader(QIODevice& file)
{
    const WavChunk whole = wavChunkAt(file, 0);
    if (whole.name != "RIFF" || file.read(4) != "WAVE") {
        return {};
    }
    WavChunk data = wavChunkAt(file, 12);
    while (!data.name.isEmpty() && data.name != "data" && data.next() < longestWavHeader) {
        data = wavChunkAt(file, data.next());
    }
    if (data.name != "data") {
        return {};
    }
    const qint64 beyond = file.size() - data.next();
    const bool mayGoOn = data.length == 0 || (beyond > mostWavPadding && whole.next() <= data.next());
    // Some programs leave out the byte that pads an odd length.
    const bool goesOn = mayGoOn && !isWavMetadata(file, data.next()) && !isWavMetadata(file, data.body + data.length);
    if ((!goesOn && data.length != unknownWavLength) || !file.seek(0)) {
        return {};
    }
    QByteArray header = file.read(data.body);
    if (header.size() < data.body) {
        return {};
    }
    for (const qint64 body : {whole.body, data.body}) {
        qToLittleEndian(static_cast<quint32>(std::min(file.size() - body, unknownWavLength)), header.data() + body - 4);
    }
    return header;
}

} // namespace stillcut
