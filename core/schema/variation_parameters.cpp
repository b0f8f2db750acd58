// The rows of the parameter table for spindle speed variation.

#include "core/schema/parameter_rows.h"

namespace stillcut {

std::span<const Field<Variation>> rowsFor(Tag<Variation> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&Variation::amplitude>(requiredInput(
            "amplitude_rpm", Quantity::SpindleSpeed, {0, 1e5}, QT_TRANSLATE_NOOP("Parameter", "Amplitude"),
            QT_TRANSLATE_NOOP("Parameter",
                              "How far the speed swings either way. On a Haas lathe this is setting 165."))),
        rowOf<&Variation::period>(requiredInput(
            "period_s", Quantity::Time, {0.01, 60}, QT_TRANSLATE_NOOP("Parameter", "Period"),
            QT_TRANSLATE_NOOP("Parameter", "Of one whole swing. On a Haas lathe this is setting 166, which counts "
                                           "tenths of a second on older controls and seconds on newer ones."))),
        rowOf<&Variation::maxGain>(optionalInput(
            "max_gain", Quantity::Ratio, {1.5, 1e6}, QT_TRANSLATE_NOOP("Parameter", "Greatest swell"),
            QT_TRANSLATE_NOOP("Parameter",
                              "The factor by which a vibration may grow within one period before it marks the part."))),
    };
    return rows;
}

std::span<const Choice> rowsFor(Tag<WaveShape> /*type*/)
{
    static constexpr std::array choices{
        Choice{"sine", QT_TRANSLATE_NOOP("Parameter", "Sine")},
        Choice{"triangle", QT_TRANSLATE_NOOP("Parameter", "Triangle")},
    };
    return choices;
}

} // namespace stillcut
