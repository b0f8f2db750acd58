#include "core/modal/fit_depth.h"

#include "core/model/sharp_peaks.h"

#include <algorithm>

namespace stillcut {

std::optional<double> fitDepthRatio(const MeasuredResponse& measured, const ModalFit& fit, const Monitor& monitor)
{
    double ofData = 0;
    double ofFit = 0;
    const MeasuredResponse resolved = withPeaksResolved(measured);
    for (const ReceptancePoint& point : *resolved.table) {
        monitor.check();
        if (point.frequency > 0 && measured.band.contains(point.frequency)) {
            ofData = std::min(ofData, point.value.real());
            ofFit = std::min(ofFit, fit.at(point.frequency).real());
        }
    }
    return ofData == 0 || ofFit == 0 ? std::nullopt : std::optional(ofData / ofFit);
}

} // namespace stillcut
