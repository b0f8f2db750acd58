#pragma once

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"
#include "core/numerics/lazy.h"

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace stillcut {

struct CurvePoint {
    double omega = 0;
    double height = 0;
    double phase = 0; ///< In turns. Whole turns make no difference.
};

/// A curve that has a height and a phase θ at each frequency, and its crossings for a delay T:
/// the points where ωT − θ(ω) is a whole number of turns.
///
/// A long delay gives thousands of crossings. The curve is kept as short segments sorted by height,
/// so the highest crossing is found after looking at a few of them, whatever the delay.
class PhaseCurve {
public:
    using Evaluate = std::function<CurvePoint(double omega)>;

    struct Arc {
        std::vector<CurvePoint> points; ///< Close enough to show every peak of the height and turn of the phase.
        Evaluate evaluate;
        int orientation = 1;       ///< +1 or −1: multiplies the direction of the arc's crossings.
        double longestStep = 0.04; ///< A step over which the phase moves by more turns than this is halved.
    };

    struct Crossing {
        double omega = 0;
        double height = 0;
        int direction = 1; ///< The sign of the slope of ωT − θ, times the arc's orientation.
    };

    /// Whatever is no higher than `floor` is left out. A curve that `servesMany` delays keeps a polynomial for the
    /// phase of each segment, whose root is nearly always the crossing at the first try.
    PhaseCurve(std::vector<Arc> arcs, double floor, bool servesMany = false);

    [[nodiscard]] std::optional<CurvePoint> summit() const;
    [[nodiscard]] std::optional<Crossing> highestCrossing(double delay) const;
    /// The crossings higher than `height` that tell where the sum of the directions, from the highest down, is zero.
    /// Those above the first height at which it may be are not located, and count in the direction of the highest.
    [[nodiscard]] std::vector<Crossing> decisiveCrossings(double height, double delay) const;

private:
    struct Segment {
        CurvePoint top;  ///< The higher end.
        CurvePoint foot; ///< The lower end, with its phase unwrapped to lie near the other's.
        std::size_t arc = 0;

        [[nodiscard]] double overshoot() const;
    };

    [[nodiscard]] std::optional<double> firstDoubt(double height, double delay) const;
    [[nodiscard]] std::pair<std::vector<Crossing>, int> crossingsBetween(Interval heights, double delay) const;
    template <class Visit>
    void visitCrossings(const Segment& segment, double delay, const Visit& visit) const;
    template <class Visit>
    void visitMonotone(const Segment& segment, bool isWhole, double delay, const Visit& visit) const;
    /// About the frequency at which the lag of one of m_segments has this level.
    [[nodiscard]] double guessAt(const Segment& segment, double delay, double level, double share) const;

    std::vector<Arc> m_arcs;
    std::vector<Segment> m_segments;
    /// For each segment, the powers of the share of the way from its top to its foot.
    std::vector<Lazy<std::array<double, 7>>> m_phases;
    bool m_isReversible = false; ///< Whether a backward crossing is possible at all.
    double m_floor;
};

} // namespace stillcut
