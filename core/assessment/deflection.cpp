#include "core/assessment/deflection.h"

#include "core/modal/set_up_dynamics.h"

namespace stillcut {

Compliance::Compliance(const SetUp& setUp, const Dynamics& dynamics)
    : m_edges(dynamics.edges), m_springs(dynamics.springs)
{
    // Without geometry a beam chatters in one plane alone, but it still bends in both. A groove has the same radial
    // normal.
    const bool lacksPlane = dynamics.isEstimate && !dynamics.hasGeometry;
    std::vector<Resonance> modes = dynamics.modes;
    if (lacksPlane) {
        std::erase_if(modes, [](const Resonance& mode) { return !mode.isOfWall; });
        std::ranges::copy(dynamicsWithoutWall({setUp, OperationKind::Grooving, setUp.feed}).modes,
                          std::back_inserter(modes));
    }
    for (const Resonance& mode : modes) {
        m_springs.push_back({mode.shape, 1 / mode.stiffness});
    }
    for (const MeasuredCurve& curve : dynamics.curves) {
        m_springs.push_back({curve.shape, std::abs(curve.response.at(0).real())});
    }
}

std::optional<Deflection> Compliance::at(double depth) const
{
    std::vector<Engagement> engagements;
    std::vector<Vector3> forces;
    for (const CuttingEdge& edge : m_edges) {
        const std::optional<Vector3> force = edge.meanForce(depth);
        if (!force) {
            return std::nullopt;
        }
        engagements.push_back(edge.at(depth));
        forces.push_back(*force);
    }

    std::vector<Vector3> yields(m_edges.size());
    for (const Spring& spring : m_springs) {
        double modal = 0;
        for (std::size_t i = 0; i < yields.size(); ++i) {
            modal += spring.compliance * engagements[i].motionOf(spring.shape, i).dot(forces[i]);
        }
        for (std::size_t i = 0; i < yields.size(); ++i) {
            yields[i] = yields[i] + engagements[i].motionOf(spring.shape, i) * modal;
        }
    }

    Deflection worst;
    for (const Vector3 yield : yields) {
        worst.length = std::max(worst.length, yield.length());
        worst.diameterError =
            2 * std::abs(yield.radial) > std::abs(worst.diameterError) ? 2 * yield.radial : worst.diameterError;
    }
    return worst;
}

} // namespace stillcut
