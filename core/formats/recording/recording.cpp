#include "core/formats/recording/recording.h"

#include "core/diagnosis/listener.h"
#include "core/formats/audio/ffmpeg_reader.h"
#include "core/formats/audio/sound_reader.h"
#include "core/formats/measurement/record_set.h"
#include "core/formats/measurement/sound_table.h"
#include "core/formats/measurement/time_axis.h"
#include "core/formats/table/cells.h"
#include "core/text/files.h"

#include <QFile>
#include <QFileInfo>

namespace stillcut {
namespace {

constexpr std::size_t blockFrames = 16'384;

QByteArray startOfFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(16) : QByteArray();
}

/// Whether libsndfile is the reader of a file that starts so. An MP3 file need not have a tag in front.
bool isForSoundReader(const QByteArray& start)
{
    const bool isMp3 =
        start.size() > 1 && start[0] == '\xFF' && (static_cast<unsigned char>(start[1]) & 0xE6U) == 0xE2U;
    return isSoundFile(viewOf(start)) || isMp3 || start.startsWith("ID3") || start.startsWith("riff");
}

/// The chosen channel of a decoder's frames, or else the one that is loudest where the sound begins.
template <class Reader>
class DecodedRecording : public Recording {
public:
    DecodedRecording(const QString& path, Interview& interview, Import& log) : m_reader(path), m_log(log)
    {
        const std::size_t channels = m_reader.channels();
        checkColumnCount(channels);
        m_frames.resize(blockFrames * channels);
        if (interview.answered("channel")) {
            ImportQuestion question{"channel", Text::tr("Channel"), {}, {}, {}};
            for (std::size_t i = 1; i <= channels; ++i) {
                question.keys += QString::number(i);
            }
            question.titles = question.keys;
            m_channel = static_cast<std::size_t>(interview.choose(question));
        }
    }

    [[nodiscard]] double rate() const override { return m_reader.rate(); }
    [[nodiscard]] double declaredDuration() const override { return m_reader.declaredDuration(); }
    [[nodiscard]] SoundOrigin origin() const override
    {
        return m_reader.isLossless() ? SoundOrigin::Recorder : SoundOrigin::Phone;
    }
    [[nodiscard]] std::optional<std::int64_t> seek(std::int64_t sample) override { return m_reader.seek(sample); }

    std::span<const double> next() override
    {
        const std::size_t channels = m_reader.channels();
        const std::size_t frames = m_reader.read(m_frames);
        if (frames == 0 && m_reader.endedEarly()) {
            m_log.warnings += Text::tr("The file is cut short or damaged. Only the part that could be read is judged.");
        }
        if (!m_channel) {
            chooseLoudest(frames);
        }
        for (std::size_t i = 0; i < frames; ++i) {
            m_frames[i] = m_frames[i * channels + m_channel.value_or(0)];
            if (!(std::abs(m_frames[i]) < 1e15)) {
                throw InputError(Text::tr("The sound file is damaged: it holds samples that are no numbers."));
            }
        }
        return std::span(m_frames).first(frames);
    }

private:
    void chooseLoudest(std::size_t frames)
    {
        const std::size_t channels = m_reader.channels();
        std::vector<double> changes(channels);
        for (std::size_t i = channels; i < frames * channels; ++i) {
            changes[i % channels] += std::abs(m_frames[i] - m_frames[i - channels]);
        }
        const auto loudest = std::ranges::max_element(changes);
        if (*loudest > 0) {
            m_channel = static_cast<std::size_t>(loudest - changes.begin());
        }
        if (m_channel && std::ranges::count(changes, *loudest) < std::ssize(changes)) {
            m_log.assumptions +=
                Text::tr("Channel %1 of %2 is the loudest, and is used.").arg(*m_channel + 1).arg(channels);
        }
    }

    Reader m_reader;
    Import& m_log;
    std::vector<double> m_frames;
    std::optional<std::size_t> m_channel;
};

/// A signal against time in a measurement file, which is read whole.
class TabulatedRecording : public Recording {
public:
    TabulatedRecording(const QString& path, Interview& interview)
    {
        const auto file = parseMeasurement(readFile(path), QFileInfo(path).fileName());
        RecordSet set;
        set.gather({file}, interview);
        std::vector<std::size_t> timed;
        for (std::size_t i = 0; i < set.records.size(); ++i) {
            if (set.records[i]->kind == RecordKind::Time) {
                timed.push_back(i);
            }
        }
        if (timed.empty()) {
            throw InputError(Text::tr("The file holds no signal against time."));
        }
        const Record& stored = *set.records[interview.record("channel", Text::tr("Channel"), set.records, timed, {})];
        const Record channel = withLostSamples(stored).value_or(stored);
        interview.use(channel);
        m_rate = askSampling(channel, interview).rate;
        // A table's unit is arbitrary, so it is brought to the full scale of a sound file.
        double peak = 0;
        for (const Complex value : channel.y) {
            peak = std::max(peak, std::abs(value.real()));
        }
        for (const Complex value : channel.y) {
            m_samples.push_back(peak > 0 ? value.real() / peak : 0);
        }
    }

    [[nodiscard]] double rate() const override { return m_rate; }
    [[nodiscard]] double declaredDuration() const override { return static_cast<double>(m_samples.size()) / m_rate; }

    std::span<const double> next() override
    {
        const std::size_t first = std::exchange(m_given, std::min(m_given + blockFrames, m_samples.size()));
        return std::span(m_samples).subspan(first, m_given - first);
    }

private:
    double m_rate = 0;
    std::vector<double> m_samples;
    std::size_t m_given = 0;
};

} // namespace

bool isMediaFile(const QString& path)
{
    const QByteArray start = startOfFile(path);
    return isForSoundReader(start) || FfmpegReader::reads(start);
}

std::unique_ptr<Recording> openRecording(const RecordingSource& source, Import& log)
{
    const QByteArray start = startOfFile(source.path);
    Interview interview(source.answers, log);
    std::unique_ptr<Recording> recording;
    if (isForSoundReader(start)) {
        recording = std::make_unique<DecodedRecording<SoundReader>>(source.path, interview, log);
    } else if (FfmpegReader::reads(start)) {
        recording = std::make_unique<DecodedRecording<FfmpegReader>>(source.path, interview, log);
    } else {
        recording = std::make_unique<TabulatedRecording>(source.path, interview);
    }
    if (!heardRates.contains(recording->rate())) {
        throw InputError(
            Text::tr("The sampling rate is %1, and it must lie between %2 and %3.")
                .arg(formatHertz(recording->rate()), formatHertz(heardRates.low), formatHertz(heardRates.high)));
    }
    return recording;
}

} // namespace stillcut
