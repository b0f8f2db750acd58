#pragma once

#include "core/calibration/risk_map.h"
#include "ui/render/chart.h"

namespace stillcut {

/// Traces the region of the map in which the chance of chatter exceeds `risk`. Its outline is added to `contour`, and
/// its polygons to `area`.
void traceRisk(const std::vector<RiskColumn>& map, double risk, double ceiling, Series& contour, Series& area);

/// The same for any region, which is given by its depths at each speed.
void traceDepths(const std::vector<double>& rpms, std::vector<std::vector<Interval>> bands, double ceiling,
                 Series& contour, Series& area);

} // namespace stillcut
