#pragma once

// Stability under a varying spindle speed. The delay is the time of the last revolution, and the feed per revolution
// stays the same. The dynamics must have modes alone, and the amplitude must be below the speed.

#include "core/model/variation.h"
#include "core/numerics/monitor.h"
#include "core/simulation/integrator.h"

namespace stillcut {

/// The most steps that one period of a variation, or ten revolutions, may take. It bounds the memory of a Floquet
/// analysis, which holds the spindle's pace at each half step of a period and, at this size, 61 surfaces of a
/// revolution each.
inline constexpr double mostVariedSteps = 2e6;

/// The search for a limit goes no deeper once it has taken this many steps in all.
inline constexpr double mostSearchSteps = 1e9;

/// An integrator for the cut under the variation, with a whole number of steps to its period.
struct VariedCut {
    /// `fineness` multiplies the number of steps, which follows from the fastest wave at the slowest speed.
    /// Throws std::length_error if stepsNeeded is above mostVariedSteps, which the caller should have ruled out.
    VariedCut(const Dynamics& dynamics, Cut cut, const Variation& variation, bool mayLeaveCut = false,
              double fineness = 1, const Monitor& monitor = {});

    /// The steps of one revolution at this cut, before they are rounded to fit the period.
    [[nodiscard]] static double stepsPerRevolution(const Dynamics& dynamics, Cut cut, const Variation& variation);
    /// The steps of one period or of ten revolutions, whichever are more. They grow with the depth.
    [[nodiscard]] static double stepsNeeded(const Dynamics& dynamics, Cut cut, const Variation& variation);
    [[nodiscard]] static StepCause stepCause(const Dynamics& dynamics, Cut cut, const Variation& variation);

    double revolutionsPerPeriod;
    std::size_t stepsPerPeriod;
    Integrator integrator;
};

struct FloquetResult {
    /// The largest multiplier's magnitude, over one period. The cut is stable if it is below 1.
    double multiplier = 0;
    /// The largest rise of its solution's envelope, from a trough to a peak up to one period later.
    /// The envelope is the largest size within one revolution.
    double transientGain = 1;
    double steps = 0; ///< The steps of integration that the multiplier took.
};

/// The Floquet multiplier and the transient gain at this cut, by Arnoldi's method, in which each product
/// with the monodromy matrix is one integration.
[[nodiscard]] FloquetResult floquet(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness = 1,
                                    const Monitor& monitor = {});

/// The depth at which the search for a limit ends: the workpiece's diameter, and at most a metre.
[[nodiscard]] inline double deepestVariedCut(const Dynamics& dynamics)
{
    return std::min(1.0, dynamics.diameter);
}

/// The depth that the search for a limit examines first. It lies just below the robust limits of the slowest and the
/// fastest speed, under which no constant speed chatters.
[[nodiscard]] double firstVariedCut(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation,
                                    const Monitor& monitor = {});

/// How deep a cut under a variation may be, and why the search ended there.
struct VariedSearch {
    enum class End {
        Boundary,     ///< A deeper cut is unstable, or swells too much.
        DeepestCut,   ///< There is no boundary up to deepestVariedCut.
        TooManySteps, ///< Deeper cuts were not examined, and nothing is known of them.
    };

    double depth = 0;
    End end = End::Boundary;

    /// The depth that must not be exceeded, or nothing if every cut up to the deepest was found stable.
    [[nodiscard]] std::optional<double> limit() const
    {
        return end == End::DeepestCut ? std::nullopt : std::optional(depth);
    }
};

/// Looks for the least depth that is unstable or has a transient gain above `maxGain`. The depth rises by 4 to 25 % at
/// a time, so a thinner unstable interval can be missed. The search simulates no depth that needs more than
/// mostVariedSteps, and goes no deeper once it has taken `budget` steps.
[[nodiscard]] VariedSearch searchVariedLimit(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation,
                                             double maxGain = infinity, double fineness = 1,
                                             const Monitor& monitor = {}, double budget = mostSearchSteps);

} // namespace stillcut
