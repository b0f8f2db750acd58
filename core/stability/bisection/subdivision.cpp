#include "core/stability/bisection/subdivision.h"

#include "core/numerics/bisection.h"
#include "core/numerics/parallel.h"
#include "core/stability/linear/linear_loop.h"
#include "core/stability/loop/frequency_bands.h"
#include "core/stability/loop/root_count.h"

#include <algorithm>

namespace stillcut {
namespace {

// The order of the unknowns. The third is the period for a boundary, and the free phase for an envelope.
constexpr std::size_t omegaAxis = 0;
constexpr std::size_t depthAxis = 1;
constexpr std::size_t lastAxis = 3;

/// Nodes from one end of the range to the other, in a constant ratio of at most `factor`.
std::vector<double> geometricGrid(Interval range, double factor)
{
    const auto count = static_cast<std::size_t>(std::log(range.high / range.low) / std::log(factor)) + 2;
    std::vector<double> nodes = evenlySpaced({std::log(range.low), std::log(range.high)}, count);
    std::ranges::transform(nodes, nodes.begin(), [](double node) { return std::exp(node); });
    return nodes;
}

/// The frequencies at which the given depths could chatter at the given speeds, in a loop that holds at all of them.
std::vector<std::vector<double>> linearBandsFor(const RegenerativeLoop& loop, Interval rpm, double deepest,
                                                double longestStep, const Monitor& monitor)
{
    LoopGains most{0, 0};
    for (const Cut cut : {Cut{{rpm.low}, deepest}, Cut{{rpm.high}, deepest}}) {
        most = {std::max(most.cutting, loop.gainsPerDepth(cut).cutting),
                std::max(most.damping, loop.gainsPerDepth(cut).damping)};
    }
    return FrequencyBands(loop, most, loop.rows() > 3 || loop.hasEdge() ? 1 : 2, monitor).within(deepest, longestStep);
}

/// The frequencies at which the given depths could chatter at the given speeds.
std::vector<std::vector<double>> bandsFor(const RegenerativeLoop& loop, Interval rpm, Interval depths,
                                          double longestStep, const Monitor& monitor)
{
    if (!loop.hasEdge()) {
        return linearBandsFor(loop, rpm, depths.high, longestStep, monitor);
    }
    std::vector<Interval> spans;
    for (const double depth : geometricGrid(depths, 1.25)) {
        for (const std::vector<double>& band :
             linearBandsFor(*loop.atDepth(depth), rpm, 1.25 * depth, infinity, monitor)) {
            spans.push_back({0.98 * band.front(), 1.02 * band.back()});
        }
    }
    const std::vector<double> grid = loop.structure().gridFrequencies();
    std::vector<std::vector<double>> bands;
    for (const Interval span : joined(spans)) {
        std::vector<double>& band = bands.emplace_back(1, span.low);
        for (auto next = std::upper_bound(grid.begin(), grid.end(), span.low); band.back() < span.high; ++next) {
            const Interval step{band.back(), next == grid.end() ? span.high : std::min(*next, span.high)};
            const std::vector<double> parts =
                evenlySpaced(step, 2 + static_cast<std::size_t>(step.width() / longestStep));
            band.insert(band.end(), parts.begin() + 1, parts.end());
            if (next == grid.end()) {
                break;
            }
        }
    }
    return bands;
}

/// Moves a first frequency of zero a little below it, so that a solution at ω = 0 lies inside the grid.
std::vector<double> acrossZero(std::vector<double> omegas)
{
    if (omegas.front() == 0) {
        omegas.front() = -0.37 * omegas[1];
    }
    return omegas;
}

Complex determinant(const RegenerativeLoop& loop, double omega, LoopGains gains, double phase)
{
    return omega < 0 ? std::conj(loop.characteristic(-omega, gains, -phase)) : loop.characteristic(omega, gains, phase);
}

Coordinates boundaryEquations(const RegenerativeLoop& loop, double omega, Cut cut)
{
    const auto here = loop.atDepth(cut.depth);
    const Complex value = determinant(*here, omega, here->gains(cut), omega * cut.speed.period());
    // Im D is zero all along ω = 0, which is no boundary.
    return {value.real(), omega < 0 ? -value.imag() : value.imag()};
}

Coordinates envelopeEquations(const RegenerativeLoop& anyDepth, double omega, Cut cut, double phase)
{
    const auto here = anyDepth.atDepth(cut.depth);
    const RegenerativeLoop& loop = *here;
    const LoopGains gains = loop.gains(cut);
    const double step = 1e-7 * (1 + std::abs(omega));
    const Complex value = determinant(loop, omega, gains, phase);
    const Complex byOmega = determinant(loop, omega + step, gains, phase) - value;
    const Complex byPhase = determinant(loop, omega, gains, phase + 1e-6) - value;
    return {value.real(), value.imag(), std::sin(std::arg(std::conj(byOmega) * byPhase))};
}

std::vector<double> phaseNodes(const RegenerativeLoop& loop)
{
    const std::size_t turns = loop.phaseTurns();
    return evenlySpaced({0.1, 0.1 + twoPi * static_cast<double>(turns)}, 12 * turns + 1);
}

/// A root λ = iω moves with the depth by −D_b / D_λ, whose real part is Im(D_b / D_ω).
int directionOf(const Facet& facet)
{
    const Complex byDepth(facet.gradients[depthAxis][0], facet.gradients[depthAxis][1]);
    const Complex byOmega(facet.gradients[omegaAxis][0], facet.gradients[omegaAxis][1]);
    return (byDepth * std::conj(byOmega)).imag() > 0 ? 1 : -1;
}

/// Solves for ever greater depths until there is a solution. `problem` lacks its first two axes.
std::vector<Facet> shallowestSolutions(const RegenerativeLoop& loop, SpindleSpeed speed, double start,
                                       double longestStep, BisectionProblem problem, const Monitor& monitor)
{
    problem.axes.insert(problem.axes.begin(), 2, {});
    std::vector<Facet> found;
    for (Interval depths{start, 3 * start}; found.empty() && depths.low < 2 * deepestCut; depths = depths.scaled(3)) {
        problem.axes[depthAxis] = geometricGrid(depths, 1.06);
        for (const std::vector<double>& band : bandsFor(loop, {speed.rpm, speed.rpm}, depths, longestStep, monitor)) {
            problem.axes[omegaAxis] = acrossZero(band);
            const std::vector<Facet> facets = multiDimensionalBisection(problem, monitor).facets;
            found.insert(found.end(), facets.begin(), facets.end());
        }
    }
    return found;
}

std::optional<double> bisectedRobustDepth(const RegenerativeLoop& loop, SpindleSpeed speed, const Monitor& monitor)
{
    const auto equations = [&](const Coordinates& x) {
        return envelopeEquations(loop, x[omegaAxis], {speed, x[depthAxis]}, x[2]);
    };
    std::optional<double> least;
    for (const Facet& facet : shallowestSolutions(loop, speed, loop.harmlessDepth(speed), infinity,
                                                  {{phaseNodes(loop)}, 3, equations, 7}, monitor)) {
        least = std::min(least.value_or(infinity), facet.corners.front()[depthAxis]);
    }
    return least;
}

SpeedLimits bisectedLimits(const RegenerativeLoop& loop, SpindleSpeed speed, std::optional<double> robust,
                           const Monitor& monitor)
{
    const auto equations = [&](const Coordinates& x) {
        return boundaryEquations(loop, x[omegaAxis], {speed, x[depthAxis]});
    };
    std::vector<LinearLoop::Crossing> crossings;
    if (robust) {
        for (const Facet& facet : shallowestSolutions(loop, speed, 0.8 * *robust, pi / (4 * speed.period()),
                                                      {{}, 2, equations, 9}, monitor)) {
            if (const Coordinates& at = facet.corners.front(); at[omegaAxis] >= 0) {
                crossings.push_back({at[omegaAxis], 1 / at[depthAxis], directionOf(facet)});
            }
        }
    }
    SpeedLimits limits = limitsFrom(crossings, speed);
    limits.robustDepth = robust;
    return limits;
}

class BisectionMethod : public LimitMethod {
public:
    BisectionMethod(const RegenerativeLoop& loop, std::unique_ptr<LimitMethod> direct)
        : LimitMethod(loop), m_direct(std::move(direct))
    {
    }

    /// The bisection has no ceiling, and ends with the first range of depths that holds a boundary.
    SpeedLimits search(SpindleSpeed speed, double /*ceiling*/, double reach, const Monitor& monitor) const override
    {
        // With tool geometry even the lightest cut can chatter, and then the count of roots does not start from zero.
        if (m_loop.hasEdge() && chatters({speed, m_loop.harmlessDepth(speed)}, monitor)) {
            return m_direct->at(speed, 0, monitor);
        }
        return bisectedLimits(m_loop, speed, robustDepth(speed, reach, monitor), monitor);
    }

    SpeedLimits at(SpindleSpeed speed, double ceiling, const Monitor& monitor) const override
    {
        return search(speed, ceiling, ceiling, monitor);
    }

    std::optional<double> robustDepth(SpindleSpeed speed, double /*reach*/, const Monitor& monitor) const override
    {
        if (!m_loop.hasOnePhase()) {
            return m_direct->robustDepth(speed, noLimitBeyond(m_loop), monitor);
        }
        const auto solve = [&] { return bisectedRobustDepth(m_loop, speed, monitor); };
        return m_loop.dependsOnSpeed() ? solve() : m_robust.get(solve);
    }

private:
    std::unique_ptr<LimitMethod> m_direct;
    Lazy<std::optional<double>> m_robust; ///< It serves every speed, unless the gains change with it.
};

void addPieces(const BisectionResult& result, std::size_t periodAxis, std::vector<BoundaryPiece>& pieces)
{
    const auto cutAt = [=](const Coordinates& x) { return Cut{{60 / x[periodAxis]}, x[depthAxis]}; };
    for (const Facet& facet : result.facets) {
        pieces.push_back({cutAt(facet.corners.front()), cutAt(facet.corners.back()),
                          facet.corners.front()[omegaAxis] / twoPi,
                          periodAxis == lastAxis ? 0 : 2 * directionOf(facet)});
    }
}

} // namespace

std::vector<BoundaryPiece> Subdivision::column(double rpm) const
{
    std::vector<BoundaryPiece> met;
    for (BoundaryPiece piece : boundaries) {
        const double before = piece.from.speed.rpm - rpm;
        const double after = piece.to.speed.rpm - rpm;
        if ((before < 0) != (after < 0)) {
            piece.from = piece.to = {{rpm}, std::lerp(piece.from.depth, piece.to.depth, before / (before - after))};
            met.push_back(piece);
        }
    }
    std::ranges::sort(met, [](const BoundaryPiece& a, const BoundaryPiece& b) { return a.from.depth < b.from.depth; });
    return met;
}

int Subdivision::unstableRoots(Cut cut) const
{
    int roots = rootsAtStart(cut.speed.rpm);
    for (const BoundaryPiece& piece : column(cut.speed.rpm)) {
        roots += piece.from.depth < cut.depth ? piece.rootsGained : 0;
    }
    return roots;
}

std::optional<Subdivision> subdivide(const RegenerativeLoop& loop, Interval rpm, double ceiling, const Monitor& monitor)
{
    const Interval periods{60 / rpm.high, 60 / rpm.low};
    const Interval depths{std::min({loop.harmlessDepth({rpm.low}), loop.harmlessDepth({rpm.high}), ceiling / 2}),
                          ceiling};
    const std::vector<double> depthNodes = geometricGrid(depths, 1.25);
    const auto boundary = [&](const Coordinates& x) {
        return boundaryEquations(loop, x[omegaAxis], {{60 / x[2]}, x[depthAxis]});
    };
    const auto envelope = [&](const Coordinates& x) {
        return envelopeEquations(loop, x[omegaAxis], {{60 / x[lastAxis]}, x[depthAxis]}, x[2]);
    };

    std::vector<BisectionProblem> problems;
    double nodes = 0;
    for (const std::vector<double>& band : bandsFor(loop, rpm, depths, pi / (3 * periods.high), monitor)) {
        const auto count = static_cast<std::size_t>(band.back() * periods.width() / (pi / 3)) + 8;
        nodes += static_cast<double>(count * band.size());
        if (nodes > 60'000) {
            return std::nullopt;
        }
        problems.push_back({{band, depthNodes, evenlySpaced(periods, count)}, 2, boundary, 2});
        problems.back().axes[omegaAxis].front() = std::max(band.front(), 1e-3 * band[1]);
    }
    const bool bends = loop.dependsOnSpeed();
    for (const std::vector<double>& band : bandsFor(loop, rpm, depths, infinity, monitor)) {
        if (loop.hasOnePhase() && !loop.isMeasured()) {
            problems.push_back(
                {{acrossZero(band), depthNodes, phaseNodes(loop), geometricGrid(periods, bends ? 1.25 : 1e9)},
                 3,
                 envelope,
                 3});
        }
    }

    std::vector<BisectionResult> results(problems.size());
    parallelFor(problems.size(), monitor,
                [&](std::size_t i) { results[i] = multiDimensionalBisection(problems[i], monitor); });
    Subdivision subdivision;
    subdivision.rootsAtStart = [start = loop.atDepth(depths.low), depths, varies = loop.hasEdge()](double speed) {
        return varies ? unstableRoots(*start, {{speed}, depths.low}) : 0;
    };
    for (std::size_t i = 0; i < problems.size(); ++i) {
        const std::size_t periodAxis = problems[i].axes.size() - 1;
        addPieces(results[i], periodAxis, periodAxis == lastAxis ? subdivision.envelopes : subdivision.boundaries);
        subdivision.evaluations += results[i].evaluations;
        subdivision.fullGrid += results[i].fullGrid;
    }
    return subdivision;
}

std::unique_ptr<LimitMethod> bisectionMethod(const RegenerativeLoop& loop, std::unique_ptr<LimitMethod> direct)
{
    return std::make_unique<BisectionMethod>(loop, std::move(direct));
}

} // namespace stillcut
