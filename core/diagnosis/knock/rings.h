#pragma once

// What all the knocks of a recording say together.

#include "core/diagnosis/knock/blow_rings.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// A ring, by the median over the knocks that have it.
struct Ring {
    double frequency = 0;
    double dampingRatio = 0;
    double dampingSpread = 0;
    double level = 0; ///< Its amplitude, over that of the loudest ring of the same knock.
    std::size_t agreeing = 0;
    std::size_t dissenting = 0; ///< The knocks that have another ring in its place.
    double error = 0;           ///< How unsure echo and noise leave the damping, as the spread of its logarithm.
    bool isUneven = false;      ///< Its damping differs from knock to knock by more than noise explains.
    bool isCutShort = false;    ///< It dies away ever faster, as noise suppression makes it do.
    BlowRing example;           ///< The knock that is nearest to the median.
    std::size_t onsetOfExample = 0;
};

struct KnockHearing {
    std::size_t knocks = 0;   ///< The sudden sounds, whether or not they ring.
    std::size_t examined = 0; ///< The loudest of them.
    std::size_t ringing = 0;  ///< Those that were examined and have a ring.
    std::vector<Ring> rings;  ///< Those that most knocks have come first, and among them the loudest.
    bool hasAutomaticGain = false;
    bool hasDeadSilence = false;
    bool isCompressed = false;

    /// Whether at least half of the knocks that ring have this ring, and over a third of all.
    [[nodiscard]] bool isUsual(const Ring& ring) const
    {
        return 2 * ring.agreeing >= ringing && 3 * ring.agreeing > examined;
    }
};

/// Noise suppression and automatic gain can shorten a ring, and so overstate the damping. Where either shows, the
/// slowest part of the decay is taken. The spread of the damping widens for that, for what may be hidden, and for echo.
[[nodiscard]] KnockHearing hearKnocks(const SoundClip& clip, const Monitor& monitor = {});

} // namespace stillcut
