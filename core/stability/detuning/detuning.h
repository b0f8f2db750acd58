#pragma once

// Unequal cutters do not share a resonance, so a wave that one of them amplifies is damped by the next.

#include "core/model/project.h"
#include "core/numerics/monitor.h"
#include "core/numerics/roots.h"

namespace stillcut {

/// The ratios to the first cutter that can be built: a holder can only be softened, and mass only added.
[[nodiscard]] Interval feasibleRatios(DetunedProperty means);

/// The static stiffness of a cutter's own modes, or the mass that they show to a blow.
[[nodiscard]] double sizeOf(const Cutter& cutter, DetunedProperty means);

/// Each cutter's size over that of the first. Every cutter must have modes of its own.
[[nodiscard]] std::vector<double> ratiosOf(const Project& project, DetunedProperty means);
[[nodiscard]] Project withRatios(Project project, DetunedProperty means, const std::vector<double>& ratios);

/// The robust limit at the project's speed, or the deepest cut if there is none.
[[nodiscard]] double robustLimit(const Project& project, const Monitor& monitor = {});

/// The robust limit along the designs that lead from equal cutters through the best one.
struct Detuning {
    DetunedProperty means = DetunedProperty::Stiffness;
    /// At the ratio r of the cutter that differs most, cutter i has the ratio r^exponents[i].
    std::vector<double> exponents;
    std::vector<Evaluation> curve;
    Evaluation best;
    double equalLimit = 0;
    /// The ratios round the best one that keep 95 % of its limit.
    Interval tolerance;

    [[nodiscard]] std::vector<double> ratiosAt(double ratio) const;
};

/// For two or more cutters with modes of their own. For three or more, the best design is the best of several local
/// searches.
[[nodiscard]] Detuning detune(const Project& project, DetunedProperty means, std::size_t points = 200,
                              const Monitor& monitor = {});

} // namespace stillcut
