#pragma once

// Simulations in plain words.

#include "core/simulation/growth.h"
#include "core/simulation/sequential_responses.h"
#include "core/simulation/time_response.h"
#include "core/text/units.h"

namespace stillcut {

[[nodiscard]] QString describeObstacle(Obstacle obstacle);

/// Such as "Grows by 21 % per revolution". No rate is given unless it agrees with the verdict.
[[nodiscard]] QString growthInBrief(const std::optional<Growth>& growth, bool stable);
[[nodiscard]] QString describeGrowth(const std::optional<Growth>& growth, bool stable);

/// Why the run ended early. Empty if it did not.
[[nodiscard]] QString describeEnding(const TimeResponse& response, double period);

} // namespace stillcut
