#include "tests/support/brute_edge.h"

#include "core/modal/set_up_dynamics.h"
#include "core/numerics/small_matrix.h"

namespace stillcut::testing {
namespace {

struct Element {
    Vector3 normal;
    double length = 0;
    bool regenerates = true;
};

struct SummedEdge {
    std::vector<Element> elements;
    double share = 0; ///< The share of a revolution since the cutter before.
    double chip = 0;
    double normalSlope = 0;
    double tangentialSlope = 0;
    Vector3 meanNormal;
};

std::vector<Element> elementsOf(const Project& project, double depth, double feed)
{
    if (project.operation.kind == OperationKind::Grooving) {
        return {{{1, 0, 0}, depth}};
    }
    const auto normal = [&](double angle) {
        return project.operation.kind == OperationKind::Facing ? Vector3{std::sin(angle), std::cos(angle), 0}
                                                               : Vector3{std::cos(angle), std::sin(angle), 0};
    };
    const double radius = project.tool->noseRadius;
    const double kappa = project.tool->enteringAngle;
    std::vector<Element> elements{
        {normal(0), feed, false},
        {normal(kappa), std::max(0.0, (depth - radius * (1 - std::cos(kappa))) / std::sin(kappa))}};
    if (radius > 0) {
        constexpr int steps = 4000;
        const double end = std::min(kappa, std::acos(std::max(-1.0, 1 - depth / radius)));
        const double start = std::min(end, std::asin(std::min(1.0, feed / (2 * radius))));
        for (int i = 0; i < steps; ++i) {
            elements.push_back(
                {normal(start + (i + 0.5) * (end - start) / steps), radius * (end - start) / steps + 1e-30});
        }
    }
    return elements;
}

SummedEdge summedEdge(const Project& project, std::size_t cutter, double depth)
{
    const std::size_t before = (cutter + project.cutters.size() - 1) % project.cutters.size();
    SummedEdge edge{{}, (project.positionOf(cutter) - project.positionOf(before)) / twoPi + (cutter == 0 ? 1 : 0)};
    const double feed = edge.share * project.operation.feed;
    edge.elements = elementsOf(project, depth, feed);
    double length = 0;
    for (const Element& element : edge.elements) {
        length += element.length;
        edge.meanNormal = edge.meanNormal + element.normal * (element.regenerates ? element.length : 0);
    }
    edge.meanNormal = edge.meanNormal.unit();
    edge.chip = feed * depth / length;

    const CuttingLaw& law = project.cutting;
    edge.normalSlope = law.coefficient * std::cos(law.forceAngle);
    edge.tangentialSlope = law.coefficient * std::sin(law.forceAngle);
    if (const auto& of = law.material) {
        const double millimetres = std::max(0.05, 1e3 * edge.chip);
        edge.tangentialSlope = (1 - of->cuttingExponent) * of->cutting * std::pow(millimetres, -of->cuttingExponent);
        edge.normalSlope = of->feed ? (1 - of->feedExponent) * *of->feed * std::pow(millimetres, -of->feedExponent)
                                    : edge.tangentialSlope / std::tan(68 * pi / 180);
        edge.normalSlope = std::max(edge.normalSlope, edge.tangentialSlope / 4);
    }
    return edge;
}

Vector3 vectorOf(const Mode& mode, const SummedEdge& edge)
{
    if (mode.axis) {
        return {mode.axis == MachineAxis::Radial ? 1.0 : 0, mode.axis == MachineAxis::Axial ? 1.0 : 0,
                mode.axis == MachineAxis::Tangential ? 1.0 : 0};
    }
    return mode.direction ? mode.direction->unit()
                          : edge.meanNormal * std::cos(mode.angle) + Vector3{0, 0, std::sin(mode.angle)};
}

} // namespace

/// The determinant is taken in the coordinates of the modes, where the solvers take it in those of the cutters.
Complex edgeDeterminant(const Project& project, Cut cut, Complex s)
{
    const std::size_t cutters = project.cutters.size();
    // The modes of an estimate come with their vectors, and are all taken from its dynamics.
    std::vector<SharedMode> modes = project.isEstimated() ? std::vector<SharedMode>() : project.sharedModes;
    const std::vector<Resonance> estimated =
        project.isEstimated() ? dynamicsOf(project).modes : std::vector<Resonance>();
    for (const Resonance& mode : estimated) {
        modes.push_back({{mode.frequency(), {}, mode.stiffness, mode.dampingRatio()}});
    }
    std::vector<SummedEdge> edges;
    for (std::size_t i = 0; i < cutters; ++i) {
        edges.push_back(summedEdge(project, i, cut.depth));
        for (const Mode& mode : estimated.empty() ? project.cutters[i].modes : std::vector<Mode>()) {
            modes.push_back({mode, std::vector<double>(cutters)});
            modes.back().shape[i] = 1;
        }
    }

    const CuttingLaw& law = project.cutting;
    const double speed = pi * project.workpiece.diameter * cut.speed.rpm / 60;
    const Complex factor = std::pow(speed / law.referenceSpeed, law.speedExponent) *
                           std::pow(cut.depth / 1e-3, law.depthExponent) / (1.0 + law.chipLag * s);
    const auto motion = [&](std::size_t j, std::size_t i) {
        return estimated.empty() ? vectorOf(modes[j].mode, edges[i]) * modes[j].shape[i]
                                 : estimated[j].shape.motions[i];
    };
    SmallMatrix matrix(modes.size(), 1);
    for (std::size_t j = 0; j < modes.size(); ++j) {
        const Complex ratio = s / modes[j].mode.naturalOmega();
        const Complex g =
            1.0 / (modes[j].mode.stiffness * (ratio * ratio + 2 * modes[j].mode.dampingRatio * ratio + 1.0));
        for (std::size_t k = 0; k < modes.size(); ++k) {
            for (std::size_t i = 0; i < cutters; ++i) {
                const Complex delay = std::exp(-s * (edges[i].share * 60 / cut.speed.rpm));
                const Vector3 driven = motion(j, i);
                const Vector3 now = motion(k, i);
                const Vector3 earlier = motion(k, (i + cutters - 1) % cutters);
                for (const Element& element : edges[i].elements) {
                    const Vector3 n = element.normal;
                    const double force =
                        edges[i].normalSlope * driven.dot(n) + edges[i].tangentialSlope * driven.tangential;
                    const Complex chip = n.dot(now) - (element.regenerates ? n.dot(earlier) * delay : 0);
                    matrix(j, k) +=
                        g * element.length *
                        (factor * force * chip + s * project.processDamping() / speed * driven.dot(n) * n.dot(now));
                }
            }
        }
    }
    return matrix.determinant();
}

double distanceToRoot(const Project& project, Cut cut, double omega)
{
    constexpr double step = 1e-7;
    const Complex value = edgeDeterminant(project, cut, {0, omega});
    return step * std::abs(value / (edgeDeterminant(project, cut, {0, omega * (1 + step)}) - value));
}

Vector3 summedForce(const Project& project, double depth)
{
    const SummedEdge edge = summedEdge(project, 0, depth);
    const Kienzle law = *project.cutting.material;
    const auto perLength = [&](double constant, double exponent) {
        return 1e-3 * constant * std::pow(1e3 * edge.chip, 1 - exponent);
    };
    Vector3 force;
    for (const Element& element : edge.elements) {
        force = force + (element.normal * perLength(*law.feed, law.feedExponent) +
                         Vector3{0, 0, perLength(law.cutting, law.cuttingExponent)}) *
                            element.length;
    }
    return force;
}

} // namespace stillcut::testing
