#include "core/formats/recording/listening.h"

#include <QDir>

namespace stillcut {
namespace {

/// Passes each block of samples on, with the part of it that lies within `time`, until `take` returns false.
template <class Take>
void playThrough(Recording& recording, Interval time, const Monitor& monitor, const Take& take)
{
    const auto checkLength = [](double seconds) {
        if (seconds > longestRecording) {
            throw InputError(Text::tr("The recording is longer than the limit of %1 minutes.")
                                 .arg(formatNumber(longestRecording / 60)));
        }
    };
    const double declared = recording.declaredDuration();
    checkLength(declared);
    double position = 0;
    for (std::span block = recording.next(); !block.empty(); block = recording.next()) {
        const Interval held{position, position + static_cast<double>(block.size())};
        const auto index = [&](double seconds) {
            return static_cast<std::size_t>(held.clamp(seconds * recording.rate()) - held.low);
        };
        position = held.high;
        checkLength(position / recording.rate());
        monitor.report(declared > 0 ? std::min(1.0, position / recording.rate() / declared) : 0);
        if (!take(block, block.subspan(index(time.low), index(time.high) - index(time.low)))) {
            return;
        }
    }
}

/// Hears one file into `result`. Throws InputError with the path.
void hearFile(const ListenRequest& request, const SoundProfile& reference, Listening& result, const Monitor& monitor)
{
    try {
        const std::unique_ptr<Recording> recording = openRecording(request.source, result.log);
        Listener listener(recording->rate(), request.speed, reference);
        const auto picture = request.wantsPicture ? std::make_shared<SoundPicture>(recording->rate()) : nullptr;
        Fourier fourier;
        playThrough(*recording, request.time, monitor,
                    [&](std::span<const double> all, std::span<const double> wanted) {
                        listener.hear(wanted);
                        if (picture) {
                            picture->add(all, fourier);
                        }
                        return true;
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
        result.hearing = std::move(hearing);
    } catch (const InputError& error) {
        throw error.within(QDir::toNativeSeparators(request.source.path));
    }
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
    const std::unique_ptr<Recording> recording = openRecording(source, log);
    SoundClip clip{recording->rate()};
    playThrough(*recording, time, monitor, [&](std::span<const double>, std::span<const double> wanted) {
        clip.samples.insert(clip.samples.end(), wanted.begin(), wanted.end());
        return clip.samples.empty() || !wanted.empty();
    });
    return clip;
}

} // namespace stillcut
