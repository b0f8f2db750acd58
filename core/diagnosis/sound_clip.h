#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace stillcut {

/// A recording, or a part of one, that is held in memory.
struct SoundClip {
    double rate = 0;
    std::vector<double> samples;
    bool isCompressed = false; ///< Whether its file has a lossy coding, as that of a phone has.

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
