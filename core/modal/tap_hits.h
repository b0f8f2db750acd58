#pragma once

#include "core/modal/tap_test.h"

#include <span>

namespace stillcut {

/// One blow of the hammer, as places in the record.
struct Hit {
    std::size_t start = 0;    ///< Shortly before the force rises.
    std::size_t forceEnd = 0; ///< Shortly after its last pulse.
    std::size_t end = 0;      ///< The start of the next hit, or the end of the record.
    bool bounced = false;
};

/// The hits in a record whose channels are zero at rest. There are none unless the force has pulses well above its
/// noise. A pulse that follows closely on another, and is weaker or meets a tool that still rings, is a bounce.
[[nodiscard]] std::vector<Hit> findHits(const TapRecord& record);

/// Whether the signal runs into a ceiling or a floor, and stays there longer than its resolution explains.
[[nodiscard]] bool isClipped(std::span<const double> signal);

/// The energy of a signal over the square of its peak, which is the length of a pulse in samples. It is zero for
/// silence.
[[nodiscard]] double pulseLength(std::span<const double> signal);

/// How often the signal swings from one side to the other, by at least a third of its peak each time.
[[nodiscard]] std::size_t swingsOf(std::span<const double> signal);

} // namespace stillcut
