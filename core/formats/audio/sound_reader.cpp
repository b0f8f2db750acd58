#include "core/formats/audio/sound_reader.h"

#include "core/text/text.h"

#include <sndfile.h>

#include <algorithm>
#include <mutex>

namespace stillcut {

struct SoundReader::State {
    QByteArray bytes;
    sf_count_t position = 0;
    SF_INFO info{};
    std::unique_ptr<SNDFILE, decltype(&sf_close)> file{nullptr, &sf_close};

    static State& of(void* self) { return *static_cast<State*>(self); }
    static sf_count_t length(void* self) { return of(self).bytes.size(); }
    static sf_count_t tell(void* self) { return of(self).position; }

    static sf_count_t seek(sf_count_t offset, int whence, void* self)
    {
        const sf_count_t origin = whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? tell(self) : length(self));
        of(self).position = origin + std::clamp(offset, -origin, length(self) - origin);
        return tell(self);
    }

    static sf_count_t take(void* target, sf_count_t count, void* self)
    {
        const sf_count_t taken = std::clamp<sf_count_t>(count, 0, length(self) - tell(self));
        std::copy_n(of(self).bytes.constData() + tell(self), taken, static_cast<char*>(target));
        of(self).position += taken;
        return taken;
    }

    [[noreturn]] void fail() const
    {
        throw InputError(Text::tr("The sound file is damaged, or of a kind that cannot be read: %1")
                             .arg(oneLine(QString::fromLatin1(sf_strerror(file.get())))));
    }
};

SoundReader::SoundReader(const QByteArray& bytes) : m_state(std::make_unique<State>())
{
    // The library keeps the cause of a failure to open in one place for all threads.
    static std::mutex opening;
    const std::lock_guard lock(opening);
    m_state->bytes = bytes;
    SF_VIRTUAL_IO access{&State::length, &State::seek, &State::take, nullptr, &State::tell};
    m_state->file.reset(sf_open_virtual(&access, SFM_READ, &m_state->info, m_state.get()));
    if (!m_state->file) {
        m_state->fail();
    }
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
    return static_cast<std::size_t>(frames);
}

} // namespace stillcut
