#pragma once

// Spindle and feed blocks for a lathe. They move no axis, start no spindle and are the same in every locale.

#include "core/model/project.h"
#include "core/numerics/monitor.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

struct GcodeStyle {
    Dialect dialect = Dialect::Fanuc;
    SpeedMode mode = SpeedMode::ConstantRpm;
    UnitSystem units = UnitSystem::Metric;
};

struct Gcode {
    QStringList blocks;
    /// The cut as the blocks give it, after their rounding, at the workpiece's diameter.
    Operation operation;
    std::optional<double> capRpm; ///< At constant surface speed.
    bool chatters = false;        ///< Before or after the rounding.
    bool ruledOut = false;        ///< By a test cut.
};

/// In the order of Dialect.
[[nodiscard]] QStringList dialectNames();

/// Rounded down to 0.01 mm or 0.0001 in.
[[nodiscard]] double steppedDown(double depth, UnitSystem units);

/// The blocks for the project's operating point. Throws InputError if its speed or feed would be written as zero, or if
/// nothing in the project can chatter.
[[nodiscard]] Gcode gcodeFor(const Project& project, GcodeStyle style, const Monitor& monitor = {});

} // namespace stillcut
