#pragma once

// Chatter leaves one mark on the part for each wave, so the marks tell its frequency.

#include "core/model/spindle_speed.h"
#include "core/numerics/constants.h"

namespace stillcut {

/// The frequency that leaves this many marks round the part. A count is off by less than one mark.
[[nodiscard]] inline double frequencyOfMarks(double count, SpindleSpeed speed)
{
    return count / speed.period();
}

/// The number of marks round a diameter, whose spacing is measured round the part and not along it.
[[nodiscard]] inline double marksRound(double diameter, double spacing)
{
    return pi * diameter / spacing;
}

/// Fewer than two marks round the part are run-out, and no edge leaves waves above 25 kHz.
[[nodiscard]] inline bool canBeChatter(double frequency, SpindleSpeed speed)
{
    return frequency * speed.period() > 1.99 && frequency >= 10 && frequency <= 25e3;
}

} // namespace stillcut
