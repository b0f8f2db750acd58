#include "core/simulation/nonlinear/cycle.h"

#include "core/numerics/krylov.h"
#include "core/numerics/roots.h"
#include "core/simulation/nonlinear/onset.h"
#include "core/simulation/nonlinear/shooting.h"

#include <algorithm>

namespace stillcut {
namespace {

/// What a converged amplitude may still change by, as a share of itself.
constexpr double tolerance = 2e-5;
constexpr std::size_t longestCycle = 8;
/// The RK4 steps that a run may take for each of its steps of the way. Ordinary chatter takes two or three.
constexpr double workPerStep = 20;

class Search {
public:
    Search(Cutting start, const CycleOptions& options, const Monitor& monitor)
        : m_cycle{std::move(start)}, m_model(m_cycle.last.model()), m_options(options), m_monitor(monitor),
          m_excess(m_model.width / criticalWidth(m_model, monitor).value_or(infinity) - 1),
          m_span(static_cast<std::size_t>(std::max(2.0, m_model.x.naturalFrequency() * m_model.period())) +
                 longestCycle)
    {
    }

    Cycle run()
    {
        Cutting& cutting = m_cycle.last;
        record(0, true);
        const double mostWork = cutting.work() + workPerStep * m_options.mostSteps;
        for (std::size_t step = 1; static_cast<double>(step) < m_options.mostSteps && cutting.work() < mostWork &&
                                   m_cycle.state == CycleState::Unsettled;
             ++step) {
            m_monitor.check();
            cutting.advance();
            m_seconds += cutting.step();
            const bool returned = m_section.observe(cutting);
            record(step, returned);
            if (step % 4096 == 0) {
                m_monitor.report(std::sqrt(static_cast<double>(step) / m_options.mostSteps));
                // A tool that creeps to rest never crosses the Poincaré section, so the size of its state is checked
                // here.
                m_cycle.state =
                    vectorOf(cutting.state()).norm() < 1e-12 * m_model.feed ? CycleState::Steady : m_cycle.state;
            }
            if (returned && m_section.count() >= m_nextLook) {
                m_nextLook = m_section.count() + std::max(m_span / 2, m_section.count() / 30);
                look();
            }
        }
        m_cycle.revolutions += m_seconds / m_model.period();
        m_cycle.amplitude = m_cycle.state == CycleState::Steady ? 0 : m_cycle.amplitude;
        return m_cycle;
    }

private:
    void record(std::size_t step, bool returned) const
    {
        constexpr std::size_t denseSteps = 1'600'000;
        if (m_options.record && step < denseSteps && step % 4 == 0) {
            m_options.record(m_cycle.last.way(), m_cycle.last.path().value);
        } else if (m_options.record && step >= denseSteps && returned) {
            m_options.record(m_cycle.last.way(), m_section.returns().back().trough);
            m_options.record(m_cycle.last.way(), m_section.returns().back().peak);
        }
    }

    [[nodiscard]] double amplitudeAt(double share) const { return m_section.amplitude(endAt(share), m_span); }
    [[nodiscard]] std::size_t endAt(double share) const
    {
        return static_cast<std::size_t>(share * static_cast<double>(m_section.count()));
    }

    void look()
    {
        const std::size_t end = m_section.count();
        m_cycle.amplitude = amplitudeAt(1);
        m_cycle.leavesCut = m_section.leftCut(end, m_span);
        if (hasDied()) {
            m_cycle.state = CycleState::Steady;
            return;
        }
        const std::optional<std::size_t> cycle = hasConverged() ? leastCycle() : std::nullopt;
        if (m_options.method == CycleMethod::Shooting && (cycle || isTimeToShoot()) && tryShooting(cycle.value_or(1))) {
            return;
        }
        if (cycle) {
            m_cycle.state = CycleState::LimitCycle;
            m_cycle.period = static_cast<double>(*cycle) * m_section.spacing(end, m_span / *cycle * *cycle);
        } else if (isAperiodic()) {
            m_cycle.state = CycleState::Aperiodic;
            m_cycle.amplitude = m_section.amplitude(end, end / 4);
        }
    }

    /// Whether the vibration is far too small for any nonlinearity to matter, in a cut that is stable to small
    /// disturbances.
    [[nodiscard]] bool hasDied() const
    {
        const double linear =
            1e-3 * std::min(m_model.feed, m_model.speed() * m_model.law.clearance / m_model.x.naturalOmega());
        return m_excess < 0 && m_cycle.amplitude < std::min(linear, 0.5 * amplitudeAt(0.5));
    }

    /// Whether the amplitude has settled. Its changes must be small, and shrink fast enough that their sum to infinity
    /// is small too.
    [[nodiscard]] bool hasConverged() const
    {
        // Close to the critical width a small vibration changes too slowly for any run to show.
        const double decay = m_model.x.dampingRatio * m_model.x.naturalOmega();
        if (!m_cycle.leavesCut && m_seconds * std::abs(m_excess) * decay / (1 + decay * m_model.period()) < 3) {
            return false;
        }
        const double before = std::abs(amplitudeAt(0.85) - amplitudeAt(0.7)) / m_cycle.amplitude;
        const double latest = std::abs(m_cycle.amplitude - amplitudeAt(0.85)) / m_cycle.amplitude;
        const bool onlyRounding = std::max(before, latest) < 0.05 * tolerance;
        return onlyRounding || (latest < 3 * tolerance && before < 10 * tolerance && latest < 0.7 * before &&
                                latest * latest / (before - latest) < tolerance);
    }

    /// The fewest returns after which the motion repeats.
    [[nodiscard]] std::optional<std::size_t> leastCycle() const
    {
        const std::size_t end = m_section.count();
        for (std::size_t cycle = 1; cycle <= longestCycle; ++cycle) {
            if (m_section.mismatch(end, m_span, cycle) < 10 * tolerance * m_cycle.amplitude) {
                // A longer cycle is real only if the difference between its returns is not dying away.
                const bool lasting =
                    m_section.mismatch(end, m_span, 1) > 0.99 * m_section.mismatch(endAt(0.7), m_span, 1);
                return cycle == 1 || lasting ? std::optional(cycle) : std::nullopt;
            }
        }
        return std::nullopt;
    }

    /// Whether the size of the vibration has long been steady, while its returns scatter and come no nearer to
    /// repeating.
    [[nodiscard]] bool isAperiodic() const
    {
        const std::size_t quarter = m_section.count() / 4;
        if (quarter < 50 * m_span) {
            return false;
        }
        const double size = m_section.amplitude(4 * quarter, quarter);
        for (std::size_t cycle = 1; cycle <= longestCycle; ++cycle) {
            const double latest = m_section.mismatch(4 * quarter, quarter / 4, cycle);
            if (latest < 2e-3 * size || latest < 0.9 * m_section.mismatch(2 * quarter, quarter / 4, cycle)) {
                return false;
            }
        }
        return std::abs(size / m_section.amplitude(2 * quarter, quarter) - 1) < 0.02;
    }

    /// Shooting is tried whenever the vibration has changed by half, or the run has doubled, since the last try.
    [[nodiscard]] bool isTimeToShoot() const
    {
        const bool changed = std::abs(std::log(m_cycle.amplitude / m_lastTry.value)) > 0.4;
        return m_seconds > 2 * m_lastTry.x || (changed && m_cycle.amplitude > 1e-2 * m_model.feed);
    }

    bool tryShooting(std::size_t cycle)
    {
        m_lastTry = {m_seconds, m_cycle.amplitude};
        const bool growing = m_cycle.amplitude > amplitudeAt(0.8);
        const double period = static_cast<double>(cycle) * m_section.spacing(m_section.count(), m_span / cycle * cycle);
        const Shot shot = shoot(m_cycle.last, period, growing ? Interval{0.9, 3} : Interval{0.4, 1.1}, m_monitor,
                                workPerStep * m_options.mostSteps - m_shotWork);
        m_shotWork += shot.work;
        m_cycle.revolutions += shot.revolutions;
        if (!shot.orbit || shot.orbit->multiplier >= 1) {
            return false;
        }
        const Orbit& orbit = *shot.orbit;
        m_cycle = {orbit.cutting,   CycleState::LimitCycle, orbit.amplitude, orbit.period,
                   orbit.leavesCut, m_cycle.revolutions,    orbit.multiplier};
        return true;
    }

    Cycle m_cycle;
    NonlinearModel m_model;
    const CycleOptions& m_options;
    const Monitor& m_monitor;
    double m_excess;    ///< The share by which the width exceeds the critical one.
    std::size_t m_span; ///< The returns that one look takes in: a revolution and the longest cycle.
    PoincareSection m_section;
    std::size_t m_nextLook = 3 * m_span;
    double m_seconds = 0;
    double m_shotWork = 0;
    Evaluation m_lastTry{0, 1};
};

} // namespace

Cycle findCycle(Cutting start, const CycleOptions& options, const Monitor& monitor)
{
    return Search(std::move(start), options, monitor).run();
}

std::vector<CutSample> samplesAfter(const Cutting& last, double seconds, const Monitor& monitor)
{
    Cutting cutting(last.model(), Cutting::stepFor(last.model()), last);
    std::vector<CutSample> samples{cutting.sample()};
    while (cutting.way() < seconds && samples.size() < mostCutSamples) {
        monitor.check();
        cutting.advance();
        samples.push_back(cutting.sample());
    }
    return samples;
}

} // namespace stillcut
