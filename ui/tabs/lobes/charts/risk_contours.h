#pragma once

#include "core/calibration/risk_map.h"
#include "ui/render/chart.h"

namespace stillcut {

/// Adds the edge of the depths whose chance exceeds `risk` to `contour`, and their polygons to `area`.
void traceRisk(const std::vector<RiskColumn>& map, double risk, double ceiling, Series& contour, Series& area);

} // namespace stillcut
