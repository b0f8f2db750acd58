#include "core/calibration/force_fit.h"
#include "core/schema/parameter_rows.h"

namespace stillcut {

std::span<const Field<ForceReading>> rowsFor(Tag<ForceReading> /*type*/)
{
    // These rows are the columns of a table, whose headings join the key with that of a unit.
    const auto column = [](const char* key, const char* label, Quantity quantity, Interval range) {
        return Parameter{key, label, quantity, range, Presence::Optional, Control::Field, ""};
    };
    using Row = ForceReading;
    static const std::array rows{
        rowOf<&Row::feed>(column("feed", QT_TRANSLATE_NOOP("Parameter", "Feed"), Quantity::Feed, {0.001, 10})),
        rowOf<&Row::depth>(column("depth", QT_TRANSLATE_NOOP("Parameter", "Depth"), Quantity::Length, {0.001, 100})),
        rowOf<&Row::cuttingForce>(
            column("cutting_force", QT_TRANSLATE_NOOP("Parameter", "Cutting force"), Quantity::Force, {0.01, 1e6})),
        rowOf<&Row::feedForce>(
            column("feed_force", QT_TRANSLATE_NOOP("Parameter", "Feed force"), Quantity::Force, {0.01, 1e6})),
        rowOf<&Row::rpm>(
            column("speed", QT_TRANSLATE_NOOP("Parameter", "Speed"), Quantity::SpindleSpeed, supportedRpm)),
        rowOf<&Row::diameter>(
            column("diameter", QT_TRANSLATE_NOOP("Parameter", "Diameter"), Quantity::Length, {0.1, 1e4})),
        rowOf<&Row::power>(column("power", QT_TRANSLATE_NOOP("Parameter", "Power"), Quantity::Power, {0, 1000})),
        rowOf<&Row::idlePower>(
            column("idle_power", QT_TRANSLATE_NOOP("Parameter", "Idle power"), Quantity::Power, {0, 1000}))};
    return rows;
}

} // namespace stillcut
