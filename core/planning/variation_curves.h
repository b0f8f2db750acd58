#pragma once

// What a speed variation does over time and over a range of speeds.

#include "core/numerics/roots.h"
#include "core/planning/variation_study.h"

namespace stillcut {

/// Returns a first setting for a project that has no variation: a sine of a tenth of the speed, once a second.
[[nodiscard]] Variation usualVariation(const Project& project);

/// Returns the variation for the speed `toRpm` whose amplitude is the same share of the speed as it is at `fromRpm`.
[[nodiscard]] Variation scaledToSpeed(Variation variation, double fromRpm, double toRpm);

/// The first cutter's displacement against time after a knock, with the tool free to leave the cut.
/// Each curve holds the lowest and the highest point of every few steps, which keeps a long run small without aliasing.
struct VariedResponse {
    double seconds = 0; ///< The length of the run. A curve that diverges ends sooner.
    std::vector<Evaluation> constant;
    std::vector<Evaluation> varied;
};

/// Follows the cut at constant speed and under the variation, for three periods or twelve revolutions if those take
/// longer. The project must have modes alone.
[[nodiscard]] VariedResponse variedResponseOf(const Project& project, const Variation& variation,
                                              const Monitor& monitor = {});

/// Returns the usable depth against the speed in rpm, in rising order of speed.
///
/// The variation is given for the project's own speed and scaled to each of the others. A speed at which the machine
/// cannot run it is left out. The project must have modes alone. `show` receives the depths so far, one call at a time.
[[nodiscard]] std::vector<Evaluation>
usableDepthsAt(const Project& project, const Variation& variation, const std::vector<double>& rpms,
               const std::function<void(const std::vector<Evaluation>&)>& show = {}, const Monitor& monitor = {});

} // namespace stillcut
