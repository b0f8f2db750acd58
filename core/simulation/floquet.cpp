#include "core/simulation/floquet.h"

#include "core/numerics/krylov.h"
#include "core/numerics/roots.h"
#include "core/stability/limits/limits.h"

#include <algorithm>
#include <stdexcept>

namespace stillcut {
namespace {

/// The speed variation at a share of its period. The knot's slope is the wave, and its value is the wave's integral.
Knot waveAt(WaveShape shape, double share)
{
    if (shape == WaveShape::Sine) {
        return {(1 - std::cos(twoPi * share)) / twoPi, std::sin(twoPi * share)};
    }
    const double fromTurn = share < 0.25 ? share : (share < 0.75 ? share - 0.5 : share - 1);
    return share >= 0.25 && share < 0.75 ? Knot{0.25 - 2 * fromTurn * fromTurn, -4 * fromTurn}
                                         : Knot{2 * fromTurn * fromTurn, 4 * fromTurn};
}

/// Finds by Newton's method when the spindle reaches each half step of its angle.
std::vector<Pace> pacesOf(const Dynamics& dynamics, Cut cut, const Variation& variation, std::size_t steps,
                          const Monitor& monitor)
{
    const double swing = variation.amplitude / cut.speed.rpm;
    const double exponent = dynamics.law.speedExponent;
    std::vector<Pace> paces;
    paces.reserve(2 * steps + 1);
    double share = 0;
    for (std::size_t half = 0; half <= 2 * steps; ++half) {
        monitor.check();
        const double angle = static_cast<double>(half) / static_cast<double>(2 * steps);
        Knot wave = waveAt(variation.shape, share);
        for (int round = 0; round < 30 && std::abs(share + swing * wave.value - angle) > 1e-13; ++round) {
            share -= std::clamp((share + swing * wave.value - angle) / (1 + swing * wave.slope), -0.05, 0.05);
            wave = waveAt(variation.shape, share);
        }
        const double speed = 1 + swing * wave.slope;
        paces.push_back({share * variation.period, 1 / speed, exponent == 0 ? 1 : std::pow(speed, exponent)});
    }
    return paces;
}

/// The largest factor by which the envelope of a vibration rises within one period. `energies` are the peak energies of
/// equal stretches of time, of which `perRevolution` span a revolution and `perPeriod` a period.
double largestRise(const std::vector<double>& energies, std::size_t perRevolution, std::size_t perPeriod)
{
    std::vector<double> envelope;
    for (std::size_t i = 0; i + perRevolution <= energies.size(); ++i) {
        envelope.push_back(*std::max_element(energies.data() + i, energies.data() + i + perRevolution));
    }
    double rise = 1;
    for (std::size_t i = 0; i < std::min(perPeriod, envelope.size()); ++i) {
        const double peak =
            *std::max_element(envelope.data() + i, envelope.data() + std::min(i + perPeriod + 1, envelope.size()));
        rise = envelope[i] > 0 ? std::max(rise, peak / envelope[i]) : rise;
    }
    return std::sqrt(rise);
}

double transientGain(VariedCut& cut, const RitzPair& dominant, const Monitor& monitor)
{
    const double stepsPerRevolution = static_cast<double>(cut.stepsPerPeriod) / cut.revolutionsPerPeriod;
    const auto stretch = static_cast<std::size_t>(
        std::max({1.0, stepsPerRevolution / 8, static_cast<double>(cut.stepsPerPeriod) / 2000}));
    const std::size_t perRevolution = static_cast<std::size_t>(stepsPerRevolution) / stretch + 1;
    const std::size_t perPeriod = cut.stepsPerPeriod / stretch + 1;
    std::vector<double> energies(2 * perPeriod + perRevolution);
    for (const RealVector* part : {&dominant.real, &dominant.imaginary}) {
        if (part->norm() == 0) {
            continue;
        }
        cut.integrator.setState(entriesOf(*part));
        for (double& sum : energies) {
            monitor.check();
            double peak = 0;
            for (std::size_t step = 0; step < stretch; ++step) {
                cut.integrator.advance();
                peak = std::max(peak, cut.integrator.energy());
            }
            sum += peak;
        }
    }
    return largestRise(energies, perRevolution, perPeriod);
}

FloquetResult solve(const Dynamics& dynamics, Cut cut, const Variation& variation, bool wantsGain, double fineness,
                    const Monitor& monitor)
{
    VariedCut varied(dynamics, cut, variation, false, fineness, monitor);
    // One run spans at least four revolutions, since over fewer the multipliers lie too close together to tell apart.
    const double periods = std::ceil(4 / varied.revolutionsPerPeriod);
    double steps = 0;
    const auto run = [&] {
        steps += periods * static_cast<double>(varied.stepsPerPeriod);
        for (std::size_t step = 0; step < static_cast<std::size_t>(periods) * varied.stepsPerPeriod; ++step) {
            varied.integrator.advance();
            if (step % 8192 == 0) {
                monitor.check();
            }
        }
        return vectorOf(varied.integrator.state());
    };
    const RealVector start = run();
    if (const double size = start.norm(); !(size > 1e-120 && size < 1e100)) {
        return size <= 1e-120 ? FloquetResult{0, 1, steps} : FloquetResult{infinity, infinity, steps};
    }
    const auto monodromy = [&](const RealVector& state) {
        varied.integrator.setState(entriesOf(state));
        return run();
    };
    // Many waves in a revolution crowd the multipliers together, so the search may fill 100 MB with its vectors.
    const auto budget = static_cast<int>(std::clamp<Eigen::Index>(12'500'000 / start.size(), 60, 300));
    const RitzPair dominant = arnoldiEigenpair(monodromy, start, 1e-3, budget);
    // A search that ran out of steps may fall short of the largest multiplier, so its doubt counts against the cut.
    const double radius = std::abs(dominant.value) + (dominant.converged ? 0 : dominant.residual);
    const double multiplier = std::pow(radius, 1 / periods);
    return {multiplier,
            !std::isfinite(multiplier) ? infinity : (wantsGain ? transientGain(varied, dominant, monitor) : 1), steps};
}

/// A period has at least this many steps, so that they follow the variation itself.
constexpr double fewestStepsPerPeriod = 40;

/// The plant at the slowest speed of the variation, where a revolution holds the most waves.
Plant slowestPlant(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    cut.speed.rpm -= variation.amplitude;
    return Plant(dynamics, cut, true);
}

/// RK4 adds (ωh)⁵/144 to the damping ratio, which must stay below a thousandth of the least ratio of the plant.
double stepsPerWaveFor(const Plant& plant)
{
    double stepsPerWave = 20;
    for (const Resonance& mode : plant.resonances) {
        const double ratio = mode.dampingRatio();
        stepsPerWave = std::max(stepsPerWave, twoPi / std::pow(0.144 * ratio, 0.2));
    }
    return stepsPerWave;
}

std::size_t stepsPerPeriodFor(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness)
{
    if (!(VariedCut::stepsNeeded(dynamics, cut, variation) <= mostVariedSteps)) {
        throw std::length_error("the speed variation needs too many steps");
    }
    const double revolutions = variation.period / cut.speed.period();
    return static_cast<std::size_t>(
        fineness * std::max(fewestStepsPerPeriod,
                            std::ceil(revolutions * VariedCut::stepsPerRevolution(dynamics, cut, variation))));
}

/// The search for a limit, along the logarithm of the depth. A depth that cannot be simulated never counts as stable.
class VariedLimitSearch {
public:
    VariedLimitSearch(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation, double maxGain,
                      double fineness, const Monitor& monitor)
        : m_dynamics(dynamics), m_trial{speed}, m_variation(variation), m_maxGain(maxGain), m_fineness(fineness),
          m_monitor(monitor)
    {
    }

    VariedSearch run(double budget)
    {
        const double start = std::log(firstVariedCut(m_dynamics, m_trial.speed, m_variation, m_monitor));
        const Evaluation first{start, excess(start)};
        return first.value < 0 ? deepen(first, budget) : lighten(first);
    }

private:
    using End = VariedSearch::End;

    /// What `excess` returns for a depth that needs too many steps to simulate. Every simulated depth gives less.
    static constexpr double unexamined = 4;

    /// The excess of a depth, which is negative if the cut is usable. It is the logarithm of a growth per
    /// revolution, which changes about as fast as the logarithm of the depth.
    double excess(double logDepth)
    {
        m_trial.depth = std::exp(logDepth);
        if (!(VariedCut::stepsNeeded(m_dynamics, m_trial, m_variation) <= mostVariedSteps)) {
            return unexamined;
        }
        const FloquetResult result =
            solve(m_dynamics, m_trial, m_variation, std::isfinite(m_maxGain), m_fineness, m_monitor);
        m_steps += result.steps;
        const double revolutions = m_variation.period / m_trial.speed.period();
        return std::clamp(std::max(std::log(result.multiplier) / revolutions,
                                   std::log(result.transientGain / m_maxGain) / std::max(1.0, revolutions / 4)),
                          -3.0, 3.0);
    }

    /// Locates the limit between a usable depth and a deeper one that is not usable.
    VariedSearch between(Evaluation below, Evaluation above)
    {
        if (above.value == unexamined) {
            return {std::exp(below.x), End::TooManySteps};
        }
        return {std::exp(findRoot([this](double logDepth) { return excess(logDepth); }, below, above, 1e-4))};
    }

    VariedSearch lighten(Evaluation above)
    {
        while (true) {
            const Evaluation below{above.x - 0.25, excess(above.x - 0.25)};
            if (below.value < 0) {
                return between(below, above);
            }
            if (below.x < std::log(1e-6)) {
                return below.value == unexamined ? VariedSearch{0, End::TooManySteps} : VariedSearch{std::exp(below.x)};
            }
            above = below;
        }
    }

    VariedSearch deepen(Evaluation below, double budget)
    {
        const double deepest = deepestVariedCut(m_dynamics);
        while (below.x < std::log(deepest)) {
            const double x = below.x + std::clamp(-1.5 * below.value, 0.04, 0.22);
            const Evaluation next{x, m_steps < budget ? excess(x) : unexamined};
            if (!(next.value < 0)) {
                return between(below, next);
            }
            below = next;
        }
        return {deepest, End::DeepestCut};
    }

    const Dynamics& m_dynamics;
    Cut m_trial;
    Variation m_variation;
    double m_maxGain;
    double m_fineness;
    const Monitor& m_monitor;
    double m_steps = 0;
};

} // namespace

double VariedCut::stepsPerRevolution(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const Plant plant = slowestPlant(dynamics, cut, variation);
    return plant.stepsPerRevolution(stepsPerWaveFor(plant));
}

double VariedCut::stepsNeeded(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const double revolutions = variation.period / cut.speed.period();
    // A curved edge keeps up to three surfaces in memory, so its revolutions count threefold.
    return std::max(revolutions, dynamics.hasCurvedEdge ? 30.0 : 10.0) *
           std::max(stepsPerRevolution(dynamics, cut, variation), fewestStepsPerPeriod / revolutions);
}

StepCause VariedCut::stepCause(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const Plant plant = slowestPlant(dynamics, cut, variation);
    return plant.stepCause(stepsPerWaveFor(plant));
}

VariedCut::VariedCut(const Dynamics& dynamics, Cut cut, const Variation& variation, bool mayLeaveCut, double fineness,
                     const Monitor& monitor)
    : revolutionsPerPeriod(variation.period / cut.speed.period()),
      stepsPerPeriod(stepsPerPeriodFor(dynamics, cut, variation, fineness)),
      integrator(Plant(dynamics, cut, true), static_cast<double>(stepsPerPeriod) / revolutionsPerPeriod, Start::Knock,
                 mayLeaveCut, pacesOf(dynamics, cut, variation, stepsPerPeriod, monitor))
{
}

FloquetResult floquet(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness,
                      const Monitor& monitor)
{
    return solve(dynamics, cut, variation, true, fineness, monitor);
}

double firstVariedCut(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation, const Monitor& monitor)
{
    const RegenerativeLoop loop(dynamics);
    const LimitSolver solver(loop, monitor);
    const double deepest = deepestVariedCut(dynamics);
    double robust = deepest;
    for (const double side : {-1.0, 1.0}) {
        robust =
            std::min(robust, solver.robustDepth({speed.rpm + side * variation.amplitude}, deepest).value_or(deepest));
    }
    return 0.97 * robust;
}

VariedSearch searchVariedLimit(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation, double maxGain,
                               double fineness, const Monitor& monitor, double budget)
{
    return VariedLimitSearch(dynamics, speed, variation, maxGain, fineness, monitor).run(budget);
}

} // namespace stillcut
