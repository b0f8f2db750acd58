#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// A speed that is worth a trial after chatter was heard.
struct TrialSpeed {
    double rpm = 0;
    /// Whether a whole number of chatter waves fits a revolution, at a speed where that makes a pocket wide enough to
    /// hit. If not, the speed is merely slower, where the flank's rubbing damps the vibration.
    bool isPocket = false;
};

/// Up to four speeds to try against chatter at `frequency`, the most promising first.
///
/// The pockets are 60 f / k for whole k (Smith and Tlusty, "Stabilizing chatter by automatic spindle speed regulation",
/// 1992). With a project, only those are kept at which the Rules allow a test cut of its depth. If that leaves none,
/// the nearest allowed speed stands in.
[[nodiscard]] std::vector<TrialSpeed> speedsToTry(double frequency, SpindleSpeed present, const Project* project,
                                                  const Monitor& monitor = {});

} // namespace stillcut
