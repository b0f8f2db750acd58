#include "core/simulation/floquet/floquet.h"

#include "core/numerics/krylov.h"
#include "core/numerics/parallel.h"
#include "core/numerics/roots.h"
#include "core/simulation/floquet/sampled_cut.h"
#include "core/stability/limits/limits.h"

#include <algorithm>
#include <atomic>
#include <deque>

namespace stillcut {
namespace {

constexpr double multiplierTolerance = 1e-3;
/// Multipliers that are not told apart by so many products lie close together, so any of them stands for the largest.
constexpr int roughProducts = 12;
/// A rough multiplier below this is taken to be stable.
constexpr double clearlyStable = 0.6;

/// The largest factor by which the envelope of a vibration rises within one period. `energies` are the peak energies of
/// equal stretches of the angle, of which `perRevolution` span a revolution and `perPeriod` a period.
double largestRise(const std::vector<double>& energies, std::size_t perRevolution, std::size_t perPeriod)
{
    std::vector<double> envelope;
    for (std::size_t i = 0; i + perRevolution <= energies.size(); ++i) {
        envelope.push_back(*std::max_element(energies.data() + i, energies.data() + i + perRevolution));
    }
    // The troughs within a period before each peak that could still be the lowest, from the earliest on.
    std::deque<std::size_t> troughs;
    double rise = 1;
    for (std::size_t i = 0; i < envelope.size(); ++i) {
        while (!troughs.empty() && envelope[i] > 0 && envelope[troughs.back()] >= envelope[i]) {
            troughs.pop_back();
        }
        if (envelope[i] > 0) {
            troughs.push_back(i);
        }
        if (!troughs.empty() && troughs.front() + perPeriod < i) {
            troughs.pop_front();
        }
        rise = troughs.empty() ? rise : std::max(rise, envelope[i] / envelope[troughs.front()]);
    }
    return std::sqrt(rise);
}

/// The transient gain of the solution that each run of `periods` multiplies by the pair's value.
double transientGain(const SampledCut& cut, const RitzPair& dominant, std::size_t periods, const Monitor& monitor)
{
    const double perPeriod = std::min(2000.0, std::ceil(8 * cut.revolutions));
    const auto stretches = static_cast<std::size_t>(perPeriod);
    const auto perRevolution = static_cast<std::size_t>(perPeriod / cut.revolutions) + 1;
    std::vector<double> energies(periods * stretches);
    for (RealVector part : {dominant.real, dominant.imaginary}) {
        for (std::size_t period = 0; period < periods && part.norm() > 0; ++period) {
            std::vector<double> peaks(stretches);
            runPeriod(cut, entriesOf(part), peaks, monitor);
            for (std::size_t i = 0; i < stretches; ++i) {
                energies[period * stretches + i] += peaks[i];
            }
        }
    }
    for (std::size_t i = 0; energies.size() < 2 * stretches + perRevolution; ++i) {
        energies.push_back(std::norm(dominant.value) * energies[i]);
    }
    return largestRise(energies, perRevolution, stretches);
}

/// A knock may come at so many even moments of a period.
constexpr std::size_t knockMoments = 48;

struct KnockedSwell {
    double swell = 1;
    std::size_t moment = knockMoments;
};

KnockedSwell knockAt(std::size_t moment, const SampledCut& cut, const Monitor& monitor)
{
    return {swellOfKnock(cut, moment % knockMoments * cut.steps / knockMoments, monitor), moment};
}

/// The knock whose waves swell most.
///
/// The solution that lasts longest need not be the one that swells most. A wave that meets the resonance just while the
/// speed turns round is amplified for many revolutions in a row, and then dies away quickly.
KnockedSwell worstKnock(const SampledCut& cut, const Monitor& monitor)
{
    KnockedSwell worst;
    const auto tryAt = [&](std::size_t moment) {
        worst = std::ranges::max(worst, knockAt(moment, cut, monitor), {}, &KnockedSwell::swell);
    };
    // Every second moment is tried, and then the two beside the worst of those.
    for (std::size_t moment = knockMoments; moment < 2 * knockMoments && cut.surfaces > 0; moment += 2) {
        tryAt(moment);
    }
    if (const KnockedSwell even = worst; even.swell > 1) {
        tryAt(even.moment - 1);
        tryAt(even.moment + 1);
    }
    return worst;
}

/// A search asks only whether the cut is stable with a gain below `searchedGain`, so a clear case is solved roughly.
FloquetResult solve(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness,
                    std::optional<double> searchedGain, const Monitor& monitor)
{
    const SampledCut sampled = sampledCut(dynamics, cut, variation, fineness);
    // One run spans at least four revolutions, since over fewer the multipliers lie too close together to tell apart.
    const auto periods = static_cast<std::size_t>(std::ceil(4 / sampled.revolutions));
    double steps = 0;
    const auto monodromy = [&](RealVector state) {
        steps += static_cast<double>(periods * sampled.steps);
        for (std::size_t period = 0; period < periods; ++period) {
            runPeriod(sampled, entriesOf(state), {}, monitor);
        }
        return state;
    };
    const RealVector start = monodromy(vectorOf(sampled.knocked()));
    if (const double size = start.norm(); !(size > 1e-120 && size < 1e100)) {
        return size <= 1e-120 ? FloquetResult{0, 1, steps} : FloquetResult{infinity, infinity, steps};
    }
    const auto resultOf = [&](const RitzPair& dominant) {
        // A search that ran out of steps may fall short of the largest multiplier, so its doubt counts against the cut.
        const double radius = std::abs(dominant.value) + (dominant.converged ? 0 : dominant.residual);
        const double multiplier = std::pow(radius, 1 / static_cast<double>(periods));
        const bool wantsGain = searchedGain != infinity;
        return FloquetResult{multiplier,
                             !std::isfinite(multiplier)
                                 ? infinity
                                 : (wantsGain ? transientGain(sampled, dominant, periods, monitor) : 1),
                             steps};
    };
    if (searchedGain) {
        const RitzPair rough = arnoldiEigenpair(monodromy, start, multiplierTolerance, roughProducts);
        const FloquetResult result = resultOf(rough);
        if (rough.converged ||
            (result.multiplier < clearlyStable && result.transientGain * result.transientGain < *searchedGain)) {
            return result;
        }
    }
    // Many waves in a revolution crowd the multipliers together, so the search may fill 100 MB with its vectors.
    const auto budget = static_cast<int>(std::clamp<Eigen::Index>(12'500'000 / start.size(), 60, 300));
    return resultOf(arnoldiEigenpair(monodromy, start, multiplierTolerance, budget));
}

/// The search for a limit, along the logarithm of the depth. A depth that cannot be simulated never counts as stable.
class VariedLimitSearch {
public:
    VariedLimitSearch(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation,
                      const VariedSearchOptions& options, const Monitor& monitor)
        : m_dynamics(dynamics), m_speed(speed), m_variation(variation), m_options(options), m_monitor(monitor)
    {
    }

    /// Every depth below the one that the Floquet solution allows is stable, so only a knock is left to try there.
    VariedSearch run()
    {
        VariedSearch found = byFloquet();
        while (m_options.maxGain != infinity && found.depth > lightest) {
            const KnockedSwell knock = worstKnock(cutOf(std::log(found.depth)), m_monitor);
            if (knock.swell <= m_options.maxGain) {
                break;
            }
            found = {depthThatBears(knock, found.depth)};
        }
        return found;
    }

private:
    using End = VariedSearch::End;

    static constexpr double lightest = 1e-6;

    [[nodiscard]] SampledCut cutOf(double logDepth) const
    {
        return sampledCut(m_dynamics, {m_speed, std::exp(logDepth)}, m_variation, m_options.fineness);
    }

    /// The depth just below that at which a knock at the same moment swells as much as is allowed.
    [[nodiscard]] double depthThatBears(KnockedSwell knock, double depth) const
    {
        constexpr double tolerance = 1e-3;
        const auto excessOf = [this](KnockedSwell one) {
            return std::min(std::log(one.swell / m_options.maxGain), 100.0);
        };
        const auto excessAt = [&](double logDepth) {
            return excessOf(knockAt(knock.moment, cutOf(logDepth), m_monitor));
        };
        Evaluation above{std::log(depth), excessOf(knock)};
        for (double stride = 0.06; above.x > std::log(lightest); stride *= 1.5) {
            const Evaluation below{above.x - stride, excessAt(above.x - stride)};
            if (below.value < 0) {
                return std::exp(findRoot(excessAt, below, above, tolerance / 4) - tolerance);
            }
            above = below;
        }
        return std::exp(above.x);
    }

    VariedSearch byFloquet()
    {
        const double start =
            std::log(std::max(m_options.depths.low, firstVariedCut(m_dynamics, m_speed, m_variation, m_monitor)));
        const Evaluation first{start, excess(start)};
        return first.value < 0 ? deepen(first, std::min(m_options.depths.high, deepestVariedCut(m_dynamics)))
                               : lighten(first);
    }

    /// What `excess` returns for a depth that needs too many steps to simulate. Every simulated depth gives less.
    static constexpr double unexamined = 4;

    /// The excess of a depth, which is negative if the cut is usable. It is the logarithm of a growth per
    /// revolution, which changes about as fast as the logarithm of the depth.
    double excess(double logDepth)
    {
        const Cut trial{m_speed, std::exp(logDepth)};
        if (!(variedStepsNeeded(m_dynamics, trial, m_variation) <= mostVariedSteps)) {
            return unexamined;
        }
        const FloquetResult result =
            solve(m_dynamics, trial, m_variation, m_options.fineness, m_options.maxGain, m_monitor);
        m_steps += result.steps;
        const double revolutions = m_variation.period / m_speed.period();
        return std::clamp(std::max(std::log(result.multiplier) / revolutions,
                                   std::log(result.transientGain / m_options.maxGain) / std::max(1.0, revolutions / 4)),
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
            if (below.x < std::log(lightest)) {
                return below.value == unexamined ? VariedSearch{0, End::TooManySteps} : VariedSearch{std::exp(below.x)};
            }
            above = below;
        }
    }

    VariedSearch deepen(Evaluation below, double deepest)
    {
        for (const double end = std::log(deepest); below.x < end;) {
            if (m_steps >= m_options.budget) {
                return {std::exp(below.x), End::TooManySteps};
            }
            // Two depths are examined at once, so that one search keeps two cores busy.
            const double stride = std::clamp(-1.5 * below.value, 0.03, 0.12);
            std::vector<Evaluation> trials{{std::min(below.x + stride, end)}};
            if (trials.front().x < end) {
                trials.push_back({std::min(below.x + 2 * stride, end)});
            }
            parallelFor(trials.size(), m_monitor.silent(),
                        [&](std::size_t i) { trials[i].value = excess(trials[i].x); });
            for (const Evaluation next : trials) {
                if (!(next.value < 0)) {
                    return between(below, next);
                }
                below = next;
            }
        }
        return {deepest, End::DeepestCut};
    }

    const Dynamics& m_dynamics;
    SpindleSpeed m_speed;
    Variation m_variation;
    VariedSearchOptions m_options;
    const Monitor& m_monitor;
    std::atomic<double> m_steps = 0;
};

} // namespace

FloquetResult floquet(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness,
                      const Monitor& monitor)
{
    requireSimulable(dynamics, cut, variation);
    FloquetResult result = solve(dynamics, cut, variation, fineness, std::nullopt, monitor);
    result.knockGain = worstKnock(sampledCut(dynamics, cut, variation, fineness), monitor).swell;
    return result;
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

VariedSearch searchVariedLimit(const Dynamics& dynamics, SpindleSpeed speed, const Variation& variation,
                               const VariedSearchOptions& options, const Monitor& monitor)
{
    return VariedLimitSearch(dynamics, speed, variation, options, monitor).run();
}

} // namespace stillcut
