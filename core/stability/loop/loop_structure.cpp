#include "core/stability/loop/loop_structure.h"

#include <algorithm>
#include <span>
#include <utility>

namespace stillcut {
namespace {

/// Appends frequencies from `omega` up to `end`, and returns the next.
///
/// For the nearest pole −σ + iν they are ν + σ sinh u at even steps of u, since σ cosh u is then the distance to it.
/// `factor` is e to the stride.
double stepBeside(Complex nearest, double omega, double end, double stride, double factor, std::vector<double>& omegas)
{
    if (omega >= end) {
        return omega;
    }
    // No step may be lost in the last bit.
    const double square = std::max(nearest.real() * nearest.real(), 1e-26 * std::norm(nearest));
    const auto risingAt = [=](double offset) { // σ eᵘ
        const double sum = std::abs(offset) + std::sqrt(square + offset * offset);
        return offset > 0 ? sum : square / sum;
    };
    double rising = risingAt(omega - nearest.imag());
    double falling = square / rising;
    const std::size_t first = omegas.size();
    omegas.resize(
        first + 1 +
        static_cast<std::size_t>(std::max(0.0, std::log(risingAt(end - nearest.imag()) / rising) / stride - 1e-3)));
    const double inverse = 1 / factor;
    for (double& entry : std::span(omegas).subspan(first)) {
        entry = omega;
        rising *= factor;
        falling *= inverse;
        omega = nearest.imag() + (rising - falling) / 2;
    }
    return omega;
}

/// Appends frequencies from zero up to `end`, each at the pace of the pole that is nearest to it.
void stepAmong(std::vector<Complex> poles, double end, double stride, std::vector<double>& omegas)
{
    std::ranges::sort(poles, {}, [](Complex pole) { return pole.imag(); });
    const double factor = std::exp(stride);
    double omega = 0;
    // As the frequency rises, only a higher pole can become the nearest.
    for (auto nearest = std::ranges::min_element(poles, {}, [](Complex pole) { return std::norm(pole); });
         nearest != poles.end();) {
        auto next = poles.end();
        double until = end;
        for (auto pole = nearest + 1; pole != poles.end(); ++pole) {
            const double apart = 2 * (pole->imag() - nearest->imag());
            if (const double further = std::norm(*pole) - std::norm(*nearest); apart > 0 && further < until * apart) {
                until = further / apart;
                next = pole;
            }
        }
        omega = stepBeside(*std::exchange(nearest, next), omega, until, stride, factor, omegas);
    }
    if (omega == 0) {
        omegas.push_back(0);
    }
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
    std::vector<Complex> all = poles();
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
    stepAmong(std::move(all), end, stride, omegas);
    omegas.push_back(end);
    if (isMeasured()) {
        std::ranges::sort(omegas);
        omegas.erase(std::unique(omegas.begin(), omegas.end()), omegas.end());
    }
    return omegas;
}

} // namespace stillcut
