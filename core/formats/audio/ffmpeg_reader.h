#pragma once

#include <QProcess>

#include <cstdint>
#include <optional>
#include <span>

namespace stillcut {

/// Decodes the sound of what phones save, such as M4A and video, through an installed FFmpeg.
class FfmpegReader {
public:
    /// Whether a file that starts with these 16 bytes is one for this reader.
    [[nodiscard]] static bool reads(const QByteArray& start);

    /// Throws InputError if FFmpeg is not installed.
    explicit FfmpegReader(const QString& path);
    FfmpegReader(const FfmpegReader&) = delete;
    FfmpegReader& operator=(const FfmpegReader&) = delete;
    ~FfmpegReader();

    /// FFmpeg converts every file to the same rate and channels, and does not say beforehand how long it is.
    [[nodiscard]] static double rate() { return 48'000; }
    [[nodiscard]] static std::size_t channels() { return 2; }
    [[nodiscard]] static double declaredDuration() { return 0; }
    [[nodiscard]] static bool isLossless() { return false; }

    /// Works as `SoundReader::read` does.
    std::size_t read(std::span<double> samples);
    /// Starts FFmpeg again at this frame, and returns it. Nothing more is read if it lies beyond the end.
    std::optional<std::int64_t> seek(std::int64_t frame);
    /// After the last read: whether FFmpeg met damage on the way.
    [[nodiscard]] bool endedEarly() const { return !m_complaints.isEmpty(); }

private:
    void start(const QStringList& inputOptions);
    void stop();

    QString m_path;
    QProcess m_process;
    QByteArray m_complaints;
    bool m_gaveSound = false;
};

} // namespace stillcut
