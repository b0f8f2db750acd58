// The rows of the parameter table for tool geometry, force laws and estimates.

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
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Of the cross-section, from the code of the holder. For a parting blade it is the height.")}),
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
        omissible<Holder, &Holder::tipOffset>(
            {"tip_offset_mm",
             QT_TRANSLATE_NOOP("Parameter", "Tip offset"),
             Quantity::Length,
             {0, 1000},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "From the axis of the holder to the cutting edge: f in the catalogue of a bar. Empty "
                               "means 0.65 of the size for a bar, 0.5 for a shank and 0.3 for a blade.")}),
        plain<Holder, &Holder::thickness>(
            {"thickness_mm",
             QT_TRANSLATE_NOOP("Parameter", "Blade thickness"),
             Quantity::Length,
             {0.3, 50},
             Presence::Optional,
             Control::Advanced,
             QT_TRANSLATE_NOOP("Parameter", "Of a parting blade, which is about 80 % of the width of its insert.")}),
    };
    return rows;
}

template <>
std::span<const Field<Absorber>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Absorber, &Absorber::mass>(
            {"mass_kg",
             QT_TRANSLATE_NOOP("Parameter", "Absorber mass"),
             Quantity::Mass,
             {1e-4, 1000},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Of the slug in the head of the bar. Empty means heavy metal, half as "
                                            "thick as the bar and two diameters long.")}),
        omissible<Absorber, &Absorber::frequency>(
            {"frequency_hz",
             QT_TRANSLATE_NOOP("Parameter", "Tuned to"),
             Quantity::Frequency,
             {0.5, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "The natural frequency of the slug on its mount. Empty means that it is tuned to this overhang.")}),
        omissible<Absorber, &Absorber::dampingRatio>(
            {"damping_ratio",
             QT_TRANSLATE_NOOP("Parameter", "Absorber damping"),
             Quantity::Ratio,
             {1e-3, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "The damping ratio of the slug on its mount. Empty means the best one for its mass.")}),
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
        omissible<Shaft, &Shaft::steadyRest>(
            {"steady_rest_mm",
             QT_TRANSLATE_NOOP("Parameter", "Steady rest at"),
             Quantity::Length,
             {0, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "From the headstock. Empty means that there is none.")}),
        omissible<Shaft, &Shaft::followRest>(
            {"follow_rest_mm",
             QT_TRANSLATE_NOOP("Parameter", "Follow rest"),
             Quantity::Length,
             {0, 1000},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How far its jaws trail the tool, on the turned surface. Empty means that there is none.")}),
        plain<Shaft, &Shaft::restStiffness>(
            {"rest_stiffness_n_per_um",
             QT_TRANSLATE_NOOP("Parameter", "Rest stiffness"),
             Quantity::Stiffness,
             {0.01, 1e6},
             Presence::Optional,
             Control::Advanced,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "Sideways, at the jaws of either rest: a known force over what a dial gauge shows there.")}),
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
        Choice{"parting_blade", QT_TRANSLATE_NOOP("Parameter", "Parting blade")},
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

template <>
std::span<const Choice> choicesOf<ClampKind>()
{
    static constexpr std::array choices{
        Choice{"split_sleeve", QT_TRANSLATE_NOOP("Parameter", "Split sleeve")},
        Choice{"set_screws", QT_TRANSLATE_NOOP("Parameter", "Set screws")},
        Choice{"turret", QT_TRANSLATE_NOOP("Parameter", "Turret")},
        Choice{"tool_post", QT_TRANSLATE_NOOP("Parameter", "Quick-change post")},
        Choice{"three_jaw_chuck", QT_TRANSLATE_NOOP("Parameter", "Three-jaw chuck")},
        Choice{"collet", QT_TRANSLATE_NOOP("Parameter", "Collet")},
        Choice{"rigid", QT_TRANSLATE_NOOP("Parameter", "Rigid")},
    };
    return choices;
}

std::span<const Field<Vector3>> directionFields()
{
    constexpr auto part = [](const char* key, const char* label) {
        return Parameter{key,
                         label,
                         Quantity::Ratio,
                         {-1e6, 1e6},
                         Presence::Required,
                         Control::Field,
                         QT_TRANSLATE_NOOP("Parameter", "How far the edge moves this way in the mode, positive away "
                                                        "from the work. Only the ratios of the three parts count.")};
    };
    static constexpr std::array rows{
        plain<Vector3, &Vector3::radial>(part("radial", QT_TRANSLATE_NOOP("Parameter", "Radial"))),
        plain<Vector3, &Vector3::axial>(part("axial", QT_TRANSLATE_NOOP("Parameter", "Axial"))),
        plain<Vector3, &Vector3::tangential>(part("tangential", QT_TRANSLATE_NOOP("Parameter", "Tangential"))),
    };
    return rows;
}

} // namespace stillcut
