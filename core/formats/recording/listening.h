#pragma once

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

/// A part of a recording, for playing.
struct SoundClip {
    double rate = 0;
    std::vector<double> samples;
};

/// The samples within these seconds. Throws InputError.
[[nodiscard]] SoundClip clipOf(const RecordingSource& source, Interval time, const Monitor& monitor = {});

} // namespace stillcut
