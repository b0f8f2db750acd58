#pragma once

#include "core/formats/measurement/interview.h"

namespace stillcut {

/// How a channel was sampled.
struct Sampling {
    double rate = 0;
    std::optional<double> start;          ///< The time of the first sample in seconds, if the file gives times.
    std::vector<std::size_t> blockStarts; ///< The samples at which the time starts again or jumps ahead.
};

/// The channel with the jitter taken out of its time stamps, and the few samples filled in that they show to be lost.
/// Returns nothing if it needs neither.
[[nodiscard]] std::optional<Record> withLostSamples(const Record& channel);

/// Settles the sampling rate from the user, the file's words or its time stamps. Sample numbers and stamps that are
/// rounded or uneven do not give it.
[[nodiscard]] Sampling askSampling(const Record& channel, Interview& interview);

} // namespace stillcut
