#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace stillcut {

/// Samples that are missing before the one with a given index.
struct LostSamples {
    std::size_t before = 0;
    std::size_t count = 0;
};

/// The even steps that lie behind time stamps that wobble.
struct SteadiedTimes {
    /// The time at which each sample was taken. Lost samples and pauses remain as gaps.
    std::vector<double> times;
    std::vector<LostSamples> losses;
    double uncertainty = 0;            ///< How far the step may be off, as a share of it.
    std::optional<std::size_t> uneven; ///< The first sample at which neither a wobble nor a gap explains the stamps.
};

/// Tells the jitter of a logger's stamps from its gaps: a stamp that wobbles comes back to the line of the others,
/// whereas a gap shifts all that follow it. Returns nothing for stamps that are exact or merely rounded, and for those
/// that are too few or too wild to show a step.
[[nodiscard]] std::optional<SteadiedTimes> steadiedTimes(const std::vector<double>& stamps);

} // namespace stillcut
