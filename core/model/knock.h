#pragma once

// A knock on a holder or a workpiece. It gives the frequency and the damping, and the dimensions give the mass.

#include "core/model/vector3.h"

#include <memory>
#include <optional>

namespace stillcut {

/// The ring that was heard.
struct Knock {
    double frequency = 0;
    double dampingRatio = 0;
    std::optional<double> length; ///< The overhang of the holder or the length of the workpiece at that time.
    double dampingSpread = usualSpread;
    /// The modal stiffness, which only a tap test gives. The holder then yields only in the direction of that test, as
    /// a mode with this angle or axis does, so that it agrees with the measurement that it stands in for.
    std::optional<double> stiffness;
    double angle = 0;
    std::optional<MachineAxis> axis;

    /// The spread of the damping after a clean recording.
    static constexpr double usualSpread = 0.25;
    static constexpr double mostDamping = 0.3;

    bool operator==(const Knock&) const = default;
};

/// What makes the model of a part ring as the part did. The first three members are factors.
struct KnockFit {
    double supports = 1;       ///< It scales the stiffnesses of the clamp, the tailstock and a steady rest.
    double frequency = 1;      ///< It scales all frequencies at a fixed mass, where the supports cannot do so.
    double stiffness = 1;      ///< It scales stiffness and mass alike.
    double assumedDamping = 0; ///< The damping ratio that the model assumes for the first bending mode.
    bool isOfWall = false;     ///< A wall or a disc rang, so the knock says nothing of the bending.
};

/// A knock with the part as it was then, which later edits leave alone. The fit follows from these two.
template <class Part>
struct KnockOn {
    Knock ring;
    std::shared_ptr<const Part> part;
    KnockFit fit;

    bool operator==(const KnockOn& other) const { return ring == other.ring && *part == *other.part; }
};

} // namespace stillcut
