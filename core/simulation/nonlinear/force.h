#pragma once

// Equations 1 to 7 of Chandiramani and Pothala. x leads away from the work and y along the cut.

#include "core/model/project.h"

#include <exception>

namespace stillcut {

/// Thrown where the model has no answer.
struct Breakdown : std::exception {
    enum class Cause {
        ShearAngle,    ///< sin φ has reached zero.
        MerchantAngle, ///< cos(φ + λ − α) has reached zero.
        ChipAngle,     ///< cos(φ − α) has reached zero.
        Overtaken,     ///< The tool swings back as fast as the work moves.
        Diverged,
    };

    explicit Breakdown(Cause why) : cause(why) {}
    [[nodiscard]] const char* what() const noexcept override { return "the cutting model broke down"; }

    Cause cause;
};

struct PlaneVector {
    double x = 0;
    double y = 0;
};

/// One cut, with all that the nonlinear model needs.
struct NonlinearModel {
    NonlinearLaw law;
    Mode x;
    std::optional<Mode> y; ///< Without it the tool is rigid along the cut.
    double width = 0;
    double feed = 0;
    double rpm = 0;
    double diameter = 0;

    /// The model of a project, or nothing unless it has nonlinear data and one cutter, with one mode at 0° and at most
    /// one at 90°.
    [[nodiscard]] static std::optional<NonlinearModel> of(const Project& project);

    [[nodiscard]] double period() const { return SpindleSpeed{rpm}.period(); }
    [[nodiscard]] double speed() const { return SpindleSpeed{rpm}.cuttingSpeed(diameter); }
    bool operator==(const NonlinearModel&) const = default;
};

/// Data whose steady cut has the force of the linear law, with the paper's values for the flank.
[[nodiscard]] NonlinearLaw startingLaw(const CuttingLaw& linear);

class NonlinearForce {
public:
    struct Load {
        PlaneVector excess;     ///< Over the force of steady cutting, without the flank's damping.
        PlaneVector flankShare; ///< The flank adds this many times the structure's damping.
        double ploughing = 0;   ///< The whole ploughing force along x.
    };

    /// Throws Breakdown if not even the steady cut exists.
    explicit NonlinearForce(const NonlinearModel& model);

    /// `surfaceSlope` is that of the surface being removed. Throws Breakdown.
    [[nodiscard]] Load inCut(double chip, double surfaceSlope, PlaneVector velocity) const;
    [[nodiscard]] Load outOfCut(PlaneVector velocity) const;
    /// This is positive where the volume pressed under the edge is, at this ẋ.
    [[nodiscard]] double ploughingMargin(double velocity) const
    {
        return m_law.effects.ploughing ? velocity + m_speed * m_clearanceSlope / 2 : -infinity;
    }

private:
    [[nodiscard]] PlaneVector flankShare(PlaneVector velocity) const;

    NonlinearLaw m_law;
    double m_width;
    double m_speed;
    Complex m_shear; ///< Angles are held as e^(i·angle), which spares every sine and cosine.
    Complex m_rake;
    double m_clearanceSlope;
    PlaneVector m_steady;
};

} // namespace stillcut
