#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// A speed that is worth a trial after chatter was heard. No cut at it has been judged.
struct TrialSpeed {
    double rpm = 0;
    /// Whether a whole number of chatter waves fits a revolution, at a speed where that makes a pocket wide enough to
    /// hit. If not, the speed is merely slower, where the flank's rubbing damps the vibration.
    bool isPocket = false;
};

/// Up to four speeds to try against chatter at `frequency`, the most promising first.
///
/// The pockets are 60 f / k for whole k (Smith and Tlusty, "Stabilizing chatter by automatic spindle speed regulation",
/// 1992). With a project, the speeds keep the limits of machine, insert and whirl, and leave out those that its test
/// cuts speak against at its depth.
[[nodiscard]] std::vector<TrialSpeed> speedsToTry(double frequency, SpindleSpeed present, const Project* project,
                                                  const Monitor& monitor = {});

} // namespace stillcut
