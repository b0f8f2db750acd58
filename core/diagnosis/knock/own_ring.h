#pragma once

// Which of the rings in a recording is that of the part, or why that cannot be told.

#include "core/diagnosis/knock/rings.h"
#include "core/modal/knock_fit.h"

namespace stillcut {

enum class KnockDoubt {
    None,
    NoKnock,
    NoRing,
    Disagree,   ///< The knocks have different rings, or one ring with very different damping.
    Unclear,    ///< There is too much echo or noise.
    Suppressed, ///< A noise gate has cut the ring short.
    TwoRings,   ///< Both could be the part's.
    TooHigh,    ///< Not even rigid supports would reach the ring.
    NoneNear,   ///< No ring lies near the estimate.
    Striker,    ///< It lasts too long for a clamped part.
    Sideways,   ///< A blade has rung across its thickness.
    DampedBar,  ///< An absorber leaves no ring to fit.
};

struct RingChoice {
    KnockDoubt doubt = KnockDoubt::None;
    std::optional<Ring> ring;  ///< The part's ring, or the one that is in doubt.
    std::optional<Ring> rival; ///< The second of two.
};

/// What speaks against one ring, whichever part it belongs to.
[[nodiscard]] KnockDoubt doubtAbout(const Ring& ring, const KnockHearing& hearing);

/// The loudest ring, where nothing is known of the part.
[[nodiscard]] RingChoice loudestRing(const KnockHearing& hearing);

/// The ring of a part that should have these. The user may name it by a frequency, and it then need not lie near the
/// estimate.
[[nodiscard]] RingChoice ownRing(const KnockHearing& hearing, const ExpectedRings& expected,
                                 std::optional<double> named = {});

} // namespace stillcut
