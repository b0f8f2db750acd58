#include "core/stability/loop_structure.h"

#include "core/modal/estimates.h"
#include "core/model/engagement.h"
#include "core/model/structure.h"

#include <algorithm>

namespace stillcut {

LoopStructure::LoopStructure(const Project& project)
    : m_project(withEstimatedModes({.cutting = project.cutting,
                                    .workpiece = project.workpiece,
                                    .cutters = project.cutters,
                                    .operation = project.operation,
                                    .sharedModes = project.sharedModes,
                                    .tool = project.tool})),
      m_gaps(gapsOf(m_project)),
      m_even(std::adjacent_find(m_gaps.begin(), m_gaps.end(), std::not_equal_to()) == m_gaps.end())
{
    for (std::size_t i = 0; i < m_project.cutters.size(); ++i) {
        const Cutter& cutter = m_project.cutters[i];
        std::vector<double> alone(m_project.cutters.size());
        alone[i] = 1;
        for (const Mode& mode : cutter.modes) {
            addMode(mode, alone);
        }
        if (const std::optional<MeasuredResponse>& measured = cutter.measured) {
            m_measurements.push_back({*measured, measured->weight, {indexOf(measured->axis, measured->angle), i}});
        }
    }
    for (const SharedMode& shared : m_project.sharedModes) {
        addMode(shared.mode, shared.shape);
    }
}

/// Leaves out a mode that cannot change the thickness of the chip at any depth.
void LoopStructure::addMode(const Mode& mode, const std::vector<double>& shape)
{
    const Engagement engagement = turnsWithDepth() ? Engagement() : engagementAt(m_project, m_project.operation.depth);
    const double normal = mode.axis ? engagement.along(mode.axis) : Direction::inclined(mode.angle, 0).normal;
    const double reach = std::inner_product(shape.begin(), shape.end(), shape.begin(), 0.0);
    if (normal == 0 || reach == 0) {
        return;
    }
    const auto moves = [](double part) { return part != 0; };
    Place place{indexOf(mode.axis, mode.angle),
                static_cast<std::size_t>(std::find_if(shape.begin(), shape.end(), moves) - shape.begin())};
    if (std::count_if(shape.begin(), shape.end(), moves) > 1) {
        m_coupled = true;
        for (const double part : shape) {
            place.shape.push_back(part / std::sqrt(reach));
        }
    }
    const double damper = 2 * mode.dampingRatio * mode.stiffness / mode.naturalOmega();
    m_terms.push_back({mode.stiffness / reach, mode.modalMass() / reach, damper / reach, std::move(place)});
}

std::size_t LoopStructure::indexOf(std::optional<MachineAxis> axis, double angle)
{
    const Orientation wanted{axis, axis ? 0 : angle};
    const auto index = static_cast<std::size_t>(std::find(m_orientations.begin(), m_orientations.end(), wanted) -
                                                m_orientations.begin());
    if (index == m_orientations.size()) {
        m_orientations.push_back(wanted);
    }
    return index;
}

const LoopStructure::Grid& LoopStructure::grid() const
{
    std::call_once(m_hasGrid, [this] {
        constexpr std::size_t mostReceptances = 1'000'000;
        m_grid.omegas = gridFrequencies();
        const std::size_t columns = m_orientations.size();
        if (!turnsWithDepth() || columns * m_grid.omegas.size() > mostReceptances) {
            return;
        }
        m_grid.receptances.resize(columns * m_grid.omegas.size());
        for (std::size_t row = 0; row < m_grid.omegas.size(); ++row) {
            visitReceptances(m_grid.omegas[row], [&](const Place& place, Complex receptance) {
                m_grid.receptances[row * columns + place.orientation] += receptance;
            });
        }
    });
    return m_grid;
}

std::vector<double> LoopStructure::gridFrequencies() const
{
    std::vector<Complex> poles;
    double highest = 0;
    for (const Term& mode : m_terms) {
        const double decay = mode.damper / (2 * mode.mass);
        const Complex spread = std::sqrt(Complex(decay * decay - mode.stiffness / mode.mass));
        poles.push_back(spread - decay);
        highest = std::max(highest, std::sqrt(mode.stiffness / mode.mass));
    }
    if (m_project.cutting.chipLag > 0) {
        poles.emplace_back(-1 / m_project.cutting.chipLag);
    }

    std::vector<double> omegas;
    for (const Measurement& measured : m_measurements) {
        const Interval band = measured.response.band;
        poles.emplace_back(-twoPi * std::max(band.low, band.high / 100));
        highest = std::max(highest, twoPi * band.high);
        omegas.insert(omegas.end(), {twoPi * band.low, twoPi * band.high});
        for (const ReceptancePoint& point : *measured.response.table) {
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
        for (const Complex pole : poles) {
            nearest = std::min(nearest, magnitude(Complex(0, omega) - pole));
        }
        omega = std::max(omega + 0.1 * nearest, std::nextafter(omega, infinity));
    }
    omegas.push_back(end);
    std::sort(omegas.begin(), omegas.end());
    omegas.erase(std::unique(omegas.begin(), omegas.end()), omegas.end());
    return omegas;
}

} // namespace stillcut
