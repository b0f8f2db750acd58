#include "core/simulation/sequential_responses.h"

#include <algorithm>

namespace stillcut {
namespace {

using Pulse = SequentialResponses::Pulse;

/// Puts the Riccati–Bessel functions z j_n(z) into the accelerations, with n as the index.
void fillBessel(double z, std::vector<Pulse>& pulses)
{
    // The recurrence upwards is stable only while n < z. Beyond that the ratios are found downwards.
    const std::size_t count = pulses.size();
    const auto turning = static_cast<std::size_t>(std::min(z, static_cast<double>(count)));
    const double inverse = 1 / z;
    double ratio = 0;
    const std::size_t start = count + 30 + static_cast<std::size_t>(10 * std::cbrt(z));
    for (std::size_t n = turning + 1 < count ? start : 0; n > turning; --n) {
        ratio = 1 / (static_cast<double>(2 * n + 1) * inverse - ratio);
        if (n < count) {
            pulses[n].acceleration = ratio;
        }
    }
    double before = std::cos(z);
    pulses[0].acceleration = std::sin(z);
    for (std::size_t n = 1; n < count; ++n) {
        const double last = pulses[n - 1].acceleration;
        const double next =
            n <= turning ? static_cast<double>(2 * n - 1) * inverse * last - before : pulses[n].acceleration * last;
        pulses[n].acceleration = std::abs(next) < 1e-200 ? 0 : next;
        before = last;
    }
}

} // namespace

std::optional<Obstacle> obstacleToClosedForm(const Plant& plant)
{
    if (plant.cutters() > 1) {
        return Obstacle::SeveralCutters;
    }
    if (plant.resonances.size() != 1 || plant.resonances.front().absorber) {
        return Obstacle::NotOneMode;
    }
    if (plant.chipLag > 0) {
        return Obstacle::ChipLag;
    }
    // Near critical damping the Bessel functions underflow while their weights overflow.
    const CutOscillator tool = CutOscillator::of(plant);
    const bool oscillates =
        tool.omega() > 0.5 * tool.decay() && (tool.drive != 0 || plant.contacts.size() == 1) &&
        std::ranges::any_of(plant.contacts, [](const Contact& one) { return one.source.has_value(); });
    return oscillates ? std::nullopt : std::optional(Obstacle::NoOscillation);
}

CutOscillator CutOscillator::of(const Plant& plant)
{
    const Resonance& mode = plant.resonances.front();
    CutOscillator tool{mode.mass, mode.damper, mode.stiffness};
    for (const Contact& contact : plant.contacts) {
        const double spring = contact.stiffness * contact.forces.front() * contact.normals.front();
        tool.damper += contact.flankDamper * contact.normals.front() * contact.normals.front();
        tool.stiffness += spring;
        tool.drive += contact.source ? spring : 0;
    }
    return tool;
}

double rampRate(const Plant& plant)
{
    if (plant.contacts.size() == 1) {
        return plant.feed / plant.period;
    }
    const CutOscillator tool = CutOscillator::of(plant);
    return plant.steadyState().front().displacement * (tool.stiffness - tool.drive) / (tool.drive * plant.period);
}

SequentialResponses::SequentialResponses(CutOscillator oscillator, std::size_t count)
    : m_oscillator(oscillator), m_logFactorials(count)
{
    for (std::size_t n = 2; n < count; ++n) {
        m_logFactorials[n] = m_logFactorials[n - 1] + std::log(static_cast<double>(n));
    }
}

bool SequentialResponses::findPulses(double time, std::vector<Pulse>& pulses) const
{
    const double omega = m_oscillator.omega();
    const double decay = m_oscillator.decay();
    const double gain = m_oscillator.drive / m_oscillator.mass;
    if (time * omega < 1e-100 || gain == 0) {
        std::ranges::fill(pulses, Pulse());
        pulses.front().jerk = gain;
        return true;
    }

    // The weights (gain/ω) e^(−At) y^n / n! are found outwards from the largest, which alone needs logarithms.
    const std::size_t count = pulses.size();
    const double y = gain * time / (2 * omega);
    const auto top = static_cast<std::size_t>(std::min(std::abs(y), static_cast<double>(count - 1)));
    const double logTop = static_cast<double>(top) * std::log(std::abs(y)) - decay * time - m_logFactorials[top];
    if (logTop < -80 && decay * time > static_cast<double>(count)) {
        return false;
    }
    pulses[top].jerk = gain / omega * std::exp(logTop) * (y < 0 && top % 2 == 1 ? -1 : 1);
    const auto flushed = [](double weight) { return std::abs(weight) < 1e-100 ? 0 : weight; };
    for (std::size_t n = top; n > 0; --n) {
        pulses[n - 1].jerk = flushed(pulses[n].jerk * (static_cast<double>(n) / y));
    }
    for (std::size_t n = top + 1; n < count; ++n) {
        pulses[n].jerk = flushed(pulses[n - 1].jerk * (y / static_cast<double>(n)));
    }

    fillBessel(omega * time, pulses);
    double before = std::cos(omega * time);
    for (Pulse& pulse : pulses) {
        const double weight = pulse.jerk;
        const double bessel = pulse.acceleration;
        pulse = {weight * bessel, weight * (omega * before - decay * bessel)};
        before = bessel;
    }
    return true;
}

Motion SequentialResponses::motionWith(Pulse pulse, const Motion& input) const
{
    const CutOscillator& tool = m_oscillator;
    const double velocity =
        (tool.drive * input.velocity - tool.mass * pulse.jerk - tool.damper * pulse.acceleration) / tool.stiffness;
    const double position =
        (tool.drive * input.position - tool.mass * pulse.acceleration - tool.damper * velocity) / tool.stiffness;
    return {position, velocity, pulse.acceleration};
}

std::vector<Motion> SequentialResponses::at(double time) const
{
    std::vector<Pulse> pulses(count());
    findPulses(time, pulses);
    std::vector<Motion> motions;
    motions.reserve(count());
    for (const Pulse& pulse : pulses) {
        motions.push_back(motionWith(pulse, motions.empty() ? Motion{time, 1, 0} : motions.back()));
    }
    return motions;
}

double SequentialResponses::linearPart(std::size_t j, double time) const
{
    const auto passes = static_cast<double>(j);
    return std::pow(m_oscillator.slopeRatio(), passes) * (time - passes * m_oscillator.lag());
}

} // namespace stillcut
