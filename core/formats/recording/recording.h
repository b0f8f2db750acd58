#pragma once

#include "core/diagnosis/sound_clip.h"
#include "core/formats/measurement/import.h"

#include <span>

namespace stillcut {

/// The most seconds that are judged at once. A longer file can be judged in parts.
inline constexpr double longestRecording = 3600;

/// A recording, and the answers to what its file leaves open, such as "channel" or "rate".
struct RecordingSource {
    QString path;
    ImportAnswers answers;
};

/// One channel of a recording, which is decoded piece by piece.
class Recording {
public:
    Recording() = default;
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;
    virtual ~Recording() = default;

    [[nodiscard]] virtual double rate() const = 0;
    /// The length in seconds that the file declares, or zero if it declares none.
    [[nodiscard]] virtual double declaredDuration() const = 0;
    [[nodiscard]] virtual SoundOrigin origin() const { return SoundOrigin::Instrument; }
    /// The next samples, which stay valid until the next call. They are empty at the end. Throws InputError if the
    /// file is damaged.
    [[nodiscard]] virtual std::span<const double> next() = 0;
    /// Makes `next` go on from this sample, or from the end if that comes first, and returns where it will go on. It
    /// returns nothing if the recording can only be read through.
    [[nodiscard]] virtual std::optional<std::int64_t> seek(std::int64_t /*sample*/) { return std::nullopt; }
};

/// Opens a sound file, a phone's audio or video, a MATLAB file or a table, whose kind is recognised from its content.
/// Questions, assumptions and warnings go to `log`, which must outlive the recording. Throws InputError, without the
/// path.
[[nodiscard]] std::unique_ptr<Recording> openRecording(const RecordingSource& source, Import& log);

/// Whether the file's first bytes are those of sound or video. A table or a MATLAB file may be a recording too.
[[nodiscard]] bool isMediaFile(const QString& path);

} // namespace stillcut
