#include "core/simulation/nonlinear/force.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The cosine of an angle times the length of the number that holds it, which must not come near zero.
double denominator(Complex angle, Breakdown::Cause cause)
{
    if (!(angle.real() * std::abs(angle.real()) > 1e-4 * std::norm(angle))) {
        throw Breakdown(cause);
    }
    return angle.real();
}

} // namespace

std::optional<NonlinearModel> NonlinearModel::of(const Project& project)
{
    if (!project.nonlinear || project.tool || project.isEstimated() || project.cutters.size() != 1 ||
        project.cutters.front().measured || !project.sharedModes.empty()) {
        return std::nullopt;
    }
    std::optional<Mode> x;
    std::optional<Mode> y;
    for (const Mode& mode : project.cutters.front().modes) {
        std::optional<Mode>& place = std::abs(std::sin(mode.angle)) < 0.5 ? x : y;
        if (place || mode.hasAxes() || std::abs(std::sin(2 * mode.angle)) > 1e-9) {
            return std::nullopt;
        }
        place = mode;
    }
    if (!x) {
        return std::nullopt;
    }
    const Operation& cut = project.operation;
    return NonlinearModel{*project.nonlinear, *x, y, cut.depth, cut.feed, cut.rpm, project.workpiece.diameter};
}

NonlinearLaw startingLaw(const CuttingLaw& linear)
{

    // The resultant leans from the cutting direction by λ − α. Where no real cut leans so far, the part of the force
    // along the normal is matched.
    const double asked = pi / 2 - linear.forceAngle;
    const double lean = std::abs(asked) <= 40 * degree ? asked : std::copysign(25 * degree, asked);
    const double resultant = linear.coefficient * (lean == asked ? 1 : std::sin(asked) / std::sin(lean));
    const double shear = pi / 4 - lean / 2;
    return {.rake = std::atan(0.6) - lean,
            .shear = shear,
            .clearance = 7 * degree,
            .shearStrength = std::clamp(resultant * std::sin(shear) * std::cos(shear + lean), 1e6, 1e10),
            .friction = 0.6,
            .flankFactorX = 1.464,
            .flankFactorY = 5.564,
            .ploughing = 4.1e14,
            .ploughingFriction = 0.3,
            .penetration = 4.6e-6};
}

NonlinearForce::NonlinearForce(const NonlinearModel& model)
    : m_law(model.law), m_width(model.width), m_speed(model.speed()), m_shear(std::polar(1.0, m_law.shear)),
      m_rake(std::polar(1.0, m_law.rake)), m_clearanceSlope(std::tan(m_law.clearance))
{
    m_steady = inCut(model.feed, 0, {}).excess;
}

PlaneVector NonlinearForce::flankShare(PlaneVector velocity) const
{
    if (!m_law.effects.flankDamping || velocity.x >= 0) {
        return {};
    }
    const double tilt = std::atan(velocity.x / (m_speed + velocity.y));
    const double share = -tilt / std::max(m_law.clearance + tilt, 0.01 * m_law.clearance);
    return {m_law.flankFactorX * share, m_law.flankFactorY * share};
}

NonlinearForce::Load NonlinearForce::inCut(double chip, double surfaceSlope, PlaneVector velocity) const
{
    const Effects& effects = m_law.effects;
    const double along = m_speed + velocity.y;
    // Each angle is the argument of a number. Their lengths cancel, so none is scaled to 1.
    const Complex tilt(along, velocity.x); // η
    const Complex plane = effects.shearAngle ? m_shear * Complex(1, surfaceSlope) : m_shear;
    const Complex shear = effects.shearAngle ? plane * std::conj(tilt) : plane;

    double friction = m_law.friction;
    if (effects.frictionDecay && m_law.frictionDecay != 0) {
        const double chipSpeed = (along * plane.imag() - velocity.x * plane.real()) /
                                 denominator(plane * std::conj(m_rake), Breakdown::Cause::ChipAngle);
        friction *= std::exp(-m_law.frictionDecay * chipSpeed);
    }
    const Complex direction = Complex(1, friction) * std::conj(m_rake);
    const Complex lean = effects.rakeAngle ? direction * tilt : direction; // λ − α
    const double stretch = effects.rakeAngle ? magnitude(tilt) : 1;
    const double resultant = m_width * chip * m_law.shearStrength * std::norm(shear) * stretch /
                             (denominator({shear.imag(), shear.real()}, Breakdown::Cause::ShearAngle) *
                              denominator(shear * lean, Breakdown::Cause::MerchantAngle));
    const Complex force = resultant * direction; // −F_y + i F_x

    double ploughing = 0;
    if (ploughingMargin(velocity.x) > 0) {
        const double reach = m_speed / (m_speed * m_clearanceSlope + velocity.x);
        ploughing = m_law.ploughing * m_width * m_law.penetration * m_law.penetration *
                    (reach - reach * reach * m_clearanceSlope / 2);
    }
    return {{force.imag() + ploughing - m_steady.x, -force.real() - m_law.ploughingFriction * ploughing - m_steady.y},
            flankShare(velocity),
            ploughing};
}

NonlinearForce::Load NonlinearForce::outOfCut(PlaneVector velocity) const
{
    return m_law.outOfCut == OutOfCut::Published ? Load{{}, flankShare(velocity)}
                                                 : Load{{-m_steady.x, -m_steady.y}, {}};
}

} // namespace stillcut
