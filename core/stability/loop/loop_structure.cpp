#include "core/stability/loop/loop_structure.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Appends frequencies from `omega` on for as long as one pole is the nearest, and returns the next.
///
/// For a pole −σ + iν they are ν + σ sinh u at even steps of u, since σ cosh u is then the distance to the pole.
/// `factor` is e to that step.
double stepAlongNearest(const std::vector<Complex>& poles, double omega, double end, double factor,
                        std::vector<double>& omegas)
{
    if (poles.empty()) {
        omegas.push_back(omega);
        return end;
    }
    const Complex nearest =
        std::ranges::min(poles, {}, [=](Complex pole) { return std::norm(pole - Complex(0, omega)); });
    for (const Complex pole : poles) {
        if (pole.imag() > nearest.imag()) {
            end = std::min(end, (std::norm(pole) - std::norm(nearest)) / (2 * (pole.imag() - nearest.imag())));
        }
    }
    const double square = std::max(nearest.real() * nearest.real(), 1e-28 * std::norm(nearest));
    const double offset = omega - nearest.imag();
    const double sum = std::abs(offset) + std::sqrt(square + offset * offset);
    double rising = offset > 0 ? sum : square / sum; // σ eᵘ
    do {
        omegas.push_back(omega);
        rising *= factor;
        // A step of less than the last bit would never end the loop.
        omega = std::max(nearest.imag() + (rising - square / rising) / 2, omega * (1 + 1e-15));
    } while (omega < end);
    return omega;
}

} // namespace

LoopStructure::LoopStructure(Dynamics dynamics)
    : m_dynamics(std::move(dynamics)), m_even(std::ranges::adjacent_find(gaps(), std::not_equal_to()) == gaps().end())
{
    m_modes.reserve(m_dynamics.modes.size());
    m_shapes.reserve(m_dynamics.modes.size() + m_dynamics.curves.size());
    for (const Resonance& mode : m_dynamics.modes) {
        if (!m_dynamics.isActive(mode)) {
            continue;
        }
        m_modes.push_back(&mode);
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
    poles.reserve(m_modes.size() + 2);
    for (const Resonance* active : m_modes) {
        const Resonance& mode = *active;
        const double decay = mode.damper / (2 * mode.mass);
        const double square = mode.stiffness / mode.mass;
        const double root = std::sqrt(std::abs(decay * decay - square));
        poles.push_back(decay * decay < square ? Complex(-decay, root) : -square / (root + decay));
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
    for (const Resonance* mode : m_modes) {
        highest = std::max(highest, std::sqrt(mode->stiffness / mode->mass));
    }

    std::vector<double> omegas;
    omegas.reserve(static_cast<std::size_t>(static_cast<double>(4 * all.size() + 12) / stride));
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
    const double factor = std::exp(stride);
    for (double omega = 0; omega < end;) {
        omega = stepAlongNearest(all, omega, end, factor, omegas);
    }
    omegas.push_back(end);
    if (isMeasured()) {
        std::ranges::sort(omegas);
        omegas.erase(std::unique(omegas.begin(), omegas.end()), omegas.end());
    }
    return omegas;
}

} // namespace stillcut
