#pragma once

#include "core/diagnosis/knock/rings.h"
#include "core/diagnosis/listener.h"
#include "core/diagnosis/sound_picture.h"
#include "core/formats/recording/recording.h"
#include "core/numerics/monitor.h"

namespace stillcut {

struct ListenRequest {
    RecordingSource source;
    SpindleSpeed speed;
    std::optional<RecordingSource> reference; ///< A recording of the machine idling or cutting well.
    /// The seconds that are judged. The picture shows the whole recording, unless that is longer than the limit.
    Interval time{0, infinity};
    bool wantsPicture = false;
};

/// The outcome of listening to a file: a hearing, or a problem in the log.
struct Listening {
    std::optional<Hearing> hearing; ///< Its times count from the start of the file.
    std::shared_ptr<const SoundPicture> picture;
    Import log;
};

/// Judges a recording. It never throws InputError: a silent, damaged or unreadable file is reported in
/// `Import::problem`, with its path.
[[nodiscard]] Listening listenTo(const ListenRequest& request, const Monitor& monitor = {});

/// The samples within these seconds. Throws InputError.
[[nodiscard]] SoundClip clipOf(const RecordingSource& source, Interval time, const Monitor& monitor = {});

/// The most seconds that a recording of knocks may have.
inline constexpr double longestKnocking = 120;

/// The outcome of looking for knocks in a file: a clip with its hearing, or a problem in the log.
struct KnockRecording {
    std::shared_ptr<const SoundClip> clip;
    KnockHearing hearing;
    Import log;
};

/// Like `listenTo`, it never throws InputError.
[[nodiscard]] KnockRecording listenForKnocks(const RecordingSource& source, const Monitor& monitor = {});

} // namespace stillcut
