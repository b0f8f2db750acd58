#include "core/schema/parameters.h"

#include "core/schema/parameter_rows.h"
#include "core/stability/limits/limits.h"

namespace stillcut {

constexpr Parameter direction = optionalInput(
    "angle_deg", Quantity::Angle, {-180, 180}, QT_TRANSLATE_NOOP("Parameter", "Direction"),
    QT_TRANSLATE_NOOP("Parameter", "Direction of the vibration, as the hammer struck: 0° along the normal of the "
                                   "cut surface, 90° along the cutting speed."));

double Parameter::accept(double number, UnitSystem system) const
{
    const double value = number * unitOf(quantity, system).size;
    const Interval allowed = range.scaled(fileUnit());
    if (std::abs(allowed.clamp(value) - value) <= 1e-12 * std::abs(allowed.clamp(value))) {
        return allowed.clamp(value);
    }
    QString message = Text::tr("%1 is outside the allowed range, %2 to %3.")
                          .arg(plainNumber(number), formatQuantity(allowed.low, quantity, system, 4, Rounding::Up),
                               formatQuantity(allowed.high, quantity, system, 4, Rounding::Down));
    const bool isFraction = quantity == Quantity::Ratio && range.low >= 0 && range.high <= 1;
    if (isFraction && number > 1 && range.contains(number / 100)) {
        message += ' ' + Text::tr("For %1 %, give %2.").arg(plainNumber(number), plainNumber(number / 100));
    }
    throw InputError(message);
}

double Parameter::snapped(double value, double resolution, UnitSystem system) const
{
    const double unit = unitOf(quantity, system).size;
    const double stride = unit * std::min(1.0, std::pow(10, std::floor(std::log10(resolution / unit))));
    return range.scaled(fileUnit()).clamp(stride * std::round(value / stride));
}

std::span<const Field<CuttingLaw>> rowsFor(Tag<CuttingLaw> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&CuttingLaw::coefficient>(requiredInput(
            "coefficient_n_per_mm2", Quantity::Pressure, {0.1, 1e5},
            QT_TRANSLATE_NOOP("Parameter", "Force coefficient"),
            QT_TRANSLATE_NOOP("Parameter", "Cutting force per chip area. Take it from a dynamometer test or the insert "
                                           "maker's tables: about 2,000 N/mm² for steel and 700 for aluminium."),
            Control::Slider)),
        rowOf<&CuttingLaw::forceAngle>(optionalInput(
            "force_angle_deg", Quantity::Angle, {0, 180}, QT_TRANSLATE_NOOP("Parameter", "Force angle"),
            QT_TRANSLATE_NOOP("Parameter",
                              "Angle of the cutting force from the surface normal, usually 60° to 75°. Use 0° if the "
                              "coefficient already is the part of the force along the normal."),
            Control::Slider)),
        rowOf<&CuttingLaw::chipLag>(optionalInput(
            "chip_lag_s", Quantity::Time, {0, 1}, QT_TRANSLATE_NOOP("Parameter", "Chip lag"),
            QT_TRANSLATE_NOOP("Parameter", "Time constant with which the force follows the chip thickness. It is at "
                                           "most about 0.001 s; leave it at 0 unless it was measured."),
            Control::Advanced)),
        rowOf<&CuttingLaw::processDamping>(optionalInput(
            "process_damping_n_per_m", Quantity::ForcePerLength, {0, 1e9},
            QT_TRANSLATE_NOOP("Parameter", "Process damping"),
            QT_TRANSLATE_NOOP(
                "Parameter",
                "Rubbing of the flank, which steadies slow cuts. It is found from test cuts at low speed. Empty means "
                "30,000 N/m for an estimate from dimensions, and otherwise 0, which is the cautious choice."),
            Control::Advanced)),
        rowOf<&CuttingLaw::speedExponent>(optionalInput(
            "speed_exponent", Quantity::Ratio, {-1, 1}, QT_TRANSLATE_NOOP("Parameter", "Speed exponent"),
            QT_TRANSLATE_NOOP("Parameter", "The coefficient varies as this power of the cutting speed. Handbook "
                                           "force formulas give about −0.15 for steel."),
            Control::Advanced)),
        rowOf<&CuttingLaw::referenceSpeed>(optionalInput(
            "reference_speed_m_per_min", Quantity::CuttingSpeed, {0.1, 1e4},
            QT_TRANSLATE_NOOP("Parameter", "Reference speed"),
            QT_TRANSLATE_NOOP("Parameter", "The cutting speed at which the coefficient was measured. It matters only "
                                           "with a speed exponent."),
            Control::Advanced)),
        rowOf<&CuttingLaw::depthExponent>(optionalInput(
            "depth_exponent", Quantity::Ratio, {-0.9, 1}, QT_TRANSLATE_NOOP("Parameter", "Depth exponent"),
            QT_TRANSLATE_NOOP("Parameter", "The coefficient varies as this power of the depth, taken in millimetres. "
                                           "It is the depth exponent of a handbook force formula, minus 1."),
            Control::Advanced)),
        rowOf<&CuttingLaw::specificForce>(optionalInput(
            "specific_force_n_per_mm2", Quantity::Pressure, {1, 1e5}, QT_TRANSLATE_NOOP("Parameter", "Mean force"),
            QT_TRANSLATE_NOOP("Parameter",
                              "The mean tangential force per chip area, for power and torque. Without it or "
                              "a listed material they are not checked."),
            Control::Advanced)),
    };
    return rows;
}

std::span<const Field<Workpiece>> rowsFor(Tag<Workpiece> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&Workpiece::diameter>(requiredInput(
            "diameter_mm", Quantity::Length, {0.1, 1e4}, QT_TRANSLATE_NOOP("Parameter", "Diameter"),
            QT_TRANSLATE_NOOP("Parameter", "Diameter at the cut, from the drawing. It sets the cutting speed."))),
    };
    return rows;
}

std::span<const Field<Operation>> rowsFor(Tag<Operation> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&Operation::rpm>(requiredInput(
            "speed_rpm", Quantity::SpindleSpeed, supportedRpm, QT_TRANSLATE_NOOP("Parameter", "Spindle speed"),
            QT_TRANSLATE_NOOP("Parameter", "The speed of the spindle in the program, as after G97."), Control::Slider)),
        rowOf<&Operation::depth>(requiredInput(
            "depth_mm", Quantity::Length, {1e-3, 1e3 * deepestCut}, QT_TRANSLATE_NOOP("Parameter", "Depth of cut"),
            QT_TRANSLATE_NOOP("Parameter",
                              "The width of the chip: the depth of the pass in turning, the insert's width "
                              "in grooving. On a head it is per cutter."),
            Control::Slider)),
        rowOf<&Operation::feed>(optionalInput(
            "feed_mm_per_rev", Quantity::Feed, {1e-4, 100}, QT_TRANSLATE_NOOP("Parameter", "Feed"),
            QT_TRANSLATE_NOOP("Parameter", "The feed in the program. With a bare force coefficient and no shape of the "
                                           "edge, it does not move the limit."))),
    };
    return rows;
}

std::span<const Field<Mode>> rowsFor(Tag<Mode> /*type*/)
{
    static constexpr std::array rows{
        Field<Mode>{optionalInput("frequency_hz", Quantity::Frequency, {0.5, 1e5},
                                  QT_TRANSLATE_NOOP("Parameter", "Natural frequency"),
                                  QT_TRANSLATE_NOOP("Parameter",
                                                    "Where the imaginary part of a tap test's response has its dip."),
                                  Control::Slider),
                    [](const Mode& mode) { return mode.naturalFrequency(); },
                    [](Mode& mode, double frequency) {
                        mode.frequency = frequency;
                        mode.mass.reset();
                    },
                    [](const Mode& mode) { return mode.frequency.has_value(); }},
        rowOf<&Mode::stiffness>(requiredInput(
            "stiffness_n_per_um", Quantity::Stiffness, {1e-4, 1e6}, QT_TRANSLATE_NOOP("Parameter", "Stiffness"),
            QT_TRANSLATE_NOOP("Parameter", "Modal stiffness: 1 / (2 × damping ratio × peak response). With a single "
                                           "mode, a known force and a dial gauge give it too."),
            Control::Slider)),
        rowOf<&Mode::dampingRatio>(requiredInput(
            "damping_ratio", Quantity::Ratio, {1e-4, 1}, QT_TRANSLATE_NOOP("Parameter", "Damping ratio"),
            QT_TRANSLATE_NOOP("Parameter", "A fraction, so 3 % is 0.03: the peak's half-power width over twice its "
                                           "frequency. Clamped tools have 0.01 to 0.05."),
            Control::Slider)),
        rowOf<&Mode::angle>(direction),
        Field<Mode>{optionalInput("mass_kg", Quantity::Mass, {1e-6, 1e6}, QT_TRANSLATE_NOOP("Parameter", "Modal mass"),
                                  QT_TRANSLATE_NOOP("Parameter",
                                                    "In place of the natural frequency. Whichever of the two you set "
                                                    "last stays fixed when the stiffness changes.")),
                    [](const Mode& mode) { return mode.modalMass(); },
                    [](Mode& mode, double mass) {
                        mode.mass = mass;
                        mode.frequency.reset();
                    },
                    [](const Mode& mode) { return mode.mass.has_value(); }},
    };
    return rows;
}

std::span<const Field<MeasuredResponse>> rowsFor(Tag<MeasuredResponse> /*type*/)
{
    static constexpr std::array rows{rowOf<&MeasuredResponse::angle>(direction)};
    return rows;
}

std::span<const Field<MeasuredResponse>> bandFields()
{
    static constexpr std::array rows{
        Field<MeasuredResponse>{
            optionalInput("band_from_hz", Quantity::Frequency, {0, 1e6}, QT_TRANSLATE_NOOP("Parameter", "Trusted from"),
                          QT_TRANSLATE_NOOP("Parameter",
                                            "Below this the measurement is taken as sensor noise. Put it where the "
                                            "curve has levelled out, below the first resonance.")),
            [](const MeasuredResponse& response) { return response.band.low; },
            [](MeasuredResponse& response, double frequency) { response.band.low = frequency; }},
        Field<MeasuredResponse>{
            optionalInput("band_to_hz", Quantity::Frequency, {0, 1e6}, QT_TRANSLATE_NOOP("Parameter", "Trusted to"),
                          QT_TRANSLATE_NOOP("Parameter",
                                            "Above this the measurement is not used. Put it where the hammer's force "
                                            "has died away, above the last resonance that matters.")),
            [](const MeasuredResponse& response) { return response.band.high; },
            [](MeasuredResponse& response, double frequency) { response.band.high = frequency; }},
    };
    return rows;
}

} // namespace stillcut
