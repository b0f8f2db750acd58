// The rows of the parameter table for the machine, the insert and the uncertainty.

#include "core/schema/parameter_rows.h"

namespace stillcut {

template <>
std::span<const Field<Machine>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Machine, &Machine::minRpm>({"min_rpm",
                                              QT_TRANSLATE_NOOP("Parameter", "Lowest speed"),
                                              Quantity::SpindleSpeed,
                                              {0, 1e5},
                                              Presence::Optional,
                                              Control::Field,
                                              QT_TRANSLATE_NOOP("Parameter", "Of the spindle. Empty sets no limit.")}),
        omissible<Machine, &Machine::maxRpm>({"max_rpm",
                                              QT_TRANSLATE_NOOP("Parameter", "Highest speed"),
                                              Quantity::SpindleSpeed,
                                              {10, 1e5},
                                              Presence::Optional,
                                              Control::Field,
                                              QT_TRANSLATE_NOOP("Parameter", "Of the spindle. Empty sets no limit.")}),
        omissible<Machine, &Machine::workholdingRpm>(
            {"workholding_max_rpm",
             QT_TRANSLATE_NOOP("Parameter", "Chuck limit"),
             Quantity::SpindleSpeed,
             {10, 1e5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "The most that the chuck and its jaws allow with this part. Go by the lowest rating "
                               "stamped on them, and by less for a part that is heavy, long or out of balance.")}),
        omissible<Machine, &Machine::power>(
            {"power_kw",
             QT_TRANSLATE_NOOP("Parameter", "Power"),
             Quantity::Power,
             {0.001, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "What reaches the cut: about 80 % of the continuous rating of the motor. Empty sets no limit.")}),
        omissible<Machine, &Machine::torque>(
            {"torque_nm",
             QT_TRANSLATE_NOOP("Parameter", "Torque"),
             Quantity::Torque,
             {0.001, 1e7},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "At the spindle, from the manual of the machine. Empty sets no limit.")}),
        omissible<Machine, &Machine::acceleration>(
            {"acceleration_rpm_per_s",
             QT_TRANSLATE_NOOP("Parameter", "Acceleration"),
             Quantity::SpindleAcceleration,
             {1, 1e7},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "For speed variation: the top speed over the time that the spindle takes "
                                            "to reach it, with the chuck and the part. Empty sets no limit.")}),
    };
    return rows;
}

template <>
std::span<const Field<Insert>> fieldsOf()
{
    static constexpr std::array rows{
        omissible<Insert, &Insert::minCuttingSpeed>(
            {"min_speed_m_per_min",
             QT_TRANSLATE_NOOP("Parameter", "Insert from"),
             Quantity::CuttingSpeed,
             {0, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter",
                               "The lowest cutting speed on the box of the insert. Empty sets no limit.")}),
        omissible<Insert, &Insert::maxCuttingSpeed>(
            {"max_speed_m_per_min",
             QT_TRANSLATE_NOOP("Parameter", "Insert up to"),
             Quantity::CuttingSpeed,
             {0.1, 1e4},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The highest cutting speed on the box of the insert. Empty sets no limit, "
                                            "but an estimate then assumes one.")}),
        omissible<Insert, &Insert::maxDepth>(
            {"max_depth_mm",
             QT_TRANSLATE_NOOP("Parameter", "Greatest depth"),
             Quantity::Length,
             {0.001, 1000},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP(
                 "Parameter",
                 "What the insert can take, from its box. Empty sets no limit, but an estimate then assumes one.")}),
    };
    return rows;
}

template <>
std::span<const Field<Uncertainty>> fieldsOf()
{
    static constexpr std::array rows{
        plain<Uncertainty, &Uncertainty::frequency>(
            {"frequency",
             QT_TRANSLATE_NOOP("Parameter", "Of frequency"),
             Quantity::Ratio,
             {0, 0.5},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The standard deviation of its logarithm: 0.01 is about ±1 %. Reclamping a "
                                            "tool moves it that much.")}),
        plain<Uncertainty, &Uncertainty::damping>(
            {"damping",
             QT_TRANSLATE_NOOP("Parameter", "Of damping"),
             Quantity::Ratio,
             {0, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The standard deviation of its logarithm: 0.15 is about ±15 %.")}),
        plain<Uncertainty, &Uncertainty::stiffness>(
            {"stiffness",
             QT_TRANSLATE_NOOP("Parameter", "Of stiffness"),
             Quantity::Ratio,
             {0, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The standard deviation of its logarithm: 0.15 is about ±15 %.")}),
        plain<Uncertainty, &Uncertainty::coefficient>(
            {"coefficient",
             QT_TRANSLATE_NOOP("Parameter", "Of coefficient"),
             Quantity::Ratio,
             {0, 1},
             Presence::Optional,
             Control::Field,
             QT_TRANSLATE_NOOP("Parameter", "The standard deviation of its logarithm: 0.15 is about ±15 %.")}),
    };
    return rows;
}

} // namespace stillcut
