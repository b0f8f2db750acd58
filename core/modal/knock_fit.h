#pragma once

// Makes the model of a part ring as the part did. The dimensions give the modal mass well whatever the clamp, so the
// stiffnesses of the supports are scaled by one factor until the frequency is the heard one.

#include "core/model/set_up.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// A part rings within this factor of its estimate.
inline constexpr double ringReach = 1.6;

/// The rings that a part should have, by its dimensions and whatever an earlier knock has said.
struct ExpectedRings {
    double bending = 0;             ///< That of the first bending mode, which is the one that a knock is fitted to.
    Interval possible;              ///< The frequencies that this mode has from the loosest supports to rigid ones.
    std::optional<double> wall;     ///< The lowest ring of a wall or a disc.
    std::optional<double> sideways; ///< That of a blade across its thickness, which has no part in chatter.
    std::vector<double> others;     ///< Those of the other bending modes.
    double wallDamping = 0;
    bool wallLeads = false; ///< Whether the wall has a higher peak than the bending.
    /// For a part on a tailstock or a rest, the frequency that it has if that is as soft as some are.
    std::optional<double> onSoftSupports;

    /// Whether a ring is more like the wall's than like the bending.
    [[nodiscard]] bool isOfWall(double frequency, double dampingRatio) const;
};

[[nodiscard]] ExpectedRings expectedRingsOf(const Holder& holder, const Monitor& monitor = {});
[[nodiscard]] ExpectedRings expectedRingsOf(const Shaft& shaft, const Monitor& monitor = {});

/// The fit of a knock that was made on this part at the knock's length, or nothing if no supports explain the ring.
[[nodiscard]] std::optional<KnockOn<Holder>> fitKnock(const Holder& holder, Knock ring, const Monitor& monitor = {});
[[nodiscard]] std::optional<KnockOn<Shaft>> fitKnock(const Shaft& shaft, Knock ring, const Monitor& monitor = {});

/// The stand-in for a tool whose tap test has these modes, with the highest peak first. The holder is fitted to the one
/// that it can explain, and those that it cannot are the machine's.
[[nodiscard]] StandIn standInFor(const Holder& holder, const std::vector<Mode>& measured);

} // namespace stillcut
