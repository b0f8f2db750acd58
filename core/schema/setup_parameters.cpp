// The rows of the parameter table for tool geometry, materials and estimates.

#include "core/schema/parameter_rows.h"

namespace stillcut {

template <>
std::span<const Field<ToolGeometry>> fieldsOf()
{
    static constexpr std::array rows{
        plain<ToolGeometry, &ToolGeometry::enteringAngle>(
            {"entering_angle_deg",
             QT_TRANSLATE_NOOP("Parameter", "Entering angle"),
             Quantity::Angle,
             {10, 135},
             Presence::Optional,
             Control::Slider,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Between the main edge and the feed, from the code of the holder. It is 90° less the lead angle.")}),
        plain<ToolGeometry, &ToolGeometry::noseRadius>(
            {"nose_radius_mm",
             QT_TRANSLATE_NOOP("Parameter", "Nose radius"),
             Quantity::Length,
             {0, 50},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "From the code of the insert: in CNMG 120408 the last two digits mean 0.8 mm.")}),
    };
    return rows;
}

template <>
std::span<const Field<Kienzle>> fieldsOf()
{
    static constexpr std::array rows{
        plain<Kienzle, &Kienzle::cutting>(
            {"kc_n_per_mm2",
             QT_TRANSLATE_NOOP("Parameter", "Cutting force kc1.1"),
             Quantity::Pressure,
             {1, 1e5},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "The specific cutting force for a chip of 1 mm by 1 mm. Handbooks differ by 30 to 50 %.")}),
        plain<Kienzle, &Kienzle::cuttingExponent>(
            {"mc",
             QT_TRANSLATE_NOOP("Parameter", "Exponent mc"),
             Quantity::Ratio,
             {0, 0.95},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How the specific force rises as the chip thins. It stands beside that force in the handbook.")}),
        omissible<Kienzle, &Kienzle::feed>(
            {"kf_n_per_mm2",
             QT_TRANSLATE_NOOP("Parameter", "Feed force kf1.1"),
             Quantity::Pressure,
             {1, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter", "The same for the feed force. If it is left empty, the force angle is a cautious 68°.")}),
        plain<Kienzle, &Kienzle::feedExponent>(
            {"mf",
             QT_TRANSLATE_NOOP("Parameter", "Exponent mf"),
             Quantity::Ratio,
             {0, 0.95},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How the specific force rises as the chip thins. It stands beside that force in the handbook.")}),
    };
    return rows;
}

template <>
std::span<const Field<Clamp>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Clamp, &Clamp::stiffness>(
            {"clamp_stiffness_n_per_um",
             QT_TRANSLATE_NOOP("Parameter", "Clamp stiffness"),
             Quantity::Stiffness,
             {0.01, 1e6},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Sideways, at the clamp: a known force over what a dial gauge shows there. Empty means rigid.")}),
        omissible<Clamp, &Clamp::tiltStiffness>(
            {"clamp_tilt_knm_per_rad",
             QT_TRANSLATE_NOOP("Parameter", "Clamp tilt"),
             Quantity::TiltStiffness,
             {0.01, 1e7},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Moment per angle by which the clamp gives. Choose it so that the "
                                            "stiffness at the far end matches a dial gauge. Empty means rigid.")}),
    };
    return rows;
}

template <>
std::span<const Field<Holder>> fieldsOf()
{
    static constexpr std::array rows{
        plain<Holder, &Holder::size>(
            {"size_mm",
             QT_TRANSLATE_NOOP("Parameter", "Diameter or side"),
             Quantity::Length,
             {1, 500},
             Presence::Required,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Of the cross-section, from the code of the holder.")}),
        plain<Holder, &Holder::overhang>(
            {"overhang_mm",
             QT_TRANSLATE_NOOP("Parameter", "Overhang"),
             Quantity::Length,
             {2, 5000},
             Presence::Required,
             Control::Slider,
             QT_TRANSLATE_NOOP("Parameter",
                               "From the face of the clamp to the cutting edge. The stiffness falls with its cube.")}),
        plain<Holder, &Holder::bore>(
            {"bore_mm",
             QT_TRANSLATE_NOOP("Parameter", "Bore"),
             Quantity::Length,
             {0, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The diameter of a hole along it, or 0 if it is solid.")}),
        plain<Holder, &Holder::dampingRatio>(
            {"damping_ratio",
             QT_TRANSLATE_NOOP("Parameter", "Damping ratio"),
             Quantity::Ratio,
             {1e-4, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Nothing but a tap test gives it. Clamped steel has 0.01 to 0.04, and the "
                                            "limit is in proportion to it.")}),
    };
    return rows;
}

template <>
std::span<const Field<ShaftStep>> fieldsOf()
{
    static constexpr std::array rows{
        plain<ShaftStep, &ShaftStep::length>({"length_mm",
                                              QT_TRANSLATE_NOOP("Parameter", "Length"),
                                              Quantity::Length,
                                              {1, 2e4},
                                              Presence::Required,
                                              Control::Slider,
                                              QT_TRANSLATE_NOOP("Parameter", "Of this step, outside the jaws.")}),
        plain<ShaftStep, &ShaftStep::diameter>({"diameter_mm",
                                                QT_TRANSLATE_NOOP("Parameter", "Diameter"),
                                                Quantity::Length,
                                                {0.5, 1e4},
                                                Presence::Required,
                                                Control::Field,
                                                QT_TRANSLATE_NOOP("Parameter", "Of this step, before the cut.")}),
        plain<ShaftStep, &ShaftStep::bore>(
            {"bore_mm",
             QT_TRANSLATE_NOOP("Parameter", "Bore"),
             Quantity::Length,
             {0, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The diameter of a hole along it, or 0 if it is solid.")}),
    };
    return rows;
}

template <>
std::span<const Field<Shaft>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Shaft, &Shaft::position>(
            {"position_mm",
             QT_TRANSLATE_NOOP("Parameter", "Cut at"),
             Quantity::Length,
             {0, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter", "From the headstock. If it is left empty, the cut is where the workpiece yields most.")}),
        plain<Shaft, &Shaft::dampingRatio>(
            {"damping_ratio",
             QT_TRANSLATE_NOOP("Parameter", "Damping ratio"),
             Quantity::Ratio,
             {1e-4, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Nothing but a tap test gives it. Clamped steel has 0.01 to 0.04, and the "
                                            "limit is in proportion to it.")}),
        omissible<Shaft, &Shaft::tailstockStiffness>(
            {"tailstock_stiffness_n_per_um",
             QT_TRANSLATE_NOOP("Parameter", "Tailstock stiffness"),
             Quantity::Stiffness,
             {0.01, 1e6},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "Sideways, at the centre. A live centre has about 20 to 60 N/µm. Empty means rigid.")}),
    };
    return rows;
}

template <>
std::span<const Choice> choicesOf<MachineAxis>()
{
    static constexpr std::array choices{
        Choice{"radial", QT_TRANSLATE_NOOP("Parameter", "Radial")},
        Choice{"axial", QT_TRANSLATE_NOOP("Parameter", "Axial")},
        Choice{"tangential", QT_TRANSLATE_NOOP("Parameter", "Tangential")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<OperationKind>()
{
    static constexpr std::array choices{
        Choice{"turning", QT_TRANSLATE_NOOP("Parameter", "Turning")},
        Choice{"boring", QT_TRANSLATE_NOOP("Parameter", "Boring")},
        Choice{"facing", QT_TRANSLATE_NOOP("Parameter", "Facing")},
        Choice{"grooving", QT_TRANSLATE_NOOP("Parameter", "Grooving")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<Solid>()
{
    static constexpr std::array choices{
        Choice{"steel", QT_TRANSLATE_NOOP("Parameter", "Steel")},
        Choice{"heavy_metal", QT_TRANSLATE_NOOP("Parameter", "Heavy metal")},
        Choice{"carbide", QT_TRANSLATE_NOOP("Parameter", "Carbide")},
        Choice{"cast_iron", QT_TRANSLATE_NOOP("Parameter", "Cast iron")},
        Choice{"aluminium", QT_TRANSLATE_NOOP("Parameter", "Aluminium")},
        Choice{"brass", QT_TRANSLATE_NOOP("Parameter", "Brass")},
        Choice{"titanium", QT_TRANSLATE_NOOP("Parameter", "Titanium")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<HolderKind>()
{
    static constexpr std::array choices{
        Choice{"boring_bar", QT_TRANSLATE_NOOP("Parameter", "Boring bar")},
        Choice{"shank", QT_TRANSLATE_NOOP("Parameter", "Tool shank")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<CrossSection>()
{
    static constexpr std::array choices{
        Choice{"round", QT_TRANSLATE_NOOP("Parameter", "Round")},
        Choice{"square", QT_TRANSLATE_NOOP("Parameter", "Square")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<Support>()
{
    static constexpr std::array choices{
        Choice{"chuck", QT_TRANSLATE_NOOP("Parameter", "In the chuck")},
        Choice{"tailstock", QT_TRANSLATE_NOOP("Parameter", "With tailstock")},
        Choice{"centres", QT_TRANSLATE_NOOP("Parameter", "Between centres")},
    };
    return choices;
}

std::span<const Material> materials()
{
    static constexpr std::array<Material, 10> list{{
        {{"S235JR", "S235JR"}, {1780e6, 0.17}, Solid::Steel},
        {{"C45E", "C45E"}, {2200e6, 0.14, 370e6, 0.73}, Solid::Steel},
        {{"16MnCr5", "16MnCr5"}, {2100e6, 0.26, 390e6, 0.70}, Solid::Steel},
        {{"42CrMo4", "42CrMo4"}, {2500e6, 0.26, 340e6, 0.67}, Solid::Steel},
        {{"X5CrNi18-10", "X5CrNi18-10"}, {2350e6, 0.21}, Solid::Steel},
        {{"GJL-250", "GJL-250"}, {1160e6, 0.26, 250e6, 0.70}, Solid::CastIron},
        {{"aluminium", QT_TRANSLATE_NOOP("Parameter", "Aluminium alloys")}, {470e6, 0.27}, Solid::Aluminium},
        {{"CuZn39Pb2", "CuZn39Pb2"}, {780e6, 0.18}, Solid::Brass},
        {{"Ti-6Al-4V", "Ti-6Al-4V"}, {1370e6, 0.21}, Solid::Titanium},
        {{"nickel", QT_TRANSLATE_NOOP("Parameter", "Nickel alloys over 30 HRC")}, {3200e6, 0.24}, Solid::Steel},
    }};
    return list;
}

} // namespace stillcut
