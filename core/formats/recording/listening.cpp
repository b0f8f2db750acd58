#include "core/formats/recording/listening.h"

#include <QDir>
#include <utility>

namespace stillcut {
namespace {

/// It pays to seek only across this many seconds or more.
constexpr double shortestSeek = 10;
/// A decoder is given this many seconds to settle after a seek.
constexpr double decoderRunUp = 1;

InputError overTheLimit(Interval time)
{
    const QString text = time == Interval{0, infinity}
                             ? Text::tr("The recording is longer than the limit of %1 minutes.")
                             : Text::tr("The chosen part is longer than the limit of %1 minutes.");
    return InputError(text.arg(formatNumber(longestRecording / 60)));
}

/// Whether the recording is known to go on after this second. One that declares no length is tried there.
bool outlasts(const Recording& recording, const RecordingSource& source, double second)
{
    if (recording.declaredDuration() > 0) {
        return recording.declaredDuration() > second;
    }
    try {
        Import unused;
        const std::unique_ptr<Recording> trial = openRecording(source, unused);
        return trial->seek(std::llround(second * trial->rate())) && !trial->next().empty();
    } catch (const InputError&) {
        // Damage is reported when the part that is wanted has it.
        return false;
    }
}

/// The samples of a block that lie within `time`. The block begins with the sample `first` of its recording.
std::span<const double> samplesWithin(Interval time, std::span<const double> block, double first, double rate)
{
    const auto index = [&](double seconds) {
        return static_cast<std::size_t>(std::clamp(seconds * rate - first, 0.0, static_cast<double>(block.size())));
    };
    return block.subspan(index(time.low), index(time.high) - index(time.low));
}

/// Passes on the samples within `time` block by block, each with the number of its first sample.
template <class Take>
void playThrough(Recording& recording, Interval time, const Monitor& monitor, const Take& take)
{
    const double rate = recording.rate();
    const double end = recording.declaredDuration() > 0 ? std::min(time.high, recording.declaredDuration()) : time.high;
    // The first block is always read, so that the same channel is chosen for every part.
    bool maySeek = time.low >= shortestSeek;
    for (double position = 0; position < time.high * rate;) {
        const std::span block = recording.next();
        if (block.empty()) {
            return;
        }
        take(samplesWithin(time, block, position, rate), std::max(position, std::floor(time.low * rate)));
        position += static_cast<double>(block.size());
        if (std::min(position / rate, time.high) - time.low > longestRecording) {
            throw overTheLimit(time);
        }
        monitor.report(end > time.low ? std::clamp((position / rate - time.low) / (end - time.low), 0.0, 1.0) : 0);
        if (std::exchange(maySeek, false) && position / rate < time.low - decoderRunUp) {
            const std::optional<std::int64_t> reached = recording.seek(std::llround((time.low - decoderRunUp) * rate));
            position = reached ? static_cast<double>(*reached) : position;
        }
    }
}

/// Hears one file into `result`. Throws InputError with the path.
void hearFile(const ListenRequest& request, const SoundProfile& reference, Listening& result, const Monitor& monitor)
{
    try {
        const std::unique_ptr<Recording> recording = openRecording(request.source, result.log);
        if (request.time.width() > longestRecording &&
            outlasts(*recording, request.source, request.time.low + longestRecording)) {
            throw overTheLimit(request.time);
        }
        const Interval all{0, infinity};
        const bool showsAll =
            request.wantsPicture && (request.time == all || !outlasts(*recording, request.source, longestRecording));
        const Interval played = showsAll ? all : request.time;
        const double rate = recording->rate();
        Listener listener(rate, request.speed, reference);
        const auto picture = request.wantsPicture ? std::make_shared<SoundPicture>(rate, played.low) : nullptr;
        Fourier fourier;
        playThrough(*recording, played, monitor, [&](std::span<const double> block, double first) {
            listener.hear(showsAll ? samplesWithin(request.time, block, first, rate) : block);
            if (picture) {
                picture->add(block, fourier);
            }
        });
        Hearing hearing = listener.finish();
        result.picture = picture;
        if (hearing.duration == 0) {
            throw InputError(request.time.low > 0 ? Text::tr("The recording ends before the chosen part begins.")
                                                  : Text::tr("The sound file holds no samples."));
        }
        if (hearing.isSilent) {
            throw InputError(Text::tr("The recording is silent. Check that the microphone is switched on and that the "
                                      "program may use it."));
        }
        for (SoundStretch& stretch : hearing.stretches) {
            stretch.time = {stretch.time.low + request.time.low, stretch.time.high + request.time.low};
        }
        for (Interval& time : hearing.bridged) {
            time = {time.low + request.time.low, time.high + request.time.low};
        }
        result.hearing = std::move(hearing);
    } catch (const InputError& error) {
        throw error.within(QDir::toNativeSeparators(request.source.path));
    }
}

SoundClip clipWithin(Interval time, Recording& recording, const Monitor& monitor)
{
    SoundClip clip{recording.rate(), {}, recording.origin()};
    playThrough(recording, time, monitor, [&](std::span<const double> block, double) {
        clip.samples.insert(clip.samples.end(), block.begin(), block.end());
    });
    return clip;
}

} // namespace

Listening listenTo(const ListenRequest& request, const Monitor& monitor)
{
    Listening result;
    try {
        if (!heardSpeeds.contains(request.speed.rpm)) {
            throw InputError(
                Text::tr("A recording cannot be judged at less than %1 rpm.").arg(formatNumber(heardSpeeds.low)));
        }
        SoundProfile usual;
        if (request.reference) {
            Listening reference;
            hearFile({*request.reference, request.speed}, {}, reference, monitor.silent());
            const Hearing& heard = *reference.hearing;
            if (heard.heard == Heard::Chatter && !heard.isSteadyTone) {
                result.log.warnings += Text::tr("The reference sounds like chatter itself, so it is not used.");
            } else if (heard.profile.isEmpty()) {
                result.log.warnings += Text::tr("The reference is too short, so it is not used.");
            } else {
                usual = heard.profile;
            }
        }
        hearFile(request, usual, result, monitor);
    } catch (const InputError& error) {
        result.log.problem = error.message();
    }
    return result;
}

SoundClip clipOf(const RecordingSource& source, Interval time, const Monitor& monitor)
{
    Import log;
    return clipWithin(time, *openRecording(source, log), monitor);
}

KnockRecording listenForKnocks(const RecordingSource& source, const Monitor& monitor)
{
    KnockRecording result;
    try {
        const std::unique_ptr<Recording> recording = openRecording(source, result.log);
        if (outlasts(*recording, source, longestKnocking)) {
            throw InputError(Text::tr("A recording of knocks may last at most %1 seconds. Five knocks take five.")
                                 .arg(formatNumber(longestKnocking)));
        }
        result.clip = std::make_shared<const SoundClip>(clipWithin({0, longestKnocking}, *recording, monitor.silent()));
        result.hearing = hearKnocks(*result.clip, monitor);
    } catch (const InputError& error) {
        result.log.problem = error.within(QDir::toNativeSeparators(source.path)).message();
    }
    return result;
}

} // namespace stillcut
