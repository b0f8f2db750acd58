#include "core/diagnosis/sound_picture.h"

#include <bit>

namespace stillcut {
namespace {

template <class Value, class Merge>
void mergePairs(std::vector<Value>& values, const Merge& merge)
{
    for (std::size_t i = 0; i < values.size() / 2; ++i) {
        values[i] = merge(values[2 * i], values[2 * i + 1]);
    }
    values.resize(values.size() / 2);
}

} // namespace

SoundPicture::SoundPicture(double rate, double start)
    : m_rate(rate), m_start(start), m_frame(std::bit_ceil(static_cast<std::size_t>(0.085 * rate)))
{
    // This centres each frame on the time that it stands for.
    m_recent.resize(m_frame / 4);
}

void SoundPicture::add(std::span<const double> samples, Fourier& fourier)
{
    addToWaves(samples);
    while (!samples.empty()) {
        const std::span taken = samples.first(std::min(samples.size(), m_frame - m_recent.size()));
        m_recent.insert(m_recent.end(), taken.begin(), taken.end());
        samples = samples.subspan(taken.size());
        if (m_recent.size() == m_frame) {
            addFrame(fourier);
            m_recent.erase(m_recent.begin(), m_recent.begin() + static_cast<std::ptrdiff_t>(m_frame / 2));
        }
    }
}

void SoundPicture::addToWaves(std::span<const double> samples)
{
    const auto hull = [](Interval a, Interval b) { return Interval{std::min(a.low, b.low), std::max(a.high, b.high)}; };
    for (const double sample : samples) {
        if (m_samples == mostWaves * m_samplesPerWave) {
            mergePairs(m_waves, hull);
            m_samplesPerWave *= 2;
        }
        if (m_samples++ == m_waves.size() * m_samplesPerWave) {
            m_waves.push_back({sample, sample});
        }
        m_waves.back() = hull(m_waves.back(), {sample, sample});
    }
}

void SoundPicture::addFrame(Fourier& fourier)
{
    if (m_frames == mostColumns * m_framesPerColumn) {
        mergePairs(m_columns, [](std::vector<float> first, const std::vector<float>& second) {
            std::transform(first.begin(), first.end(), second.begin(), first.begin(),
                           [](float a, float b) { return (a + b) / 2; });
            return first;
        });
        m_framesPerColumn *= 2;
    }
    const std::size_t count = 1 + m_frames++ % m_framesPerColumn;
    if (count == 1) {
        m_columns.emplace_back(static_cast<std::size_t>(heardFrequencies(m_rate).high / rowHertz()));
    }
    std::vector<float>& column = m_columns.back();
    const std::vector<Complex> lines = fourier.forward(hannWindowed(m_recent));
    for (std::size_t i = 0; i < column.size(); ++i) {
        column[i] += (static_cast<float>(std::norm(lines[i])) - column[i]) / static_cast<float>(count);
    }
}

} // namespace stillcut
