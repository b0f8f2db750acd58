// The rows of the parameter table for the nonlinear model.

#include "core/schema/parameter_rows.h"

namespace stillcut {

template <>
std::span<const Field<NonlinearLaw>> fieldsOf()
{
    static constexpr std::array rows{
        plain<NonlinearLaw, &NonlinearLaw::rake>(
            {"rake_deg",
             QT_TRANSLATE_NOOP("Parameter", "Rake angle"),
             Quantity::Angle,
             {-60, 80},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Of the face on which the chip runs, from the insert's data sheet and the tilt of its holder.")}),
        plain<NonlinearLaw, &NonlinearLaw::shear>(
            {"shear_deg",
             QT_TRANSLATE_NOOP("Parameter", "Shear angle"),
             Quantity::Angle,
             {1, 89},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Of steady cutting. Its tangent is r cos α / (1 − r sin α), with α the "
                                            "rake angle and r the feed over the measured chip thickness.")}),
        plain<NonlinearLaw, &NonlinearLaw::clearance>(
            {"clearance_deg",
             QT_TRANSLATE_NOOP("Parameter", "Clearance angle"),
             Quantity::Angle,
             {0.1, 45},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Between the flank and the cut surface. Wear makes it smaller than the data sheet says.")}),
        plain<NonlinearLaw, &NonlinearLaw::shearStrength>(
            {"shear_strength_n_per_mm2",
             QT_TRANSLATE_NOOP("Parameter", "Shear strength"),
             Quantity::Pressure,
             {1, 1e4},
             Presence::Required,
             Control::Slider,
             QT_TRANSLATE_NOOP("Parameter", "Of the material in the shear plane: about 400 to 800 N/mm² for steel.")}),
        plain<NonlinearLaw, &NonlinearLaw::friction>(
            {"friction",
             QT_TRANSLATE_NOOP("Parameter", "Friction"),
             Quantity::Ratio,
             {0, 5},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Coefficient between chip and rake face, extrapolated to rest. It is the "
                                            "tangent of the friction angle in a force test.")}),
        plain<NonlinearLaw, &NonlinearLaw::frictionDecay>(
            {"friction_decay_s_per_m",
             QT_TRANSLATE_NOOP("Parameter", "Friction decay"),
             Quantity::Slowness,
             {0, 10},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The friction falls exponentially with the chip speed, at this rate. It "
                                            "comes from force tests at two speeds.")}),
        plain<NonlinearLaw, &NonlinearLaw::flankFactorX>(
            {"flank_factor_x",
             QT_TRANSLATE_NOOP("Parameter", "Flank factor x"),
             Quantity::Ratio,
             {0, 100},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "How much damping the flank adds along the normal as it meets the wave, in "
                                            "units of the damping of the structure. It is fitted to test cuts.")}),
        plain<NonlinearLaw, &NonlinearLaw::flankFactorY>(
            {"flank_factor_y",
             QT_TRANSLATE_NOOP("Parameter", "Flank factor y"),
             Quantity::Ratio,
             {0, 100},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The same along the cutting direction.")}),
        plain<NonlinearLaw, &NonlinearLaw::ploughing>(
            {"ploughing_n_per_mm3",
             QT_TRANSLATE_NOOP("Parameter", "Ploughing"),
             Quantity::ForcePerVolume,
             {0, 1e8},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Force per volume of work pressed under the rounded edge: about 400,000 N/mm³ for steel.")}),
        plain<NonlinearLaw, &NonlinearLaw::ploughingFriction>(
            {"ploughing_friction",
             QT_TRANSLATE_NOOP("Parameter", "Ploughing friction"),
             Quantity::Ratio,
             {0, 5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Coefficient between the edge and the pressed material, about 0.3.")}),
        plain<NonlinearLaw, &NonlinearLaw::penetration>(
            {"penetration_mm",
             QT_TRANSLATE_NOOP("Parameter", "Penetration"),
             Quantity::Length,
             {0, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "Depth of the layer that is pressed under the edge, a fraction of the edge radius.")}),
    };
    return rows;
}

template <>
std::span<const Choice> choicesOf<OutOfCut>()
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
