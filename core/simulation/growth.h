#pragma once

#include "core/numerics/monitor.h"
#include "core/simulation/plant.h"

#include <optional>

namespace stillcut {

/// The vibration that outlasts or outgrows every other.
struct Growth {
    double perRevolution = 0; ///< The factor on its amplitude.
    double frequency = 0;     ///< This is zero if the tool creeps or digs in without a wave.
};

/// The growth that the rightmost root of the characteristic equation gives, or nothing if no root was found.
///
/// A short simulation would mislead: in an unstable cut the vibration can fall for many revolutions before the
/// growing part of it shows.
[[nodiscard]] std::optional<Growth> dominantGrowth(const Plant& plant, const Monitor& monitor = {});

} // namespace stillcut
