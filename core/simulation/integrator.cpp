#include "core/simulation/integrator.h"

#include <algorithm>

namespace stillcut {

namespace {

std::size_t stateSizeOf(const Plant& plant)
{
    std::size_t size = plant.chipLag > 0 ? plant.contacts.size() : 0;
    for (const Resonance& mode : plant.resonances) {
        size += mode.absorber ? 4 : 2;
    }
    return size;
}

} // namespace

Integrator::Integrator(Plant plant, double stepsPerRevolution, Start start, bool mayLeaveCut, std::vector<Pace> paces)
    : m_plant(std::move(plant)), m_start(start), m_mayLeaveCut(mayLeaveCut),
      m_step(m_plant.period / stepsPerRevolution), m_steady(m_plant.steadyContacts()),
      m_steadyCutters(m_plant.steadyState()),
      m_paces(paces.empty() ? std::vector<Pace>{{0}, {m_step / 2}, {m_step}} : std::move(paces)),
      m_state(stateSizeOf(m_plant)), m_slope(m_state.size()), m_stepper(m_state), m_met(m_plant.contacts.size()),
      m_metMidway(m_met), m_metNext(m_met)
{
    addModes();
    for (std::size_t i = 0; i < m_plant.contacts.size(); ++i) {
        addContact(i, stepsPerRevolution);
    }
    if (start == Start::Knock) {
        knock();
    }
    meetSurfaces(0, m_met);
    leaveSurfaces();
}

void Integrator::addModes()
{
    const auto add = [this](const Oscillator& mode) {
        m_restoring.push_back({mode.stiffness / mode.mass, mode.damper / mode.mass});
    };
    std::ranges::for_each(m_plant.resonances, add);
    for (std::size_t j = 0; j < m_plant.resonances.size(); ++j) {
        if (const std::optional<Oscillator>& absorber = m_plant.resonances[j].absorber) {
            m_mounts.push_back({m_restoring.size(), j, absorber->mass / m_plant.resonances[j].mass});
            add(*absorber);
        }
    }
}

void Integrator::addContact(std::size_t index, double stepsPerRevolution)
{
    const Contact& contact = m_plant.contacts[index];
    m_delays.push_back(m_plant.gaps[contact.cutter] * stepsPerRevolution);
    m_surfaces.emplace_back(m_step, contact.source ? m_delays.back() : 0);
    std::vector<Link>& links = m_links.emplace_back();
    std::vector<Link>& sourceLinks = m_sourceLinks.emplace_back();

    const double unloading = m_start == Start::FeedIn ? m_steady[index].force : 0;
    for (std::size_t j = 0; j < m_plant.resonances.size(); ++j) {
        const Resonance& mode = m_plant.resonances[j];
        if (contact.normals[j] != 0 || contact.forces[j] != 0) {
            links.push_back({j, contact.normals[j], contact.normals[j] / mode.mass, contact.forces[j] / mode.mass});
        }
        if (contact.sourceNormals[j] != 0) {
            sourceLinks.push_back({j, contact.sourceNormals[j]});
        }
        m_state[j] -= contact.forces[j] * unloading / mode.stiffness;
    }
    if (m_plant.chipLag > 0) {
        m_state[2 * m_restoring.size() + index] = -unloading;
    }
}

/// Strikes the first cutter that can move. The blow falls on all of its contacts, so that it reaches every direction.
void Integrator::knock()
{
    const std::size_t modes = m_restoring.size();
    for (std::size_t cutter = 0; cutter < m_plant.cutters(); ++cutter) {
        std::vector<double> velocities(modes);
        double swingPerImpulse = 0;
        for (std::size_t i = 0; i < m_links.size(); ++i) {
            for (const Link& link : m_plant.contacts[i].cutter == cutter ? m_links[i] : std::vector<Link>()) {
                velocities[link.mode] += link.normalPerMass;
            }
        }
        for (std::size_t i = 0; i < m_links.size(); ++i) {
            double swing = 0;
            for (const Link& link : m_plant.contacts[i].cutter == cutter ? m_links[i] : std::vector<Link>()) {
                swing += std::abs(link.normal * velocities[link.mode]) / std::sqrt(m_restoring[link.mode].value);
            }
            swingPerImpulse = std::max(swingPerImpulse, swing);
        }
        if (swingPerImpulse > 0) {
            for (std::size_t j = 0; j < modes; ++j) {
                m_state[modes + j] = 0.1 * m_plant.feed / swingPerImpulse * velocities[j];
            }
            return;
        }
    }
}

void Integrator::meetSurfaces(double stepsAhead, std::vector<Knot>& surfaces) const
{
    const double steps = static_cast<double>(m_steps) + stepsAhead;
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        const Contact& contact = m_plant.contacts[i];
        if (steps > m_delays[i]) {
            surfaces[i] = contact.source ? m_surfaces[i].at(m_delays[i] - stepsAhead) : Knot();
        } else if (m_start == Start::FeedIn) {
            const double start = m_steady[i].displacement + m_steady[i].chip;
            const double rate = (contact.source ? contact.chip : start) / (m_delays[i] * m_step);
            surfaces[i] = {rate * steps * m_step - start, rate};
        } else {
            surfaces[i] = {};
        }
    }
}

inline Knot Integrator::motionBy(const std::vector<Link>& links, const State& state) const
{
    Knot motion;
    for (const Link& link : links) {
        motion.value += link.normal * state[link.mode];
        motion.slope += link.normal * state[m_restoring.size() + link.mode];
    }
    return motion;
}

inline Integrator::Bite Integrator::bite(const State& state, std::size_t contact, double surface) const
{
    Bite now{motionBy(m_links[contact], state)};
    now.chip = surface - now.motion.value;
    // The margin is for the first touch of a feed-in, where the chip is zero but for rounding.
    if (m_mayLeaveCut && now.chip < -m_steady[contact].chip - 1e-12 * m_plant.feed) {
        now.cutting = false;
        now.chip = -m_steady[contact].chip;
    }
    now.forceTarget = m_plant.contacts[contact].stiffness * now.chip;
    now.force = m_plant.chipLag > 0 ? state[2 * m_restoring.size() + contact] : now.forceTarget;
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
        const Bite now = bite(state, i, surfaces[i].value);
        const double rubbing = now.cutting ? m_plant.contacts[i].flankDamper * pace.slowness * now.motion.slope : 0;
        for (const Link& link : m_links[i]) {
            slope[modes + link.mode] += link.forcePerMass * pace.cutting * now.force - link.normalPerMass * rubbing;
        }
        if (m_plant.chipLag > 0) {
            slope[2 * modes + i] = (now.forceTarget - now.force) / m_plant.chipLag;
        }
    }
    for (const Mount& mount : m_mounts) {
        slope[modes + mount.host] -= mount.massRatio * slope[modes + mount.absorber];
        slope[modes + mount.absorber] -= slope[modes + mount.host];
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
    const auto system = [this](Rk4Stage stage, const State& trial, State& slope) {
        const bool midway = stage == Rk4Stage::Middle;
        findSlope(trial, midway ? m_metMidway : m_metNext, paceAhead(midway ? 1 : 2), slope);
    };
    m_stepper.step(system, state, m_slope, share * m_step);
}

void Integrator::leaveSurfaces()
{
    findSlope(m_state, m_met, paceAhead(0), m_slope);
    for (std::size_t i = 0; i < m_met.size(); ++i) {
        const std::optional<std::size_t> source = m_plant.contacts[i].source;
        if (!source) {
            continue;
        }
        if (m_mayLeaveCut && !bite(m_state, *source, m_met[*source].value).cutting) {
            m_surfaces[i].push({m_met[*source].value + m_steady[*source].chip, m_met[*source].slope});
            m_hasLeftCut = true;
        } else {
            const Knot motion = motionBy(m_sourceLinks[i], m_state);
            m_surfaces[i].push({motion.value, motion.slope * paceAhead(0).slowness});
        }
    }
}

void Integrator::advance()
{
    takeStep(m_state, 1);
    ++m_steps;
    m_paceIndex = m_paceIndex + 3 == m_paces.size() ? 0 : m_paceIndex + 2;
    m_met.swap(m_metNext);
    if (m_steps % 256 == 0) {
        // A state that has died away is set to zero, since arithmetic on subnormal numbers is a hundred times slower.
        std::replace_if(
            m_state.begin(), m_state.end(), [](double value) { return std::abs(value) < 1e-150; }, 0.0);
    }
    leaveSurfaces();
}

TimeSample Integrator::sample(const State& state, const State& slope, std::size_t cutter,
                              const std::vector<Knot>& surfaces) const
{
    return m_plant.summed(cutter, [&](std::size_t contact) {
        const Bite now = bite(state, contact, surfaces[contact].value);
        const double acceleration = motionBy(m_links[contact], slope).slope;
        return TimeSample{time(), now.motion.value, acceleration / paceAhead(0).slowness, now.force, now.chip};
    });
}

double Integrator::time() const
{
    // Each completed period of the variation has taken as long as it would at the mean speed.
    return static_cast<double>(2 * m_steps - m_paceIndex) * m_step / 2 + paceAhead(0).time;
}

double Integrator::energy() const
{
    double sum = 0;
    for (std::size_t j = 0; j < m_plant.resonances.size(); ++j) {
        const double velocity = m_state[m_restoring.size() + j];
        sum += m_plant.resonances[j].stiffness * m_state[j] * m_state[j] +
               m_plant.resonances[j].mass * velocity * velocity;
    }
    return sum;
}

Integrator::State Integrator::rateOf(const State& state, const std::vector<Knot>& surfaces, const Pace& pace) const
{
    State rate(state.size());
    findSlope(state, surfaces, pace, rate);
    std::ranges::transform(rate, rate.begin(), [&](double slope) { return slope / pace.slowness; });
    return rate;
}

double Integrator::surfaceFor(std::size_t contact, const State& state) const
{
    return m_plant.contacts[contact].source ? motionBy(m_sourceLinks[contact], state).value : 0;
}

std::vector<double> Integrator::energyScales() const
{
    const std::size_t modes = m_restoring.size();
    // A lagging force is taken to stretch the softest mode.
    std::vector<double> scales(m_state.size(), 0);
    for (std::size_t j = 0; j < modes; ++j) {
        const std::size_t own = m_plant.resonances.size();
        const Oscillator& mode = j < own ? m_plant.resonances[j] : *m_plant.resonances[m_mounts[j - own].host].absorber;
        scales[j] = std::sqrt(mode.stiffness);
        scales[modes + j] = std::sqrt(mode.mass);
        for (std::size_t force = 2 * modes; force < scales.size(); ++force) {
            scales[force] = std::max(scales[force], 1 / scales[j]);
        }
    }
    return scales;
}

TimeSample Integrator::departure(std::size_t cutter) const
{
    return sample(m_state, m_slope, cutter, m_met);
}

TimeSample Integrator::departureAfter(double seconds, std::size_t cutter)
{
    State state = m_state;
    State slope = m_slope;
    takeStep(state, seconds / m_step);
    findSlope(state, m_metNext, paceAhead(0), slope);
    TimeSample ahead = sample(state, slope, cutter, m_metNext);
    ahead.time += seconds;
    return ahead;
}

} // namespace stillcut
