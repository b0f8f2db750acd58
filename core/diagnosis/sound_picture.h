#pragma once

#include "core/diagnosis/sound_spectrum.h"

namespace stillcut {

/// The waveform and the spectrogram of a recording, gathered as it arrives. Whenever the columns have become too many,
/// each two are merged, so the picture's size does not grow with the recording's length.
class SoundPicture {
public:
    static constexpr std::size_t mostColumns = 1024;

    struct Column {
        Interval wave{infinity, -infinity};
        std::vector<float> energies; ///< The mean energy of each row, from zero hertz up.
    };

    explicit SoundPicture(double rate);

    void add(std::span<const double> samples, Fourier& fourier);

    [[nodiscard]] const std::vector<Column>& columns() const { return m_columns; }
    /// The times that the columns cover.
    [[nodiscard]] Interval time() const;
    [[nodiscard]] double rowHertz() const { return m_rate / static_cast<double>(m_frame); }

private:
    void addFrame(Fourier& fourier);

    double m_rate;
    std::size_t m_frame; ///< The samples in one transform, of which a quarter are new each time.
    std::vector<double> m_recent;
    std::vector<Column> m_columns;
    std::size_t m_framesPerColumn = 1;
    std::size_t m_frames = 0;
};

} // namespace stillcut
