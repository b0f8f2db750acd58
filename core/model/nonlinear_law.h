#pragma once

namespace stillcut {

/// The choice of which forces act on a tool that has left the cut.
enum class OutOfCut {
    Released,  ///< The steady load is gone and the flank is free.
    Published, ///< The steady load and the flank's damping both stay, as in Chandiramani and Pothala's paper.
};

/// The effects of the nonlinear model, each of which can be switched off by itself.
struct Effects {
    bool shearAngle = true;
    bool rakeAngle = true; ///< The rake angle varies, and the direction of the forces with it.
    bool frictionDecay = true;
    bool flankDamping = true;
    bool ploughing = true;
    bool leavingCut = true;
    bool multipleRegeneration = true;
    bool timeShift = true;

    bool operator==(const Effects&) const = default;
};

/// The sets of effects in Chandiramani and Pothala's paper: A is Merchant's force alone, B adds flank damping, and C
/// has everything.
enum class Preset { A, B, C };

[[nodiscard]] inline Effects effectsOf(Preset preset)
{
    return {
        .frictionDecay = preset == Preset::C, .flankDamping = preset != Preset::A, .ploughing = preset == Preset::C};
}

/// The orthogonal cut of Chandiramani and Pothala. The angles are those of steady cutting.
struct NonlinearLaw {
    double rake = 0;
    double shear = 0;
    double clearance = 0;
    double shearStrength = 0;
    double friction = 0;      ///< The coefficient of friction between chip and rake face, at rest.
    double frictionDecay = 0; ///< The friction falls as e^(−decay · chip speed).
    double flankFactorX = 0;
    double flankFactorY = 0;
    double ploughing = 0; ///< The ploughing force per volume of material pressed under the edge.
    double ploughingFriction = 0;
    double penetration = 0;
    OutOfCut outOfCut = OutOfCut::Released;
    Effects effects;

    bool operator==(const NonlinearLaw&) const = default;
};

} // namespace stillcut
