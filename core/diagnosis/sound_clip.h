#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace stillcut {

/// What may have happened to a sound on its way into its file.
enum class SoundOrigin {
    Recorder,   ///< A lossless sound file, whose recorder may have turned the gain or suppressed noise.
    Phone,      ///< A lossy coding, which hides the traces of that.
    Instrument, ///< A table of samples, which nothing has touched.
};

/// A recording, or a part of one, that is held in memory.
struct SoundClip {
    double rate = 0;
    std::vector<double> samples;
    SoundOrigin origin = SoundOrigin::Recorder;

    [[nodiscard]] std::size_t samplesIn(double seconds) const
    {
        return static_cast<std::size_t>(std::llround(seconds * rate));
    }
    [[nodiscard]] double secondsOf(std::size_t count) const { return static_cast<double>(count) / rate; }
    [[nodiscard]] std::span<const double> between(std::size_t first, std::size_t end) const
    {
        return std::span(samples).subspan(first, end - first);
    }
};

} // namespace stillcut
