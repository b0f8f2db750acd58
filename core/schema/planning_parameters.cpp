// The rows of the parameter table for plans, programs and studies.

#include "core/schema/dialect_table.h"
#include "core/schema/parameter_rows.h"

namespace stillcut {

template <>
std::span<const Field<Planning>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Planning, &Planning::margin>(
            {"margin_percent",
             QT_TRANSLATE_NOOP("Parameter", "Margin"),
             Quantity::Percentage,
             {0, 95},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "How far a planned cut stays below the depth that chatters. Empty means 20 "
                                            "%, or for a recommendation none if a risk is given.")}),
        omissible<Planning, &Planning::risk>(
            {"risk_percent",
             QT_TRANSLATE_NOOP("Parameter", "Accepted risk"),
             Quantity::Percentage,
             {0.1, 95},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "The greatest chance of chatter that a recommended cut may have. A cut whose chance is "
                               "higher, or over 5 % if this is empty, counts as doubtful.")}),
        omissible<Planning, &Planning::testRisk>(
            {"test_risk_percent",
             QT_TRANSLATE_NOOP("Parameter", "Risk of a test"),
             Quantity::Percentage,
             {1, 50},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The greatest chance of chatter that a proposed test cut may have. A "
                                            "riskier test teaches more. Empty means 35 %.")}),
        omissible<Planning, &Planning::allowance>(
            {"allowance_mm",
             QT_TRANSLATE_NOOP("Parameter", "Allowance"),
             Quantity::Length,
             {0.01, 100},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How much the passes remove in all, in the direction of the depth. Empty plans a single pass.")}),
        omissible<Planning, &Planning::endDiameter>(
            {"to_diameter_mm",
             QT_TRANSLATE_NOOP("Parameter", "To diameter"),
             Quantity::Length,
             {0, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "Where facing or grooving ends. If it is empty, facing goes to the centre "
                                            "and grooving half way there.")}),
        omissible<Planning, &Planning::maxRpm>(
            {"max_rpm", QT_TRANSLATE_NOOP("Parameter", "Speed cap"), Quantity::SpindleSpeed, supportedRpm,
             Presence::Optional, Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The highest spindle speed of a pass. The machine's own holds as well, and "
                                            "with neither it is twice the present speed.")}),
        omissible<Planning, &Planning::maxDeflection>(
            {"max_deflection_um",
             QT_TRANSLATE_NOOP("Parameter", "Greatest deflection"),
             Quantity::Displacement,
             {0.1, 1e6},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "How far the cutting force may push tool and workpiece apart. Empty means 250 µm.")}),
        omissible<Planning, &Planning::diameterTolerance>(
            {"diameter_tolerance_um",
             QT_TRANSLATE_NOOP("Parameter", "Diameter tolerance"),
             Quantity::Displacement,
             {0.1, 1e6},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How far that deflection may change the diameter, anywhere along a pass. Empty sets no limit.")}),
        omissible<Planning, &Planning::boreLength>(
            {"bore_length_mm",
             QT_TRANSLATE_NOOP("Parameter", "Length of the bore"),
             Quantity::Length,
             {0.1, 2e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "How far the bar must reach into the workpiece. Empty means as far as bar and workpiece allow.")}),
    };
    return rows;
}

template <>
std::span<const Field<Study>> fieldsOf()
{
    static constexpr std::array rows{
        Field<Study>{{"revolutions",
                      QT_TRANSLATE_NOOP("Parameter", "Revolutions"),
                      Quantity::Ratio,
                      {1, 1e7},
                      Presence::Optional,
                      Control::Field,
                      QT_TRANSLATE_NOOP("Parameter",
                                        "The length of the time response. If it is empty, the program chooses one.")},
                     [](const Study& study) { return study.revolutions.value_or(0); },
                     [](Study& study, double count) { study.revolutions = std::round(count); },
                     [](const Study& study) { return study.revolutions.has_value(); },
                     [](Study& study) { study.revolutions.reset(); }},
        plain<Study, &Study::kick>(
            {"kick_mm",
             QT_TRANSLATE_NOOP("Parameter", "Kick"),
             Quantity::Length,
             {1e-6, 10},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "How far the tool is displaced at the start of the nonlinear model's run.")}),
    };
    return rows;
}

template <>
std::span<const Choice> choicesOf<Dialect>()
{
    static const std::vector<Choice> choices = [] {
        std::vector<Choice> all;
        for (DialectTraits row; (row = traitsOf(static_cast<Dialect>(all.size()))).key != nullptr;) {
            all.push_back({row.key, row.name});
        }
        return all;
    }();
    return choices;
}

template <>
std::span<const Choice> choicesOf<SpeedMode>()
{
    static constexpr std::array choices{
        Choice{"rpm", QT_TRANSLATE_NOOP("Parameter", "Constant rpm")},
        Choice{"surface_speed", QT_TRANSLATE_NOOP("Parameter", "Constant surface speed")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<UnitSystem>()
{
    static constexpr std::array choices{
        Choice{"metric", QT_TRANSLATE_NOOP("Parameter", "Metric")},
        Choice{"inch", QT_TRANSLATE_NOOP("Parameter", "Inch")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<Start>()
{
    static constexpr std::array choices{
        Choice{"feed-in", QT_TRANSLATE_NOOP("Parameter", "Feed-in")},
        Choice{"knock", QT_TRANSLATE_NOOP("Parameter", "Knock")},
    };
    return choices;
}

template <>
std::span<const Choice> choicesOf<DetunedProperty>()
{
    static constexpr std::array choices{
        Choice{"stiffness", QT_TRANSLATE_NOOP("Parameter", "Softer holder")},
        Choice{"mass", QT_TRANSLATE_NOOP("Parameter", "Added mass")},
    };
    return choices;
}

} // namespace stillcut
