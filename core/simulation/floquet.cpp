#include "core/simulation/floquet.h"

#include "core/modal/estimates.h"
#include "core/numerics/krylov.h"
#include "core/numerics/roots.h"
#include "core/stability/limits.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The wave at a share of its period, and its integral up to there.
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
std::vector<Pace> pacesOf(const Project& project, const Variation& variation, std::size_t steps)
{
    const double swing = variation.amplitude / project.operation.rpm;
    const double exponent = project.cutting.speedExponent;
    std::vector<Pace> paces;
    double share = 0;
    for (const double angle : evenlySpaced({0, 1}, 2 * steps + 1)) {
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

/// `energies` are the peaks of equal stretches.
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

FloquetResult solve(const Project& project, const Variation& variation, bool wantsGain, double fineness,
                    const Monitor& monitor)
{
    VariedCut cut(project, variation, false, fineness);
    // Over less than a few revolutions the multipliers lie too close together.
    const double periods = std::ceil(4 / cut.revolutionsPerPeriod);
    const auto run = [&] {
        for (std::size_t step = 0; step < static_cast<std::size_t>(periods) * cut.stepsPerPeriod; ++step) {
            cut.integrator.advance();
            if (step % 8192 == 0) {
                monitor.check();
            }
        }
        return vectorOf(cut.integrator.state());
    };
    const RealVector start = run();
    if (const double size = start.norm(); !(size > 1e-120 && size < 1e100)) {
        return size <= 1e-120 ? FloquetResult{0, 1} : FloquetResult{infinity, infinity};
    }
    const auto monodromy = [&](const RealVector& state) {
        cut.integrator.setState(entriesOf(state));
        return run();
    };
    const RitzPair dominant = dominantEigenvalue(monodromy, start, 1e-3, 60);
    const double multiplier = std::pow(std::abs(dominant.value), 1 / periods);
    return {multiplier,
            !std::isfinite(multiplier) ? infinity : (wantsGain ? transientGain(cut, dominant, monitor) : 1)};
}

} // namespace

double VariedCut::stepsPerRevolution(const Project& project, const Variation& variation)
{
    Project slowest = project;
    slowest.operation.rpm -= variation.amplitude;
    const Plant plant(slowest);
    // RK4 adds (ωh)⁵/144 to the damping ratio, which must stay a thousandth of the least one.
    double stepsPerWave = 20;
    for (const Resonance& mode : plant.resonances) {
        const double ratio = mode.damper / (2 * std::sqrt(mode.mass * mode.stiffness));
        stepsPerWave = std::max(stepsPerWave, twoPi / std::pow(0.144 * ratio, 0.2));
    }
    return plant.stepsPerRevolution(stepsPerWave);
}

VariedCut::VariedCut(const Project& project, const Variation& variation, bool mayLeaveCut, double fineness)
    : revolutionsPerPeriod(variation.period / project.operation.speed().period()),
      stepsPerPeriod(static_cast<std::size_t>(
          fineness * std::max(40.0, std::ceil(revolutionsPerPeriod * stepsPerRevolution(project, variation))))),
      integrator(Plant(project), static_cast<double>(stepsPerPeriod) / revolutionsPerPeriod, Start::Knock, mayLeaveCut,
                 pacesOf(project, variation, stepsPerPeriod))
{
}

FloquetResult floquet(const Project& project, const Variation& variation, double fineness, const Monitor& monitor)
{
    return solve(project, variation, true, fineness, monitor);
}

std::optional<double> variedLimit(const Project& project, const Variation& variation, double maxGain, double fineness,
                                  const Monitor& monitor)
{
    Project trial = withEstimatedModes(project);
    const double revolutions = variation.period / project.operation.speed().period();
    // As a growth per revolution, which changes about as fast as the logarithm of the depth.
    const auto excess = [&](double logDepth) {
        trial.operation.depth = std::exp(logDepth);
        const FloquetResult result = solve(trial, variation, std::isfinite(maxGain), fineness, monitor);
        return std::clamp(std::max(std::log(result.multiplier) / revolutions,
                                   std::log(result.transientGain / maxGain) / std::max(1.0, revolutions / 4)),
                          -3.0, 3.0);
    };

    const RegenerativeLoop loop(trial);
    const LimitSolver solver(loop, monitor);
    const double deepest = deepestVariedCut(project);
    double robust = deepest;
    for (const double side : {-1.0, 1.0}) {
        robust = std::min(
            robust,
            solver.robustDepth({project.operation.rpm + side * variation.amplitude}, deepest).value_or(deepest));
    }
    Evaluation below{std::log(0.97 * robust), excess(std::log(0.97 * robust))};
    while (below.value >= 0) {
        const Evaluation above = std::exchange(below, {below.x - 0.25, excess(below.x - 0.25)});
        if (below.value < 0 || below.x < std::log(1e-6)) {
            return std::exp(below.value < 0 ? findRoot(excess, below, above, 1e-4) : below.x);
        }
    }
    while (below.x < std::log(deepest)) {
        const double x = below.x + std::clamp(-1.5 * below.value, 0.04, 0.22);
        const Evaluation next{x, excess(x)};
        if (next.value >= 0) {
            return std::exp(findRoot(excess, below, next, 1e-4));
        }
        below = next;
    }
    return std::nullopt;
}

} // namespace stillcut
