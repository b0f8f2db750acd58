#include "core/simulation/nonlinear/shooting.h"

#include "core/numerics/krylov.h"
#include "core/simulation/nonlinear/poincare_section.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr double orbitTolerance = 1e-7;
constexpr double nudge = 1e-6;
constexpr Eigen::Index mostUnknowns = 1'000'000;

/// Ends a shot that has taken all the steps that it may.
struct OutOfWork : std::exception {};

/// The last of the unknowns, which is the relative change of the period.
template <class Vector>
auto& periodChange(Vector& unknowns)
{
    return unknowns.data()[unknowns.size() - 1];
}

class Shooter {
public:
    Shooter(const Cutting& start, double period, const Monitor& monitor, double mostWork)
        : m_stepsPerWave(static_cast<std::size_t>(std::ceil(period / start.step()))),
          m_waves(std::max<std::size_t>(1, static_cast<std::size_t>(start.model().period() / period / 2))),
          m_firstStep(period / static_cast<double>(m_stepsPerWave)), m_cutting(start.model(), m_firstStep, start),
          m_monitor(monitor), m_mostWork(mostWork)
    {
    }

    [[nodiscard]] double revolutions() const { return m_seconds / m_cutting.model().period(); }
    [[nodiscard]] double work() const { return m_cutting.work(); }

    std::optional<Orbit> solve(Interval growth)
    {
        // The unknowns are the state over its first size and, last, the relative change of the period.
        m_size = vectorOf(m_cutting.state()).norm();
        RealVector unknowns = stateAfter(0);
        if (unknowns.size() > mostUnknowns) {
            return std::nullopt;
        }
        RealVector miss = residual(unknowns);
        for (int round = 0; round < 12; ++round) {
            if (miss.norm() < orbitTolerance) {
                return orbitAt(unknowns);
            }
            const RealVector flow = tangent(unknowns);
            const auto jacobian = [&](const RealVector& direction) {
                RealVector change = (residual(unknowns + nudge * direction) - miss) / nudge;
                periodChange(change) = flow.dot(direction); // The correction must not slide along the orbit.
                return change;
            };
            const double wanted = std::clamp(std::max(miss.norm(), 0.3 * orbitTolerance / miss.norm()), 1e-4, 0.02);
            const RealVector correction = gmres(jacobian, -miss, wanted, 40);
            if (!improve(unknowns, miss, correction, growth)) {
                break;
            }
        }
        return std::nullopt;
    }

private:
    void advance()
    {
        m_monitor.check();
        if (work() > m_mostWork) {
            throw OutOfWork();
        }
        m_seconds += m_cutting.step();
        m_cutting.advance();
    }

    void start(const RealVector& unknowns)
    {
        const RealVector state = m_size * unknowns;
        m_cutting.setState(entriesOf(state), m_firstStep * (1 + periodChange(unknowns)));
    }

    /// The state after so many more steps, in the form of the unknowns, with a zero in the place of the period.
    RealVector stateAfter(std::size_t steps)
    {
        for (std::size_t step = 0; step < steps; ++step) {
            advance();
        }
        std::vector<double> state = m_cutting.state();
        state.push_back(0);
        return vectorOf(state) / m_size;
    }

    RealVector image(const RealVector& unknowns)
    {
        start(unknowns);
        return stateAfter(m_waves * m_stepsPerWave);
    }

    /// How far one shot misses its own start. The miss is divided by the size of the state, so that steady cutting is
    /// no solution.
    RealVector residual(RealVector unknowns)
    {
        const RealVector after = image(unknowns);
        periodChange(unknowns) = 0;
        return (after - unknowns) / unknowns.norm();
    }

    /// The direction in which the state moves, of unit length.
    RealVector tangent(const RealVector& unknowns)
    {
        start(unknowns);
        RealVector slope = -3 * stateAfter(0);
        slope += 4 * stateAfter(1);
        slope -= stateAfter(1);
        return slope / slope.norm();
    }

    bool improve(RealVector& unknowns, RealVector& miss, const RealVector& correction, Interval growth)
    {
        if (const RealVector whole = unknowns + correction;
            !growth.contains(whole.norm()) || !(std::abs(periodChange(whole)) < 0.1)) {
            return false;
        }
        for (const double share : {1.0, 0.5, 0.2}) {
            const RealVector trial = unknowns + share * correction;
            // A Newton step may triple the miss, since it leaves errors in the fast motions that the next step removes.
            if (const RealVector trialMiss = residual(trial); trialMiss.norm() < 3 * miss.norm()) {
                unknowns = trial;
                miss = trialMiss;
                return true;
            }
        }
        return false;
    }

    /// The largest Floquet multiplier, from the eigenvalues of the return map, in which a shift along the orbit counts
    /// for nothing.
    double multiplierAt(const RealVector& unknowns)
    {
        const RealVector flow = tangent(unknowns);
        const RealVector base = image(unknowns);
        const auto across = [&](const RealVector& change) -> RealVector { return change - change.dot(flow) * flow; };
        const auto returnMap = [&](const RealVector& direction) {
            return across((image(unknowns + nudge * direction) - base) / nudge);
        };
        RealVector seed = base;
        // Arnoldi's start vector gets a knock on the tool's positions and velocities, so that it holds more than the
        // orbit's own frequency.
        seed.head(4).array() += 0.3;
        const RitzPair largest = arnoldiEigenpair(returnMap, across(seed), 2e-3, 40);
        return std::pow(std::abs(largest.value), 1 / static_cast<double>(m_waves));
    }

    Orbit orbitAt(const RealVector& unknowns)
    {
        const double multiplier = multiplierAt(unknowns);
        start(unknowns);
        PoincareSection section;
        for (std::size_t step = 0; step < 2 * m_stepsPerWave + 2; ++step) {
            advance();
            section.observe(m_cutting);
        }
        const std::size_t end = section.count();
        return {m_cutting, m_cutting.step() * static_cast<double>(m_stepsPerWave), section.amplitude(end, end),
                section.leftCut(end, end), multiplier};
    }

    std::size_t m_stepsPerWave;
    /// The waves in one shot. Half a revolution lets the fast motions die, which GMRES then need not find.
    std::size_t m_waves;
    double m_firstStep;
    Cutting m_cutting;
    const Monitor& m_monitor;
    double m_mostWork;
    double m_size = 1;
    double m_seconds = 0;
};

} // namespace

Shot shoot(const Cutting& start, double period, Interval growth, const Monitor& monitor, double mostWork)
{
    Shooter shooter(start, period, monitor, mostWork);
    try {
        std::optional<Orbit> orbit = shooter.solve(growth);
        return {std::move(orbit), shooter.revolutions(), shooter.work()};
    } catch (const OutOfWork&) {
        return {std::nullopt, shooter.revolutions(), shooter.work()};
    } catch (const Breakdown&) {
        return {std::nullopt, shooter.revolutions(), shooter.work()};
    }
}

} // namespace stillcut
