#pragma once

#include "core/text/units.h"

#include <optional>

class QWidget;

namespace stillcut {

/// Asks for the number or the spacing of the chatter marks that a cut has left on a diameter, and returns their
/// frequency. It is empty if the user cancels.
[[nodiscard]] std::optional<double> askForMarks(QWidget* parent, double rpm, double diameter, UnitSystem units);

} // namespace stillcut
