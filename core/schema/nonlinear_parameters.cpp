// The rows of the parameter table for the nonlinear model.

#include "core/schema/parameter_rows.h"

namespace stillcut {

std::span<const Field<NonlinearLaw>> rowsFor(Tag<NonlinearLaw> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&NonlinearLaw::rake>(requiredInput(
            "rake_deg", Quantity::Angle, {-60, 80}, QT_TRANSLATE_NOOP("Parameter", "Rake angle"),
            QT_TRANSLATE_NOOP(
                "Parameter",
                "Of the face on which the chip runs, from the insert's data sheet and the tilt of its holder."))),
        rowOf<&NonlinearLaw::shear>(requiredInput(
            "shear_deg", Quantity::Angle, {1, 89}, QT_TRANSLATE_NOOP("Parameter", "Shear angle"),
            QT_TRANSLATE_NOOP("Parameter", "Of steady cutting. Its tangent is r cos α / (1 − r sin α), with α the "
                                           "rake angle and r the feed over the measured chip thickness."))),
        rowOf<&NonlinearLaw::clearance>(requiredInput(
            "clearance_deg", Quantity::Angle, {0.1, 45}, QT_TRANSLATE_NOOP("Parameter", "Clearance angle"),
            QT_TRANSLATE_NOOP(
                "Parameter",
                "Between the flank and the cut surface. Wear makes it smaller than the data sheet says."))),
        rowOf<&NonlinearLaw::shearStrength>(requiredInput(
            "shear_strength_n_per_mm2", Quantity::Pressure, {1, 1e4}, QT_TRANSLATE_NOOP("Parameter", "Shear strength"),
            QT_TRANSLATE_NOOP("Parameter", "Of the material in the shear plane: about 400 to 800 N/mm² for steel."),
            Control::Slider)),
        rowOf<&NonlinearLaw::friction>(requiredInput(
            "friction", Quantity::Ratio, {0, 5}, QT_TRANSLATE_NOOP("Parameter", "Friction"),
            QT_TRANSLATE_NOOP("Parameter", "Coefficient between chip and rake face, extrapolated to rest. It is the "
                                           "tangent of the friction angle in a force test."))),
        rowOf<&NonlinearLaw::frictionDecay>(optionalInput(
            "friction_decay_s_per_m", Quantity::Slowness, {0, 10}, QT_TRANSLATE_NOOP("Parameter", "Friction decay"),
            QT_TRANSLATE_NOOP("Parameter", "The friction falls exponentially with the chip speed, at this rate. It "
                                           "comes from force tests at two speeds."))),
        rowOf<&NonlinearLaw::flankFactorX>(optionalInput(
            "flank_factor_x", Quantity::Ratio, {0, 100}, QT_TRANSLATE_NOOP("Parameter", "Flank factor x"),
            QT_TRANSLATE_NOOP("Parameter", "How much damping the flank adds along the normal as it meets the wave, in "
                                           "units of the damping of the structure. It is fitted to test cuts."))),
        rowOf<&NonlinearLaw::flankFactorY>(
            optionalInput("flank_factor_y", Quantity::Ratio, {0, 100}, QT_TRANSLATE_NOOP("Parameter", "Flank factor y"),
                          QT_TRANSLATE_NOOP("Parameter", "The same along the cutting direction."))),
        rowOf<&NonlinearLaw::ploughing>(optionalInput(
            "ploughing_n_per_mm3", Quantity::ForcePerVolume, {0, 1e8}, QT_TRANSLATE_NOOP("Parameter", "Ploughing"),
            QT_TRANSLATE_NOOP(
                "Parameter",
                "Force per volume of work pressed under the rounded edge: about 400,000 N/mm³ for steel."))),
        rowOf<&NonlinearLaw::ploughingFriction>(optionalInput(
            "ploughing_friction", Quantity::Ratio, {0, 5}, QT_TRANSLATE_NOOP("Parameter", "Ploughing friction"),
            QT_TRANSLATE_NOOP("Parameter", "Coefficient between the edge and the pressed material, about 0.3."))),
        rowOf<&NonlinearLaw::penetration>(optionalInput(
            "penetration_mm", Quantity::Length, {0, 1}, QT_TRANSLATE_NOOP("Parameter", "Penetration"),
            QT_TRANSLATE_NOOP("Parameter",
                              "Depth of the layer that is pressed under the edge, a fraction of the edge radius."))),
    };
    return rows;
}

std::span<const Choice> rowsFor(Tag<OutOfCut> /*type*/)
{
    static constexpr std::array choices{
        Choice{"released", QT_TRANSLATE_NOOP("Parameter", "Load released")},
        Choice{"published", QT_TRANSLATE_NOOP("Parameter", "As published")},
    };
    return choices;
}

std::span<const Switch<Effects>> effectSwitches()
{
    static constexpr std::array<Switch<Effects>, 8> rows{{
        {{"shear_angle", QT_TRANSLATE_NOOP("Parameter", "Varying shear angle")}, &Effects::shearAngle},
        {{"rake_angle", QT_TRANSLATE_NOOP("Parameter", "Varying rake angle")}, &Effects::rakeAngle},
        {{"friction_decay", QT_TRANSLATE_NOOP("Parameter", "Friction falls with speed")}, &Effects::frictionDecay},
        {{"flank_damping", QT_TRANSLATE_NOOP("Parameter", "Flank damping")}, &Effects::flankDamping},
        {{"ploughing", QT_TRANSLATE_NOOP("Parameter", "Ploughing")}, &Effects::ploughing},
        {{"leaving_cut", QT_TRANSLATE_NOOP("Parameter", "Tool can leave the cut")}, &Effects::leavingCut},
        {{"multiple_regeneration", QT_TRANSLATE_NOOP("Parameter", "Multiple regeneration")},
         &Effects::multipleRegeneration},
        {{"time_shift", QT_TRANSLATE_NOOP("Parameter", "Time shift")}, &Effects::timeShift},
    }};
    return rows;
}

} // namespace stillcut
