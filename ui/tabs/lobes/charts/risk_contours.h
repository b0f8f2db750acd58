#pragma once

#include "core/calibration/risk_map.h"
#include "ui/render/chart.h"

namespace stillcut {

/// Traces the region of the map in which the chance of chatter exceeds `risk`. Its outline is added to `contour`, and
/// its polygons to `area`.
void traceRisk(const std::vector<RiskColumn>& map, double risk, double ceiling, Series& contour, Series& area);

} // namespace stillcut
