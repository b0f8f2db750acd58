// The locus of one cutter: for each frequency at which it can oscillate, 1/depth as the height and the ωT it needs.
//
// As the phase varies, Λ runs round a circle with centre B + P and radius |B|, which meets the real axis at
// Re(B + P) ∓ √(|B|² − Im(B + P)²). The first point gives the shallow branch. The second is the origin unless
// there is process damping, which closes the locus with a deep branch. The summit is the robust limit.

#include "core/stability/linear/linear_loop.h"

#include "core/numerics/sampling.h"
#include "core/numerics/turns.h"

#include <utility>

namespace stillcut {
namespace {

/// The circle on which Λ lies at one frequency.
struct Circle {
    double omega = 0;
    Complex cutting;   ///< B
    Complex centre;    ///< B + P
    double chord2 = 0; ///< Square of half the chord that the real axis cuts off; negative if it misses.
};

Circle circle(const LoopSample& sample, LoopGains gains)
{
    const Complex b = gains.cutting * sample.cutting;
    const Complex p = gains.damping * sample.damping;
    return {sample.omega, b, b + p, b.real() * b.real() - p.imag() * (2 * b.imag() + p.imag())};
}

/// The point of the locus at `offset` along the real axis from the foot of the centre.
CurvePoint pointAt(const Circle& on, double offset)
{
    const Complex b = on.cutting;
    const double lift = on.centre.imag();
    // e^{−iωT} = (centre − Λ) / B
    const double phase = turnsTo(b.imag() * lift - b.real() * offset, -b.imag() * offset - b.real() * lift);
    return {on.omega, -(on.centre.real() + offset), phase};
}

CurvePoint undampedPoint(const LoopSample& sample, LoopGains gains)
{
    const Circle on = circle(sample, gains);
    return pointAt(on, on.cutting.real());
}

CurvePoint dampedPoint(const Circle& on, int orientation)
{
    CurvePoint point = pointAt(on, -orientation * std::sqrt(std::max(on.chord2, 0.0)));
    if (on.chord2 < -1e-9 * std::norm(on.cutting)) {
        point.height = 0; // A gap in the locus, narrower than the grid.
    }
    return point;
}

/// The runs of the grid, with a sample to spare at each end, where the circle reaches near −1/ceiling.
std::vector<std::vector<Circle>> promisingRuns(const RegenerativeLoop& loop, LoopGains gains, double ceiling)
{
    std::vector<std::vector<Circle>> runs;
    const std::vector<LoopSample>& grid = loop.coarseGrid();
    bool inRun = false;
    for (std::size_t i = 0; i < grid.size(); ++i) {
        const Circle here = circle(grid[i], gains);
        const double needed = 0.8 / ceiling + here.centre.real();
        const double slack = 0.05 * here.cutting.imag() * here.cutting.imag();
        const bool reaches = needed < 0 || here.chord2 + slack > needed * needed;
        if (reaches && !inRun) {
            runs.emplace_back().reserve(grid.size() - i + 4);
            if (i > 0) {
                runs.back().push_back(circle(grid[i - 1], gains));
            }
        }
        if (reaches || inRun) {
            runs.back().push_back(here);
        }
        inRun = reaches;
    }
    return runs;
}

/// The stretches where the circle meets the real axis, each ending exactly where it ceases to.
std::vector<std::vector<Circle>> meetingStretches(const RegenerativeLoop& loop, LoopGains gains, double ceiling)
{
    const auto circleAt = [&](double omega) { return circle(loop.sample(omega), gains); };
    const auto tangentBetween = [&](const Circle& a, const Circle& b) {
        Circle tangent = circleAt(findRoot([&](double omega) { return circleAt(omega).chord2; }, {a.omega, a.chord2},
                                           {b.omega, b.chord2}, 1e-14 * std::norm(a.cutting)));
        tangent.chord2 = 0;
        return tangent;
    };

    std::vector<std::vector<Circle>> stretches;
    for (std::vector<Circle>& run : promisingRuns(loop, gains, ceiling)) {
        insertPeaks(run, {0, 0}, circleAt, [](const Circle& on) { return on.chord2; });
        for (std::size_t i = 0; i < run.size(); ++i) {
            const bool meets = run[i].chord2 > 0;
            const bool met = i > 0 && run[i - 1].chord2 > 0;
            if (meets && !met) {
                stretches.emplace_back().reserve(run.size() - i + 2);
            }
            if (meets != met && i > 0) {
                stretches.back().push_back(tangentBetween(run[i - 1], run[i]));
            }
            if (meets) {
                stretches.back().push_back(run[i]);
            }
        }
    }
    return stretches;
}

/// The loop and the monitor must outlive the curve, which evaluates the loop again whenever it looks for a crossing.
PhaseCurve chatterLocus(const RegenerativeLoop& loop, LoopGains gains, double ceiling, const Monitor& monitor)
{
    std::vector<PhaseCurve::Arc> arcs;
    if (gains.damping == 0) {
        PhaseCurve::Arc& arc = arcs.emplace_back();
        arc.evaluate = [&loop, &monitor, gains](double omega) {
            monitor.check();
            return undampedPoint(loop.sample(omega), gains);
        };
        arc.points.reserve(loop.grid().size());
        for (const LoopSample& sample : loop.grid()) {
            arc.points.push_back(undampedPoint(sample, gains));
        }
        return {std::move(arcs), 1 / ceiling, true};
    }

    for (const std::vector<Circle>& stretch : meetingStretches(loop, gains, ceiling)) {
        for (const int orientation : {1, -1}) {
            PhaseCurve::Arc& arc = arcs.emplace_back();
            arc.orientation = orientation;
            arc.longestStep = 0.08;
            arc.evaluate = [&loop, &monitor, gains, orientation](double omega) {
                monitor.check();
                return dampedPoint(circle(loop.sample(omega), gains), orientation);
            };
            arc.points.reserve(stretch.size() + 2);
            arc.points.resize(stretch.size());
            std::ranges::transform(stretch, arc.points.begin(),
                                   [=](const Circle& on) { return dampedPoint(on, orientation); });
        }
    }
    return {std::move(arcs), 1 / ceiling};
}

class SingleCutterLoop : public LinearLoop {
public:
    SingleCutterLoop(const RegenerativeLoop& loop, LoopGains gains, double reach, const Monitor& monitor)
        : m_monitor(monitor.silent()), m_locus(chatterLocus(loop, gains, reach, m_monitor))
    {
    }

    [[nodiscard]] std::optional<double> robustDepth() const override
    {
        const std::optional<CurvePoint> summit = m_locus.summit();
        return summit ? std::optional(1 / summit->height) : std::nullopt;
    }

    [[nodiscard]] std::vector<Crossing> crossings(double period, double ceiling) const override
    {
        return m_locus.decisiveCrossings(1 / ceiling, period);
    }

private:
    Monitor m_monitor;
    PhaseCurve m_locus;
};

} // namespace

std::unique_ptr<LinearLoop> singleCutterLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                             const Monitor& monitor)
{
    return std::make_unique<SingleCutterLoop>(loop, gains, reach, monitor);
}

} // namespace stillcut
