#include "core/formats/audio/sound_reader.h"

#include "core/formats/audio/wav_header.h"
#include "core/text/text.h"

#include <sndfile.h>

#include <QBuffer>
#include <QFile>
#include <QRegularExpression>
#include <algorithm>
#include <array>
#include <mutex>

namespace stillcut {

struct SoundReader::State {
    std::unique_ptr<QIODevice> device;
    QByteArray header; ///< The library is given these bytes in place of the first of the file.
    sf_count_t framesRead = 0;
    SF_INFO info{};
    std::unique_ptr<SNDFILE, decltype(&sf_close)> file{nullptr, &sf_close};

    static State& of(void* self) { return *static_cast<State*>(self); }
    static sf_count_t length(void* self) { return of(self).device->size(); }
    static sf_count_t tell(void* self) { return of(self).device->pos(); }

    static sf_count_t seek(sf_count_t offset, int whence, void* self)
    {
        const sf_count_t origin = whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? tell(self) : length(self));
        of(self).device->seek(origin + std::clamp(offset, -origin, length(self) - origin));
        return tell(self);
    }

    static sf_count_t take(void* target, sf_count_t count, void* self)
    {
        const QByteArray& header = of(self).header;
        const sf_count_t from = tell(self);
        auto* bytes = static_cast<char*>(target);
        const sf_count_t taken = std::max<sf_count_t>(0, of(self).device->read(bytes, std::max<sf_count_t>(count, 0)));
        if (from < header.size()) {
            std::copy_n(header.constData() + from, std::min<sf_count_t>(taken, header.size() - from), bytes);
        }
        return taken;
    }

    void open()
    {
        if (!device->open(QIODevice::ReadOnly)) {
            throw InputError(Text::tr("The file cannot be read: %1").arg(device->errorString()));
        }
        header = completedWavHeader(*device);
        device->seek(0);
        // The library keeps the cause of a failure to open in one place for all threads.
        static std::mutex opening;
        const std::lock_guard lock(opening);
        SF_VIRTUAL_IO access{&length, &seek, &take, nullptr, &tell};
        file.reset(sf_open_virtual(&access, SFM_READ, &info, this));
        if (!file) {
            fail();
        }
    }

    [[noreturn]] void fail() const
    {
        throw InputError(Text::tr("The sound file is damaged, or of a kind that cannot be read: %1")
                             .arg(oneLine(QString::fromLatin1(sf_strerror(file.get())))));
    }
};

SoundReader::SoundReader(const QByteArray& bytes) : m_state(std::make_unique<State>())
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    m_state->device = std::move(buffer);
    m_state->open();
}

SoundReader::SoundReader(const QString& path) : m_state(std::make_unique<State>())
{
    m_state->device = std::make_unique<QFile>(path);
    m_state->open();
}

SoundReader::~SoundReader() = default;

double SoundReader::rate() const
{
    return m_state->info.samplerate;
}

std::size_t SoundReader::channels() const
{
    return static_cast<std::size_t>(m_state->info.channels);
}

bool SoundReader::isLossless() const
{
    const int coding = m_state->info.format & SF_FORMAT_SUBMASK;
    return coding >= SF_FORMAT_PCM_S8 && coding <= SF_FORMAT_DOUBLE;
}

std::size_t SoundReader::read(std::span<double> samples)
{
    const sf_count_t frames =
        sf_readf_double(m_state->file.get(), samples.data(), static_cast<sf_count_t>(samples.size() / channels()));
    if (sf_error(m_state->file.get()) != SF_ERR_NO_ERROR) {
        m_state->fail();
    }
    m_state->framesRead += frames;
    return static_cast<std::size_t>(frames);
}

std::optional<std::int64_t> SoundReader::seek(std::int64_t frame)
{
    const sf_count_t reached =
        sf_seek(m_state->file.get(), std::min<sf_count_t>(frame, m_state->info.frames), SEEK_SET);
    if (reached < 0) {
        return std::nullopt;
    }
    m_state->framesRead = reached;
    return reached;
}

double SoundReader::declaredDuration() const
{
    return m_state->info.frames == SF_COUNT_MAX ? 0 : static_cast<double>(m_state->info.frames) / rate();
}

bool SoundReader::endedEarly() const
{
    // The library shortens a WAV file to what is there, and says so only in its log.
    std::array<char, 4096> log{};
    sf_command(m_state->file.get(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size() - 1));
    static const QRegularExpression shortened(R"((data|SSND) *: \d+ \(should be)");
    return static_cast<double>(m_state->framesRead) / rate() < 0.98 * declaredDuration() - 0.1 ||
           QString::fromLatin1(log.data()).contains(shortened);
}

} // namespace stillcut
