#include "core/diagnosis/sound_picture.h"

#include <bit>

namespace stillcut {

SoundPicture::SoundPicture(double rate) : m_rate(rate), m_frame(std::bit_ceil(static_cast<std::size_t>(0.12 * rate)))
{
    // The first frame is centred on the first samples.
    m_recent.resize(3 * m_frame / 8);
}

Interval SoundPicture::time() const
{
    return {0, static_cast<double>(m_columns.size() * m_framesPerColumn * m_frame) / (4 * m_rate)};
}

void SoundPicture::add(std::span<const double> samples, Fourier& fourier)
{
    while (!samples.empty()) {
        const std::span taken = samples.first(std::min(samples.size(), m_frame - m_recent.size()));
        m_recent.insert(m_recent.end(), taken.begin(), taken.end());
        samples = samples.subspan(taken.size());
        if (m_recent.size() == m_frame) {
            addFrame(fourier);
            m_recent.erase(m_recent.begin(), m_recent.begin() + static_cast<std::ptrdiff_t>(m_frame / 4));
        }
    }
}

void SoundPicture::addFrame(Fourier& fourier)
{
    if (m_frames == mostColumns * m_framesPerColumn) {
        for (std::size_t i = 0; i < mostColumns / 2; ++i) {
            Column merged = m_columns[2 * i];
            const Column& next = m_columns[2 * i + 1];
            merged.wave = {std::min(merged.wave.low, next.wave.low), std::max(merged.wave.high, next.wave.high)};
            std::transform(merged.energies.begin(), merged.energies.end(), next.energies.begin(),
                           merged.energies.begin(), [](float a, float b) { return (a + b) / 2; });
            m_columns[i] = std::move(merged);
        }
        m_columns.resize(mostColumns / 2);
        m_framesPerColumn *= 2;
    }
    const std::size_t earlier = m_frames++ % m_framesPerColumn;
    if (earlier == 0) {
        m_columns.push_back(
            {.energies = std::vector<float>(static_cast<std::size_t>(heardFrequencies(m_rate).high / rowHertz()))});
    }
    Column& column = m_columns.back();
    for (const double sample : std::span(m_recent).subspan(3 * m_frame / 8, m_frame / 4)) {
        column.wave = {std::min(column.wave.low, sample), std::max(column.wave.high, sample)};
    }
    // In a wide column, frames that do not overlap show as much.
    if (m_framesPerColumn >= 4 && earlier % 4 != 0) {
        return;
    }
    const std::size_t count = 1 + (m_framesPerColumn >= 4 ? earlier / 4 : earlier);
    const std::vector<Complex> lines = fourier.forward(tapered(m_recent));
    for (std::size_t i = 0; i < column.energies.size(); ++i) {
        column.energies[i] +=
            (static_cast<float>(std::norm(lines[i])) - column.energies[i]) / static_cast<float>(count);
    }
}

} // namespace stillcut
