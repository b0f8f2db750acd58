#pragma once

// The libraries that a build may do without. CMake's options STILLCUT_WITH_CHARTS and STILLCUT_WITH_MATIO choose them.

#include <QStringList>

namespace stillcut {

constexpr bool builtWithCharts = STILLCUT_WITH_CHARTS != 0;
constexpr bool builtWithMatio = STILLCUT_WITH_MATIO != 0;

/// A sentence for each thing that this build cannot do. A full build has none.
[[nodiscard]] QStringList whatThisBuildLacks();

} // namespace stillcut
