// The rows of the parameter table for heads of several cutters, and for test cuts.

#include "core/schema/parameter_rows.h"

namespace stillcut {

template <>
std::span<const Field<Cutter>> fieldsOf()
{
    static constexpr std::array rows{omissible<Cutter, &Cutter::position>(
        {"position_deg",
         QT_TRANSLATE_NOOP("Parameter", "Position"),
         Quantity::Angle,
         {0, 360},
         Presence::Optional,
         Control::Field,
         QT_TRANSLATE_NOOP("Parameter", "The cutter's angle round the workpiece, rising in the order in which they "
                                        "meet the surface. Leave it empty for an even spacing.")})};
    return rows;
}

const Parameter& shapeParameter()
{
    static constexpr Parameter row{
        "shape",
        QT_TRANSLATE_NOOP("Parameter", "Share of cutter"),
        Quantity::Ratio,
        {-100, 100},
        Presence::Required,
        Control::Field,
        QT_TRANSLATE_NOOP("Parameter", "How far this cutter moves in the mode, where the point that has the mode's "
                                       "stiffness moves by 1. It is negative if the cutter moves the other way.")};
    return row;
}

template <>
std::span<const Field<TestCut>> fieldsOf()
{
    static const std::array rows{
        plain<TestCut, &TestCut::rpm>(parameterOf<Operation>("speed_rpm")),
        plain<TestCut, &TestCut::depth>(parameterOf<Operation>("depth_mm")),
        omissible<TestCut, &TestCut::heardFrequency>(
            {"heard_hz",
             QT_TRANSLATE_NOOP("Parameter", "Frequency heard"),
             Quantity::Frequency,
             {0.5, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The pitch of the chatter, from a microphone or a spectrum app.")}),
        omissible<TestCut, &TestCut::roughness>(
            {"roughness_um",
             QT_TRANSLATE_NOOP("Parameter", "Roughness"),
             Quantity::Displacement,
             {0, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Of the surface that the cut left, for your records.")})};
    return rows;
}

template <>
std::span<const Choice> choicesOf<Outcome>()
{
    static constexpr std::array choices{Choice{"stable", QT_TRANSLATE_NOOP("Parameter", "stable")},
                                        Choice{"marginal", QT_TRANSLATE_NOOP("Parameter", "marginal")},
                                        Choice{"chatter", QT_TRANSLATE_NOOP("Parameter", "chatter")}};
    return choices;
}

} // namespace stillcut
