#include "core/simulation/growth.h"

#include "core/numerics/parallel.h"

#include <Eigen/LU>

#include <algorithm>

namespace stillcut {
namespace {

/// The characteristic function anywhere in the complex plane. Its unknowns are the cutting force of each contact and,
/// with process damping, the force on its flank.
Complex characteristic(const Plant& plant, Complex s)
{
    const Eigen::Index count = std::ssize(plant.contacts);
    const bool rubs = std::ranges::any_of(plant.contacts, [](const Contact& one) { return one.flankDamper > 0; });
    const Eigen::Index size = rubs ? 2 * count : count;
    const Complex lag = reciprocal(1.0 + plant.chipLag * s);
    std::vector<Complex> receptances;
    receptances.reserve(plant.resonances.size());
    for (const Resonance& mode : plant.resonances) {
        receptances.push_back(mode.receptance(s));
    }

    Eigen::MatrixXcd matrix = Eigen::MatrixXcd::Identity(size, size);
    for (Eigen::Index row = 0; row < size; ++row) {
        const Contact& moved = plant.contacts[row % count];
        const bool regenerates = row < count && moved.source;
        const Complex delay = regenerates ? std::exp(-s * (plant.gaps[moved.cutter] * plant.period)) : 0;
        const Complex gain = row < count ? moved.stiffness * lag : moved.flankDamper * s;
        for (std::size_t j = 0; j < receptances.size(); ++j) {
            const Complex answer =
                times(times(gain, receptances[j]), moved.normals[j] - moved.sourceNormals[j] * delay);
            for (Eigen::Index column = 0; column < size; ++column) {
                const Contact& driver = plant.contacts[column % count];
                matrix(row, column) += answer * (column < count ? driver.forces[j] : driver.normals[j]);
            }
        }
    }
    return size == 1 ? matrix(0, 0) : matrix.partialPivLu().determinant();
}

/// A root of the characteristic equation near `s`, by the secant method. Its strides are short enough not to leap over
/// the roots, which lie about 2π/T apart. A pole that is given is divided out, since it would hide a root beside it.
std::optional<Complex> secantRoot(const Plant& plant, Complex s, double spacing, std::optional<Complex> pole = {})
{
    const auto valueAt = [&](Complex place) { return characteristic(plant, place) * (pole ? place - *pole : 1); };
    Complex before = s + 1e-3 * spacing;
    Complex valueBefore = valueAt(before);
    for (int round = 0; round < 40; ++round) {
        const Complex value = valueAt(s);
        const Complex stride = -value * (s - before) * reciprocal(value - valueBefore);
        const double length = magnitude(stride);
        if (!std::isfinite(length)) {
            break;
        }
        if (length < 1e-8 * spacing && magnitude(s - before) < 1e-2 * spacing) {
            return s + stride;
        }
        before = s;
        valueBefore = value;
        s += stride * std::min(1.0, 1.5 / (plant.period * length));
    }
    return std::nullopt;
}

/// The frequencies from which roots are sought, each with its spacing. They lie closer than the roots and the poles.
/// At low speeds only the stretches where the structure yields most are kept: the rightmost root lies there.
std::vector<std::pair<double, double>> seeds(const Plant& plant, const Monitor& monitor)
{
    constexpr std::size_t mostSeeds = 1500;
    std::vector<std::pair<double, double>> places;
    // A narrow gap between two cutters shortens the step of a simulation, but brings no faster vibration.
    const double waves = std::min(plant.stepsPerRevolution(1), plant.wavesPerRevolution() + 64);
    const double end = 1.5 * twoPi * waves / plant.period;
    for (double omega = 0; omega < end; omega += places.back().second) {
        monitor.check();
        double spacing = pi / plant.period;
        for (const Resonance& mode : plant.resonances) {
            const Complex pole(mode.damper / (2 * mode.mass), std::sqrt(mode.stiffness / mode.mass));
            spacing = std::min(spacing, 0.5 * magnitude(pole - Complex(0, omega)));
        }
        places.emplace_back(omega, spacing);
    }
    if (places.size() <= mostSeeds) {
        return places;
    }
    // The length of Newton's step estimates the distance from each place to the nearest root.
    std::vector<std::pair<double, std::size_t>> distances;
    for (std::size_t i = 0; i < places.size(); ++i) {
        monitor.check();
        const Complex s(0, places[i].first);
        const Complex value = characteristic(plant, s);
        const Complex slope = characteristic(plant, s + 1e-3 * places[i].second) - value;
        const double distance = places[i].second * magnitude(value) / magnitude(slope);
        distances.emplace_back(std::isfinite(distance) ? distance : infinity, i);
    }
    std::nth_element(distances.begin(), distances.begin() + mostSeeds, distances.end());
    std::vector<std::pair<double, double>> nearest;
    for (std::size_t i = 0; i < mostSeeds; ++i) {
        nearest.push_back(places[distances[i].second]);
    }
    return nearest;
}

} // namespace

std::optional<Growth> dominantGrowth(const Plant& plant, const Monitor& monitor)
{
    const std::vector<std::pair<double, double>> places = seeds(plant, monitor);
    std::vector<std::optional<Complex>> roots(places.size());
    parallelFor(places.size(), monitor.silent(), [&](std::size_t i) {
        roots[i] = secantRoot(plant, {0, places[i].first}, places[i].second);
    });
    // A mode that barely touches the chip keeps a root beside its own pole.
    for (const Resonance& mode : plant.resonances) {
        const double decay = mode.damper / (2 * mode.mass);
        const Complex pole(-decay, std::sqrt(std::max(0.0, mode.stiffness / mode.mass - decay * decay)));
        if (decay * plant.period < 30) {
            roots.push_back(secantRoot(plant, pole + 0.01 * decay, decay, pole));
        }
    }
    std::optional<Complex> rightmost;
    for (const std::optional<Complex>& root : roots) {
        rightmost = root && (!rightmost || root->real() > rightmost->real()) ? root : rightmost;
    }
    if (!rightmost) {
        return std::nullopt;
    }
    // The search leaves a real root with a trace of an imaginary part, which is no frequency.
    const double omega = std::abs(rightmost->imag());
    return Growth{std::exp(rightmost->real() * plant.period), omega * plant.period < 1e-6 ? 0 : omega / twoPi};
}

} // namespace stillcut
