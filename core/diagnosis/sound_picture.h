#pragma once

#include "core/diagnosis/sound_spectrum.h"

namespace stillcut {

/// The waveform and the spectrogram of a recording, gathered as it arrives. Whenever the columns have become too many,
/// each two are merged, so the picture's size does not grow with the recording's length.
class SoundPicture {
public:
    static constexpr std::size_t mostColumns = 1024;
    static constexpr std::size_t mostWaves = 8192;

    /// The first sample lies at the second `start` of the recording.
    explicit SoundPicture(double rate, double start = 0);

    void add(std::span<const double> samples, Fourier& fourier);

    [[nodiscard]] Interval time() const { return {m_start, m_start + static_cast<double>(m_samples) / m_rate}; }

    /// The lowest and the highest sample of each short stretch.
    [[nodiscard]] const std::vector<Interval>& waves() const { return m_waves; }
    [[nodiscard]] double waveSeconds() const { return static_cast<double>(m_samplesPerWave) / m_rate; }

    /// Each column holds the mean energy of its rows, from zero hertz up.
    [[nodiscard]] const std::vector<std::vector<float>>& columns() const { return m_columns; }
    [[nodiscard]] double columnSeconds() const
    {
        return static_cast<double>(m_framesPerColumn * m_frame) / (2 * m_rate);
    }
    [[nodiscard]] double rowHertz() const { return m_rate / static_cast<double>(m_frame); }

private:
    void addToWaves(std::span<const double> samples);
    void addFrame(Fourier& fourier);

    double m_rate;
    double m_start;
    std::size_t m_samples = 0;
    std::vector<Interval> m_waves;
    std::size_t m_samplesPerWave = 1;
    std::size_t m_frame; ///< The samples in one transform, of which half are new each time.
    std::vector<double> m_recent;
    std::vector<std::vector<float>> m_columns;
    std::size_t m_framesPerColumn = 1;
    std::size_t m_frames = 0;
};

} // namespace stillcut
