#include "core/numerics/phase_curve.h"

#include "core/numerics/sampling.h"
#include "core/numerics/turns.h"

#include <cstdint>

namespace stillcut {
namespace {

CurvePoint unwrappedNear(CurvePoint point, double phase)
{
    point.phase -= static_cast<double>(wholeTurns(point.phase - phase + 0.5));
    return point;
}

/// ωT − θ in turns.
double lag(const CurvePoint& point, double delay)
{
    return point.omega * (delay * (1 / twoPi)) - point.phase;
}

/// The powers of the polynomial that meets `f` at Chebyshev's extreme points between 0 and 1.
template <std::size_t Count, class Function>
std::array<double, Count> polynomialThrough(const Function& f)
{
    std::array<double, Count> nodes{};
    std::array<double, Count> terms{};
    for (std::size_t i = 0; i < Count; ++i) {
        nodes[i] = (1 - std::cos(pi * static_cast<double>(i) / (Count - 1))) / 2;
        terms[i] = f(nodes[i]);
    }
    // Newton's divided differences are multiplied out by the method of Björck and Pereyra.
    for (std::size_t order = 1; order < Count; ++order) {
        for (std::size_t i = Count - 1; i >= order; --i) {
            terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    for (std::size_t order = Count - 1; order-- > 0;) {
        for (std::size_t i = order; i + 1 < Count; ++i) {
            terms[i] -= nodes[order] * terms[i + 1];
        }
    }
    return terms;
}

} // namespace

/// How far ωT − θ may swing beyond its values at the ends. It can only turn round where θ rises, and does so
/// most sharply at a fold of the curve, where θ goes like a square root and leaves its chord by a quarter.
double PhaseCurve::Segment::overshoot() const
{
    const double rise = top.omega > foot.omega ? top.phase - foot.phase : foot.phase - top.phase;
    return std::max(0.3 * rise, 0.0);
}

PhaseCurve::PhaseCurve(std::vector<Arc> arcs, double floor, bool servesMany) : m_arcs(std::move(arcs)), m_floor(floor)
{
    const auto matters = [floor](const CurvePoint& a, const CurvePoint& b) {
        return std::max(a.height, b.height) > floor;
    };
    m_segments.reserve(128);
    for (std::size_t index = 0; index < m_arcs.size(); ++index) {
        Arc& arc = m_arcs[index];
        // The top of a backward arc is never the summit, and serves only to order its segments.
        insertPeaks(
            arc.points, {floor, infinity}, arc.evaluate, [](const CurvePoint& point) { return point.height; },
            arc.orientation > 0 ? 1e-4 : 2e-3);
        const auto isCoarse = [&](const CurvePoint& a, const CurvePoint& b) {
            // A curve that plunges far below zero may have a sharp peak just before.
            const bool plunges =
                arc.orientation < 0 && a.height + b.height < 0 && 4 * std::max(a.height, b.height) > floor;
            return plunges || (matters(a, b) && std::abs(unwrappedNear(b, a.phase).phase - a.phase) > arc.longestStep);
        };
        const auto keep = [&](const CurvePoint& a, const CurvePoint& b) {
            if (matters(a, b)) {
                const CurvePoint& top = a.height > b.height ? a : b;
                m_segments.push_back({top, unwrappedNear(a.height > b.height ? b : a, top.phase), index});
            }
        };
        for (std::size_t i = 1; i < arc.points.size(); ++i) {
            walkRefined(arc.points[i - 1], arc.points[i], 16, arc.evaluate, isCoarse, keep);
        }
    }
    std::ranges::sort(m_segments, [](const Segment& a, const Segment& b) { return a.top.height > b.top.height; });
    m_phases = decltype(m_phases)(servesMany ? m_segments.size() : 0);
    m_isReversible = std::ranges::any_of(m_segments, [&](const Segment& segment) {
        return m_arcs[segment.arc].orientation < 0 || segment.overshoot() > 0;
    });
}

double PhaseCurve::guessAt(const Segment& segment, double delay, double level, double share) const
{
    const Interval omegas{segment.top.omega, segment.foot.omega};
    const auto& powers = m_phases[&segment - m_segments.data()].get([&] {
        return polynomialThrough<7>([&](double at) {
            return unwrappedNear(m_arcs[segment.arc].evaluate(omegas.at(at)), segment.top.phase).phase -
                   segment.top.phase;
        });
    });
    const double missAtTop = lag(segment.top, delay) - level;
    const double rise = omegas.width() * delay * (1 / twoPi);
    for (int round = 0; round < 3; ++round) {
        double phase = 0;
        double slope = 0;
        for (std::size_t power = powers.size(); power-- > 0;) {
            slope = slope * share + phase;
            phase = phase * share + powers[power];
        }
        const double step = (missAtTop + rise * share - phase) / (rise - slope);
        share -= step;
        if (std::abs(step) < 1e-5) {
            break;
        }
    }
    return omegas.at(share);
}

/// Visits the crossings from the top of the segment down, until `visit` returns false. A whole one is of m_segments.
template <class Visit>
void PhaseCurve::visitMonotone(const Segment& segment, bool isWhole, double delay, const Visit& visit) const
{
    const double topLag = lag(segment.top, delay);
    const double footLag = lag(segment.foot, delay);
    const std::int64_t last = wholeTurns(footLag);
    const int sense = footLag > topLag ? 1 : -1;
    for (std::int64_t turn = wholeTurns(topLag); turn != last; turn += sense) {
        const Arc& arc = m_arcs[segment.arc];
        const auto level = static_cast<double>(sense > 0 ? turn + 1 : turn);
        CurvePoint point = std::abs(topLag - level) < std::abs(footLag - level) ? segment.top : segment.foot;
        const auto miss = [&](double omega) {
            point = unwrappedNear(arc.evaluate(omega), segment.top.phase);
            return lag(point, delay) - level;
        };
        std::array<Evaluation, 2> ends{{{segment.top.omega, topLag - level}, {segment.foot.omega, footLag - level}}};
        if (isWhole && !m_phases.empty()) {
            const double guess = guessAt(segment, delay, level, (level - topLag) / (footLag - topLag));
            if ((guess - ends[0].x) * (guess - ends[1].x) < 0) {
                const Evaluation tried{guess, miss(guess)};
                ends[(tried.value < 0) == (ends[0].value < 0) ? 0 : 1] = tried;
            }
        }
        const double omega = findRoot(miss, ends[0], ends[1], 1e-11 + 1e-15 * std::abs(level));
        const int direction = arc.orientation * (segment.foot.omega > segment.top.omega ? sense : -sense);
        if (!visit(Crossing{omega, point.height, direction})) {
            return;
        }
    }
}

template <class Visit>
void PhaseCurve::visitCrossings(const Segment& segment, double delay, const Visit& visit) const
{
    if (const double overshoot = segment.overshoot(); overshoot > 0) {
        const Evaluate& evaluate = m_arcs[segment.arc].evaluate;
        const auto at = [&](double omega) { return unwrappedNear(evaluate(omega), segment.top.phase); };
        for (const double side : {1.0, -1.0}) {
            const Evaluation top{segment.top.omega, side * lag(segment.top, delay)};
            const Evaluation foot{segment.foot.omega, side * lag(segment.foot, delay)};
            const Evaluation end = top.value > foot.value ? top : foot;
            if (wholeTurns(end.value + overshoot) == wholeTurns(end.value)) {
                continue;
            }
            const Interval range{std::min(top.x, foot.x), std::max(top.x, foot.x)};
            const Evaluation extreme = findMaximum([&](double omega) { return side * lag(at(omega), delay); }, range,
                                                   end, 1e-5 * range.width());
            if (wholeTurns(extreme.value) != wholeTurns(end.value)) {
                const CurvePoint turning = at(extreme.x);
                visitMonotone({segment.top, turning, segment.arc}, false, delay, visit);
                visitMonotone({turning, segment.foot, segment.arc}, false, delay, visit);
                return;
            }
        }
    }
    visitMonotone(segment, true, delay, visit);
}

std::optional<CurvePoint> PhaseCurve::summit() const
{
    return m_segments.empty() ? std::nullopt : std::optional(m_segments.front().top);
}

std::optional<PhaseCurve::Crossing> PhaseCurve::highestCrossing(double delay) const
{
    Crossing best{0, m_floor, 1};
    for (const Segment& segment : m_segments) {
        if (segment.top.height <= best.height) {
            break;
        }
        visitCrossings(segment, delay, [&](const Crossing& crossing) {
            const bool higher = crossing.height > best.height;
            best = higher ? crossing : best;
            return higher;
        });
    }
    return best.height > m_floor ? std::optional(best) : std::nullopt;
}

/// The greatest height above `height` at which the sum of the directions may be back at zero.
///
/// A forward crossing is counted once the foot of its segment has been passed, and a backward one from the top of its
/// segment on. So the count is never too high, and no crossing has to be located.
std::optional<double> PhaseCurve::firstDoubt(double height, double delay) const
{
    struct Tally {
        std::int64_t forwards = 0;
        std::int64_t backwards = 0;
    };
    const auto tallyOf = [&](const Segment& segment) {
        const double a = lag(segment.top, delay);
        const double b = lag(segment.foot, delay);
        const double overshoot = segment.overshoot();
        const double advance = segment.top.omega > segment.foot.omega ? a - b : b - a;
        const std::int64_t sure = std::abs(wholeTurns(a) - wholeTurns(b));
        if (m_arcs[segment.arc].orientation > 0 && advance >= 10 * overshoot) {
            return Tally{sure, 0};
        }
        return Tally{0, wholeTurns(std::max(a, b) + overshoot) - wholeTurns(std::min(a, b) - overshoot)};
    };

    Tally sum;
    auto passed = m_segments.begin();
    for (auto segment = m_segments.begin();
         m_isReversible && segment != m_segments.end() && segment->top.height > height; ++segment) {
        if (m_arcs[segment->arc].orientation > 0 && segment->overshoot() == 0) {
            continue;
        }
        sum.backwards += tallyOf(*segment).backwards;
        for (; sum.backwards > 0 && sum.forwards <= sum.backwards && passed != segment; ++passed) {
            const std::int64_t forwards = tallyOf(*passed).forwards;
            if (forwards > 0 && passed->foot.height < segment->top.height) {
                break;
            }
            sum.forwards += forwards;
        }
        if (sum.backwards > 0 && sum.forwards <= sum.backwards) {
            return segment->top.height;
        }
    }
    return std::nullopt;
}

std::vector<PhaseCurve::Crossing> PhaseCurve::decisiveCrossings(double height, double delay) const
{
    const std::optional<Crossing> first = highestCrossing(delay);
    if (!first) {
        return {};
    }
    height = std::max(height, m_floor);
    const std::optional<double> doubt = first->height > height * (1 + 1e-9) ? firstDoubt(height, delay) : std::nullopt;
    if (!doubt) {
        return {{first->omega, first->height, 1}};
    }

    auto [crossings, sumAbove] = crossingsBetween({height, *doubt}, delay);
    if (first->height <= *doubt) {
        return crossings;
    }
    // A crossing may lie a little above its segment, and so cancel the sum sooner than was thought.
    if (sumAbove <= 0) {
        return crossingsBetween({height, infinity}, delay).first;
    }
    crossings.push_back({first->omega, first->height, sumAbove});
    return crossings;
}

/// The crossings within a range of heights, and the sum of the directions of those above it.
std::pair<std::vector<PhaseCurve::Crossing>, int> PhaseCurve::crossingsBetween(Interval heights, double delay) const
{
    std::vector<Crossing> crossings;
    int sumAbove = 0;
    for (auto segment = m_segments.begin(); segment != m_segments.end() && segment->top.height > heights.low;
         ++segment) {
        if (segment->foot.height > heights.high) {
            const auto passed = wholeTurns(lag(segment->top, delay)) - wholeTurns(lag(segment->foot, delay));
            const int sense = segment->top.omega > segment->foot.omega ? 1 : -1;
            sumAbove += m_arcs[segment->arc].orientation * sense * static_cast<int>(passed);
            continue;
        }
        visitCrossings(*segment, delay, [&](const Crossing& crossing) {
            if (crossing.height > heights.high) {
                sumAbove += crossing.direction;
            } else if (crossing.height > heights.low) {
                crossings.push_back(crossing);
            }
            return true;
        });
    }
    return {std::move(crossings), sumAbove};
}

} // namespace stillcut
