#pragma once

#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// The limits of coupled cutters at uneven gaps whose loop is not linear in the depth. Each trial depth freezes the
/// loop's coefficients, and a boundary lies where that frozen, linear loop has one at the trial depth itself.
[[nodiscard]] std::unique_ptr<LimitMethod> scanMethod(const RegenerativeLoop& loop);

} // namespace stillcut
