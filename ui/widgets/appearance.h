#pragma once

#include <QString>

namespace stillcut {

/// Gives every window the colours named "light" or "dark", or else those of the system.
void applyAppearance(const QString& name);

} // namespace stillcut
