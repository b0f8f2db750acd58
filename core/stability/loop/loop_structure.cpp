#include "core/stability/loop/loop_structure.h"

#include <algorithm>

namespace stillcut {

LoopStructure::LoopStructure(Dynamics dynamics)
    : m_dynamics(std::move(dynamics)), m_even(std::ranges::adjacent_find(gaps(), std::not_equal_to()) == gaps().end()),
      m_modes(m_dynamics.activeModes())
{
    for (const Resonance& mode : m_modes) {
        const std::vector<Vector3>& motions = mode.shape.motions;
        m_shapes.push_back(&mode.shape);
        m_coupled = m_coupled || std::ranges::count(motions, Vector3()) + 1 < std::ssize(motions);
    }
    for (const MeasuredCurve& curve : m_dynamics.curves) {
        m_shapes.push_back(&curve.shape);
    }
}

/// The poles that the grid must resolve. A measurement has one that stands for the low end of its band.
std::vector<Complex> LoopStructure::poles() const
{
    std::vector<Complex> poles;
    for (const Resonance& mode : m_modes) {
        const double decay = mode.damper / (2 * mode.mass);
        const double square = mode.stiffness / mode.mass;
        poles.push_back(std::sqrt(Complex(decay * decay - square)) - decay);
        if (const std::optional<Oscillator>& absorber = mode.absorber) {
            // An absorber splits the mode in two. Their damping is taken no higher than that of either part alone.
            const double own = absorber->stiffness / absorber->mass;
            const double mean = (square + own * (1 + absorber->mass / mode.mass)) / 2;
            const double upper = mean + std::sqrt(mean * mean - square * own);
            const double ratio =
                std::min(decay / std::sqrt(square), absorber->damper / (2 * absorber->mass * std::sqrt(own)));
            poles.push_back(std::sqrt(upper) * Complex(-ratio, 1));
            poles.push_back(std::sqrt(square * own / upper) * Complex(-ratio, 1));
        }
    }
    if (m_dynamics.law.chipLag > 0) {
        poles.emplace_back(-1 / m_dynamics.law.chipLag);
    }
    for (const MeasuredCurve& curve : m_dynamics.curves) {
        poles.emplace_back(-twoPi * std::max(curve.response.band.low, curve.response.band.high / 100));
    }
    return poles;
}

std::vector<double> LoopStructure::gridFrequencies(double stride) const
{
    const std::vector<Complex> all = poles();
    double highest = 0;
    for (const Resonance& mode : m_modes) {
        highest = std::max(highest, std::sqrt(mode.stiffness / mode.mass));
    }

    std::vector<double> omegas;
    for (const MeasuredCurve& curve : m_dynamics.curves) {
        const Interval band = curve.response.band;
        highest = std::max(highest, twoPi * band.high);
        omegas.insert(omegas.end(), {twoPi * band.low, twoPi * band.high});
        for (const ReceptancePoint& point : *curve.response.table) {
            if (band.contains(point.frequency)) {
                omegas.push_back(twoPi * point.frequency);
            }
        }
    }

    // At the top speed even a slow mode chatters first at a frequency near that of the spindle.
    const double end = std::max(30 * highest, 4 * twoPi * supportedRpm.high / 60);
    double omega = 0;
    while (omega < end) {
        omegas.push_back(omega);
        double nearest = infinity;
        for (const Complex pole : all) {
            nearest = std::min(nearest, pole.real() * pole.real() + (omega - pole.imag()) * (omega - pole.imag()));
        }
        // A step of less than the last bit would never end the loop.
        omega += std::max(stride * std::sqrt(nearest), 1e-15 * omega);
    }
    omegas.push_back(end);
    if (isMeasured()) {
        std::ranges::sort(omegas);
        omegas.erase(std::unique(omegas.begin(), omegas.end()), omegas.end());
    }
    return omegas;
}

} // namespace stillcut
