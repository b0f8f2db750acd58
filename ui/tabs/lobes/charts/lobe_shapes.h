#pragma once

#include "core/stability/limits/lobe_diagram.h"
#include "ui/render/chart.h"

namespace stillcut {

/// The shading and the lines of a lobe diagram: the stable region, the band of dense lobes,
/// the boundary and the robust limit.
[[nodiscard]] std::vector<Series> lobeShapes(const LobeDiagram& diagram, bool isEstimate = false,
                                             bool hidesLobes = false);

/// The name of the depths that do not chatter. An estimate never calls a cut stable.
[[nodiscard]] QString nameOfCalmRegion(bool isEstimate);

} // namespace stillcut
