#include "core/simulation/integrator.h"

#include <algorithm>

namespace stillcut {

Integrator::Integrator(Plant plant, double stepsPerRevolution, Start start, bool mayLeaveCut, std::vector<Pace> paces)
    : m_plant(std::move(plant)), m_start(start), m_mayLeaveCut(mayLeaveCut),
      m_step(m_plant.period / stepsPerRevolution), m_steady(m_plant.steadyState()), m_links(m_plant.cutters()),
      m_paces(paces.empty() ? std::vector<Pace>{{0}, {m_step / 2}, {m_step}} : std::move(paces)),
      m_state(2 * m_plant.resonances.size() + (m_plant.chipLag > 0 ? m_plant.cutters() : 0)), m_slope(m_state.size()),
      m_stepper(m_state.size()), m_met(m_plant.cutters()), m_metMidway(m_met), m_metNext(m_met)
{
    const std::size_t modes = m_plant.resonances.size();
    for (const Resonance& mode : m_plant.resonances) {
        m_restoring.push_back({mode.stiffness / mode.mass, mode.damper / mode.mass});
    }
    for (std::size_t i = 0; i < m_plant.cutters(); ++i) {
        m_delays.push_back(m_plant.gaps[i] * stepsPerRevolution);
        m_surfaces.emplace_back(m_step, m_plant.gaps[(i + 1) % m_plant.cutters()] * stepsPerRevolution);
        const double unloading = start == Start::FeedIn ? m_steady[i].force : 0;
        for (std::size_t j = 0; j < modes; ++j) {
            const Resonance& mode = m_plant.resonances[j];
            const double normal = mode.shape[i] * mode.direction.normal;
            const double force = mode.shape[i] * mode.direction.force;
            if (normal != 0) {
                m_links[i].push_back({j, normal, normal / mode.mass, force / mode.mass});
            }
            m_state[j] -= force * unloading / mode.stiffness;
        }
        if (m_plant.chipLag > 0) {
            m_state[2 * modes + i] = -unloading;
        }
    }
    if (start == Start::Knock) {
        knock();
    }
    meetSurfaces(0, m_met);
    leaveSurfaces();
}

void Integrator::knock()
{
    const auto struck =
        std::find_if(m_links.begin(), m_links.end() - 1, [](const std::vector<Link>& links) { return !links.empty(); });
    double swingPerImpulse = 0;
    for (const Link& link : *struck) {
        swingPerImpulse += link.normal * link.normalPerMass / std::sqrt(m_restoring[link.mode].value);
    }
    for (const Link& link : *struck) {
        m_state[m_restoring.size() + link.mode] = 0.1 * m_plant.feed / swingPerImpulse * link.normalPerMass;
    }
}

void Integrator::meetSurfaces(double stepsAhead, std::vector<Knot>& surfaces) const
{
    const double steps = static_cast<double>(m_steps) + stepsAhead;
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        if (steps > m_delays[i] || !m_startsFlat) {
            surfaces[i] = m_surfaces[m_plant.before(i)].at(m_delays[i] - stepsAhead);
        } else if (m_start == Start::FeedIn) {
            const double rate = m_plant.feed / m_plant.period;
            surfaces[i] = {rate * steps * m_step - m_steady[i].displacement - m_steady[i].chip, rate};
        } else {
            surfaces[i] = {};
        }
    }
}

inline Integrator::Contact Integrator::contact(const State& state, std::size_t cutter, double surface) const
{
    const std::size_t modes = m_restoring.size();
    Contact now;
    for (const Link& link : m_links[cutter]) {
        now.motion.value += link.normal * state[link.mode];
        now.motion.slope += link.normal * state[modes + link.mode];
    }
    now.chip = surface - now.motion.value;
    // The margin is for the first touch of a feed-in, where the chip is zero but for rounding.
    if (m_mayLeaveCut && now.chip < -m_steady[cutter].chip - 1e-12 * m_plant.feed) {
        now.cutting = false;
        now.chip = -m_steady[cutter].chip;
    }
    now.forceTarget = m_plant.cuttingStiffness * now.chip;
    now.force = m_plant.chipLag > 0 ? state[2 * modes + cutter] : now.forceTarget;
    return now;
}

inline void Integrator::findSlope(const State& state, const std::vector<Knot>& surfaces, const Pace& pace,
                                  State& slope) const
{
    const std::size_t modes = m_restoring.size();
    for (std::size_t j = 0; j < modes; ++j) {
        slope[j] = state[modes + j];
        slope[modes + j] = -m_restoring[j].value * state[j] - m_restoring[j].slope * state[modes + j];
    }
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        const Contact now = contact(state, i, surfaces[i].value);
        const double rubbing = now.cutting ? m_plant.flankDamper * pace.slowness * now.motion.slope : 0;
        for (const Link& link : m_links[i]) {
            slope[modes + link.mode] += link.forcePerMass * pace.cutting * now.force - link.normalPerMass * rubbing;
        }
        if (m_plant.chipLag > 0) {
            slope[2 * modes + i] = (now.forceTarget - now.force) / m_plant.chipLag;
        }
    }
    if (pace.slowness != 1) {
        for (double& entry : slope) {
            entry *= pace.slowness;
        }
    }
}

void Integrator::takeStep(State& state, double share)
{
    meetSurfaces(share / 2, m_metMidway);
    meetSurfaces(share, m_metNext);
    const auto system = [this](Rk4::Stage stage, const State& trial, State& slope) {
        const bool midway = stage == Rk4::Stage::Middle;
        findSlope(trial, midway ? m_metMidway : m_metNext, paceAhead(midway ? 1 : 2), slope);
    };
    m_stepper.step(system, state, m_slope, share * m_step);
}

void Integrator::leaveSurfaces()
{
    findSlope(m_state, m_met, paceAhead(0), m_slope);
    for (std::size_t i = 0; i < m_met.size(); ++i) {
        const Contact now = contact(m_state, i, m_met[i].value);
        m_surfaces[i].push(now.cutting ? Knot{now.motion.value, now.motion.slope * paceAhead(0).slowness}
                                       : Knot{m_met[i].value + m_steady[i].chip, m_met[i].slope});
        m_hasLeftCut = m_hasLeftCut || !now.cutting;
    }
}

void Integrator::advance()
{
    takeStep(m_state, 1);
    ++m_steps;
    m_paceIndex = m_paceIndex + 3 == m_paces.size() ? 0 : m_paceIndex + 2;
    m_met.swap(m_metNext);
    if (m_steps % 256 == 0) {
        // Subnormal numbers are a hundred times slower.
        std::replace_if(
            m_state.begin(), m_state.end(), [](double value) { return std::abs(value) < 1e-150; }, 0.0);
    }
    leaveSurfaces();
}

TimeSample Integrator::sample(const State& state, const State& slope, std::size_t cutter, double surface) const
{
    const Contact now = contact(state, cutter, surface);
    double acceleration = 0;
    for (const Link& link : m_links[cutter]) {
        acceleration += link.normal * slope[m_restoring.size() + link.mode];
    }
    return {time(), now.motion.value, acceleration / paceAhead(0).slowness, now.force, now.chip};
}

double Integrator::time() const
{
    // A whole period takes as long as it would at the mean speed.
    return static_cast<double>(2 * m_steps - m_paceIndex) * m_step / 2 + paceAhead(0).time;
}

double Integrator::energy() const
{
    double sum = 0;
    for (std::size_t j = 0; j < m_restoring.size(); ++j) {
        const double velocity = m_state[m_restoring.size() + j];
        sum += m_plant.resonances[j].stiffness * m_state[j] * m_state[j] +
               m_plant.resonances[j].mass * velocity * velocity;
    }
    return sum;
}

/// Calls `visit(entry, weight)` for each number of the state.
template <class Visit>
void Integrator::visitState(const Visit& visit)
{
    const std::size_t modes = m_restoring.size();
    for (std::size_t j = 0; j < m_state.size(); ++j) {
        visit(m_state[j],
              j < modes ? 1
                        : (j < 2 * modes ? 1 / std::sqrt(m_restoring[j - modes].value) : 1 / m_plant.cuttingStiffness));
    }
    for (History& surface : m_surfaces) {
        for (std::size_t back = 0; back < surface.size(); ++back) {
            visit(surface[back].value, 1.0);
            visit(surface[back].slope, m_step);
        }
    }
}

std::vector<double> Integrator::state()
{
    std::vector<double> whole;
    visitState([&](double entry, double weight) { whole.push_back(weight * entry); });
    return whole;
}

void Integrator::setState(std::span<const double> state)
{
    auto next = state.begin();
    visitState([&](double& entry, double weight) { entry = *next++ / weight; });
    m_steps = m_paceIndex = 0;
    m_startsFlat = false;
    meetSurfaces(0, m_met);
    findSlope(m_state, m_met, paceAhead(0), m_slope);
}

TimeSample Integrator::departure(std::size_t cutter) const
{
    return sample(m_state, m_slope, cutter, m_met[cutter].value);
}

TimeSample Integrator::departureAfter(double seconds, std::size_t cutter)
{
    State state = m_state;
    State slope = m_slope;
    takeStep(state, seconds / m_step);
    findSlope(state, m_metNext, paceAhead(0), slope);
    TimeSample ahead = sample(state, slope, cutter, m_metNext[cutter].value);
    ahead.time += seconds;
    return ahead;
}

} // namespace stillcut
