#include "core/formats/audio/ffmpeg_reader.h"

#include "core/text/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QtEndian>

namespace stillcut {

bool FfmpegReader::reads(const QByteArray& start)
{
    const bool isAac =
        start.size() > 1 && start[0] == '\xFF' && (static_cast<unsigned char>(start[1]) & 0xF6U) == 0xF0U;
    return start.mid(4, 4) == "ftyp" || start.startsWith("\x1A\x45\xDF\xA3") || start.mid(8, 4) == "AVI " || isAac ||
           start.startsWith("#!AMR") || start.startsWith("caff") || start.startsWith("\x30\x26\xB2\x75");
}

FfmpegReader::FfmpegReader(const QString& path) : m_path(QFileInfo(path).absoluteFilePath())
{
    start({});
}

FfmpegReader::~FfmpegReader()
{
    stop();
}

void FfmpegReader::start(const QStringList& inputOptions)
{
    QString program = QStandardPaths::findExecutable("ffmpeg");
    if (program.isEmpty()) {
        program = QStandardPaths::findExecutable("ffmpeg", {QCoreApplication::applicationDirPath()});
    }
    if (program.isEmpty()) {
        throw InputError(Text::tr("This kind of file is read through FFmpeg, which is not installed. Install it, or "
                                  "save the recording as WAV, FLAC, MP3 or Ogg."));
    }
    // The two lists keep a playlist from leading FFmpeg to other files or to the network.
    m_process.start(program, QStringLiteral("-nostdin -loglevel error -protocol_whitelist file -format_whitelist "
                                            "mov,matroska,avi,aac,amr,caf,asf")
                                     .split(' ')
                                 << inputOptions << "-i"
                                 << "file:" + m_path
                                 << QStringLiteral("-map 0:a:0 -ac 2 -ar 48000 -f f32le pipe:1").split(' '));
    if (!m_process.waitForStarted()) {
        throw InputError(Text::tr("FFmpeg cannot be started: %1").arg(m_process.errorString()));
    }
}

void FfmpegReader::stop()
{
    m_process.kill();
    m_process.waitForFinished();
}

std::optional<std::int64_t> FfmpegReader::seek(std::int64_t frame)
{
    stop();
    m_process.close();
    m_complaints.clear();
    start({"-ss", QString::number(static_cast<double>(frame) / rate(), 'f', 6)});
    return frame;
}

std::size_t FfmpegReader::read(std::span<double> samples)
{
    constexpr int patience = 20'000;
    const qint64 wanted = std::ssize(samples) * qint64{sizeof(float)};
    while (m_process.bytesAvailable() < wanted && m_process.state() != QProcess::NotRunning) {
        if (!m_process.waitForReadyRead(patience) && !m_process.waitForFinished(1000) &&
            m_process.state() != QProcess::NotRunning) {
            throw InputError(Text::tr("FFmpeg gives no sound from this file, and does not end."));
        }
    }
    m_complaints = (m_complaints + m_process.readAllStandardError()).left(2000);
    const QByteArray bytes = m_process.read(wanted);
    const std::size_t frames = static_cast<std::size_t>(bytes.size()) / (channels() * sizeof(float));
    for (std::size_t i = 0; i < frames * channels(); ++i) {
        samples[i] = static_cast<double>(qFromLittleEndian<float>(bytes.constData() + i * sizeof(float)));
    }
    m_gaveSound = m_gaveSound || frames > 0;
    if (!m_gaveSound && m_complaints.contains("matches no streams")) {
        throw InputError(Text::tr("The file has no sound track."));
    }
    if (!m_gaveSound && (m_process.exitCode() != 0 || endedEarly())) {
        const QString cause =
            QString::fromUtf8(m_complaints).section('\n', 0, 0).remove(QRegularExpression("^\\[.*?\\] "));
        throw InputError(
            Text::tr("The sound file is damaged, or of a kind that cannot be read: %1").arg(oneLine(cause)));
    }
    return frames;
}

} // namespace stillcut
