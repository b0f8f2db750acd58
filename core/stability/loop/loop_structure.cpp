#include "core/stability/loop/loop_structure.h"

#include "core/modal/estimates.h"

#include <algorithm>

namespace stillcut {

LoopStructure::LoopStructure(const Project& project)
    : m_project(withEstimatedModes({.cutting = project.cutting,
                                    .workpiece = project.workpiece,
                                    .cutters = project.cutters,
                                    .operation = project.operation,
                                    .sharedModes = project.sharedModes,
                                    .tool = project.tool})),
      m_edges(edgesOf(m_project)), m_gaps(gapsOf(m_project)),
      m_even(std::adjacent_find(m_gaps.begin(), m_gaps.end(), std::not_equal_to()) == m_gaps.end()),
      m_modes(resonancesOf(m_project)), m_curves(curvesOf(m_project))
{
    for (const Resonance& mode : m_modes) {
        const std::vector<Vector3>& motions = mode.shape.motions;
        m_shapes.push_back(&mode.shape);
        m_coupled = m_coupled || std::count(motions.begin(), motions.end(), Vector3()) + 1 < std::ssize(motions);
    }
    for (const MeasuredCurve& curve : m_curves) {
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
    if (m_project.cutting.chipLag > 0) {
        poles.emplace_back(-1 / m_project.cutting.chipLag);
    }
    for (const MeasuredCurve& curve : m_curves) {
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
    for (const MeasuredCurve& curve : m_curves) {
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
        omega = std::max(omega + stride * std::sqrt(nearest), std::nextafter(omega, infinity));
    }
    omegas.push_back(end);
    if (isMeasured()) {
        std::sort(omegas.begin(), omegas.end());
        omegas.erase(std::unique(omegas.begin(), omegas.end()), omegas.end());
    }
    return omegas;
}

} // namespace stillcut
