#pragma once

#include <QByteArray>

#include <QString>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>

namespace stillcut {

/// Decodes a sound file piece by piece.
class SoundReader {
public:
    /// Throws InputError if the bytes are no sound file that can be read.
    explicit SoundReader(const QByteArray& bytes);
    /// Reads from the disk as it goes, so the file may be of any size.
    explicit SoundReader(const QString& path);
    SoundReader(const SoundReader&) = delete;
    SoundReader& operator=(const SoundReader&) = delete;
    ~SoundReader();

    [[nodiscard]] double rate() const;
    [[nodiscard]] std::size_t channels() const;
    /// Whether the file holds the samples as they were recorded. Any other coding changes their phases.
    [[nodiscard]] bool isLossless() const;

    /// Fills the start of `samples` with whole frames, one channel after another and with a full scale of one. Returns
    /// the number of frames, which is zero at the end. Throws InputError if the data are damaged.
    std::size_t read(std::span<double> samples);
    /// Goes to this frame, or to the end if that comes first, and returns the frame that is read next. It returns
    /// nothing if the file does not allow that.
    std::optional<std::int64_t> seek(std::int64_t frame);
    /// The length in seconds that the file declares, or zero if it declares none.
    [[nodiscard]] double declaredDuration() const;
    /// After the last read: whether the file held less than it declared.
    [[nodiscard]] bool endedEarly() const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace stillcut
