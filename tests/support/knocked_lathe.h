#pragma once

#include "tests/support/knock_sounds.h"

#include <array>

namespace stillcut::testing {

/// A boring bar, a shaft in the chuck or one with a tailstock, whose owner knows its dimensions and no more. Each
/// support is off from the assumed one by a spread of 0.6, the damping by 0.45, the force by 0.3 and the process
/// damping by 0.8.
struct UnknownLathe {
    /// With `hasUsualForce`, the force and the process damping are those that the estimate assumes.
    explicit UnknownLathe(Random& random, bool hasUsualForce = false);

    /// The first two modes of the true part, as a knock would sound them.
    [[nodiscard]] std::vector<PlayedRing> rings() const;

    Project entered;
    Project truth;
    double planesApart = 1; ///< The ratio of the frequencies in the two planes of the part.
};

/// How well some cuts are called.
struct CallScore {
    double cuts = 0;
    double right = 0;
    double chattering = 0;
    double missed = 0; ///< Those that chatter, although they were called free of it.
    double squaredError = 0;
    /// The cuts with a chance in each fifth from 0 to 1, the sum of their chances, and those of them that chatter.
    std::array<std::array<double, 3>, 5> byChance{};
};

struct KnockScore {
    std::array<CallScore, 4> calls; ///< With no data, after a knock, after three test cuts too, and at another length.
    double refused = 0;             ///< The lathes on which the knock could not tell. They count with no data.
};

/// Adds the score of 20 cuts at usual speeds and at depths from 0.2 to 3 mm, on one lathe.
void scoreKnock(KnockScore& score, std::uint32_t seed, bool hasUsualForce = false);

} // namespace stillcut::testing
