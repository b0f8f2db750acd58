#include "core/stability/loop.h"

#include "core/model/engagement.h"
#include "core/model/structure.h"
#include "core/numerics/sampling.h"

#include <algorithm>

namespace stillcut {

RegenerativeLoop::RegenerativeLoop(const Project& project)
    : RegenerativeLoop(std::make_shared<const LoopStructure>(project), project.operation.depth)
{
    m_family = m_structure->turnsWithDepth() ? &m_structure->project() : nullptr;
}

RegenerativeLoop::RegenerativeLoop(std::shared_ptr<const LoopStructure> structure, double depth)
    : m_structure(std::move(structure)), m_law(plainLawAt(m_structure->project(), depth))
{
    const Engagement engagement = engagementAt(m_structure->project(), depth);
    m_weights.reserve(m_structure->orientations().size());
    for (const LoopStructure::Orientation& orientation : m_structure->orientations()) {
        // A vibration along a machine axis acts as one along the normal, weakened by the square of its part in it.
        const double part = engagement.along(orientation.axis);
        const double share = part * part > 1e-20 ? part * part : 0;
        const Direction along = Direction::inclined(orientation.angle, m_law.forceAngle);
        m_weights.push_back({share * along.force * along.normal, share * along.normal * along.normal});
    }
}

std::shared_ptr<const RegenerativeLoop> RegenerativeLoop::atDepth(double depth) const
{
    if (m_family == nullptr) {
        return {std::shared_ptr<void>(), this};
    }
    return std::shared_ptr<const RegenerativeLoop>(new RegenerativeLoop(m_structure, depth));
}

const std::vector<LoopSample>& RegenerativeLoop::grid() const
{
    std::call_once(m_hasGrid, [this] {
        const LoopStructure::Grid& shared = m_structure->grid();
        const auto sampleAt = [this](double omega) { return sample(omega); };
        // The structure's frequencies follow the poles. An antiresonance turns the phase just as fast, and where it
        // lies depends on the weights.
        const auto turnsFast = [](const LoopSample& a, const LoopSample& b) {
            const Complex turn = b.cutting * std::conj(a.cutting);
            return std::abs(turn.imag()) > 0.5 * turn.real();
        };
        const auto keep = [this](const LoopSample&, const LoopSample& end) { m_grid.push_back(end); };
        m_grid.reserve(shared.omegas.size() + 32);
        m_grid.push_back(gridSample(shared, 0));
        for (std::size_t row = 1; row < shared.omegas.size(); ++row) {
            const LoopSample next = gridSample(shared, row);
            if (turnsFast(m_grid.back(), next)) {
                walkRefined(LoopSample(m_grid.back()), next, 12, sampleAt, turnsFast, keep);
            } else {
                m_grid.push_back(next);
            }
        }
    });
    return m_grid;
}

bool RegenerativeLoop::isPassive() const
{
    return m_law.chipLag == 0 && !isMeasured() &&
           std::all_of(m_weights.begin(), m_weights.end(), [](const Weight& weight) { return weight.cutting >= 0; });
}

inline LoopSample RegenerativeLoop::sampleFrom(double omega, Complex cutting, Complex damping) const
{
    if (m_law.chipLag > 0) {
        cutting *= lagged(omega);
    }
    return {omega, cutting, {-omega * damping.imag(), omega * damping.real()}};
}

LoopSample RegenerativeLoop::sample(double omega) const
{
    Complex cutting;
    Complex damping;
    visitTerms(omega, [&](const Place&, Weight weight, Complex receptance) {
        cutting += weight.cutting * receptance;
        damping += weight.damping * receptance;
    });
    return sampleFrom(omega, cutting, damping);
}

inline LoopSample RegenerativeLoop::gridSample(const LoopStructure::Grid& shared, std::size_t row) const
{
    if (shared.receptances.empty()) {
        return sample(shared.omegas[row]);
    }
    Complex cutting;
    Complex damping;
    for (std::size_t i = 0; i < m_weights.size(); ++i) {
        const Complex receptance = shared.receptances[row * m_weights.size() + i];
        cutting += m_weights[i].cutting * receptance;
        damping += m_weights[i].damping * receptance;
    }
    return sampleFrom(shared.omegas[row], cutting, damping);
}

LoopGains RegenerativeLoop::gainsPerDepth(SpindleSpeed speed) const
{
    const double cuttingSpeed = speed.cuttingSpeed(m_structure->project().workpiece.diameter);
    return {m_law.coefficient * m_law.speedFactor(cuttingSpeed), m_law.processDamping / cuttingSpeed};
}

LoopGains RegenerativeLoop::gainsPerDepth(Cut cut) const
{
    LoopGains perDepth = gainsPerDepth(cut.speed);
    perDepth.cutting *= m_law.depthFactor(cut.depth);
    return perDepth;
}

double RegenerativeLoop::harmlessDepth(SpindleSpeed speed) const
{
    if (m_family != nullptr) {
        // With tool geometry the chip is at least half the feed wide however light the cut, so no depth need be
        // harmless. The searches start at a micrometre, since nobody cuts less.
        return 1e-6;
    }
    double cutting = 0;
    double damping = 0;
    for (const LoopSample& point : grid()) {
        const LoopBounds here = bounds(point.omega);
        cutting = std::max(cutting, here.cutting);
        damping = std::max(damping, here.damping);
    }
    double depth = 1;
    while (LoopBounds{0, cutting, damping}.size(gains({speed, depth})) >= 0.9) {
        depth /= 2;
    }
    return depth;
}

} // namespace stillcut
