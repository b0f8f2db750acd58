#pragma once

#include <chrono>
#include <optional>
#include <string_view>

namespace stillcut {

using ClockTime = std::chrono::nanoseconds;

/// Reads a time of day or a duration, such as "10:15:07.000098", "10:15:07,5 PM" or "15:07.5", from the start of its
/// day or hour. A date before it and a zone after it may have any spelling, since they are not needed: see `clockStep`.
[[nodiscard]] std::optional<ClockTime> readClockCell(std::string_view cell);

/// The time from one reading of a clock to the next. Samples follow each other closely, so whole hours are only the
/// clock's doing: it passes midnight, goes from 12 to 1, shows no hours, or changes to summer time.
[[nodiscard]] ClockTime clockStep(ClockTime from, ClockTime to);

} // namespace stillcut
