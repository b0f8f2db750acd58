#pragma once

// What a knock says of a part as it is now, which may be shorter, thinner or held otherwise than it was. A part
// without a knock gets its own values from each of these functions.

#include "core/model/elasticity.h"
#include "core/model/shop_limits.h"

namespace stillcut {

/// The part without its knock and without what plays no part in one, at this overhang or length. A workpiece becomes
/// longer or shorter at the chuck.
[[nodiscard]] Holder forKnock(Holder holder, std::optional<double> overhang = {});
[[nodiscard]] Shaft forKnock(Shaft shaft, std::optional<double> length = {});

/// How far a part has come from its knock, from 0 to 1. It is 1 at half or twice the length, and for another part or
/// other supports.
[[nodiscard]] double departureOf(const Holder& holder);
[[nodiscard]] double departureOf(const Shaft& shaft);

/// Whether a part is still near enough to its knock to count as measured by it.
template <class Part>
[[nodiscard]] bool isKnocked(const Part& part)
{
    return departureOf(part) < 1;
}

/// The same for its bending alone, and for its wall.
template <class Part>
[[nodiscard]] bool isBendingKnocked(const Part& part)
{
    return isKnocked(part) && !part.knock->fit.isOfWall;
}
[[nodiscard]] inline bool isWallKnocked(const Shaft& shaft)
{
    return isKnocked(shaft) && shaft.knock->fit.isOfWall;
}

/// The part with the stiffnesses of its supports as the knock has fitted them. A support that was added since keeps
/// its own.
[[nodiscard]] Holder withFittedSupports(Holder holder);
[[nodiscard]] Shaft withFittedSupports(Shaft shaft);

/// The material of the beam, and that of the wall, scaled as the fit asks.
[[nodiscard]] Elasticity fittedSolid(const Holder& holder);
[[nodiscard]] Elasticity fittedSolid(const Shaft& shaft);
[[nodiscard]] Elasticity fittedSolidOfWall(const Shaft& shaft);

/// The damping ratio of a bending mode for which the model assumes `assumed`. After a knock it is no more than was
/// heard, nor than the part states, and it falls where the supports have less of a share in the mode than they had.
[[nodiscard]] double dampingOf(const Holder& holder, double assumed);
[[nodiscard]] double dampingOf(const Shaft& shaft, double assumed);
[[nodiscard]] double dampingOfWall(const Shaft& shaft);

/// The spreads of the bending mode that rang, which grow as the part departs from its knock. Of the spreads that the
/// project has, the knock replaces those of the usual estimate, and leaves any that the user has chosen.
[[nodiscard]] Uncertainty spreadAfterKnock(const Holder& holder, Uncertainty given);
[[nodiscard]] Uncertainty spreadAfterKnock(const Shaft& shaft, Uncertainty given);

/// The scatter of a wall's modes, which is assumed. Without a knock, little is known of the damping of a bare one.
[[nodiscard]] Uncertainty spreadOfWall(const Shaft& shaft);

} // namespace stillcut
