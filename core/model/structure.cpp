#include "core/model/structure.h"

#include "core/model/sharp_peaks.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The shape of a mode or a measurement that moves each cutter by its share, along one direction.
template <class Directed>
ModeShape shapeOf(const Directed& owner, std::optional<Vector3> direction, const std::vector<double>& shares)
{
    if (owner.axis) {
        const auto along = [&](MachineAxis axis) { return owner.axis == axis ? 1.0 : 0.0; };
        direction = {along(MachineAxis::Radial), along(MachineAxis::Axial), along(MachineAxis::Tangential)};
    }
    const Vector3 unit = direction ? direction->unit() : Vector3{cosine(owner.angle), 0, cosine(pi / 2 - owner.angle)};
    ModeShape shape{{}, !direction};
    for (const double share : shares) {
        shape.motions.push_back(unit * share);
    }
    return shape;
}

std::vector<double> onlyCutter(const Project& project, std::size_t cutter)
{
    std::vector<double> shares(project.cutters.size());
    shares[cutter] = 1;
    return shares;
}

Oscillator oscillatorOf(double mass, double stiffness, double omega, double dampingRatio)
{
    return {mass, 2 * dampingRatio * stiffness / omega, stiffness};
}

Resonance resonanceOf(const Mode& mode, const std::vector<double>& shares)
{
    Resonance resonance{oscillatorOf(mode.modalMass(), mode.stiffness, mode.naturalOmega(), mode.dampingRatio),
                        shapeOf(mode, mode.direction, shares)};
    if (const std::optional<ModalAbsorber>& absorber = mode.absorber) {
        const double mass = absorber->massRatio * resonance.mass;
        const double omega = twoPi * absorber->frequency;
        resonance.absorber = oscillatorOf(mass, mass * omega * omega, omega, absorber->dampingRatio);
    }
    return resonance;
}

} // namespace

Complex Resonance::absorbed(Complex s) const
{
    const Complex inertia = absorber->mass * s * s;
    const Complex mount = absorber->stiffness + absorber->damper * s;
    return inertia * mount * reciprocal(inertia + mount);
}

std::vector<Resonance> allResonancesOf(const Project& project)
{
    std::vector<Resonance> resonances;
    for (std::size_t i = 0; i < project.cutters.size(); ++i) {
        for (const Mode& mode : project.cutters[i].modes) {
            resonances.push_back(resonanceOf(mode, onlyCutter(project, i)));
        }
    }
    for (const SharedMode& shared : project.sharedModes) {
        resonances.push_back(resonanceOf(shared.mode, shared.shape));
        if (!shared.motions.empty()) {
            resonances.back().shape = {shared.motions, false};
        }
    }
    return resonances;
}

std::vector<Resonance> resonancesOf(const Project& project)
{
    std::vector<Resonance> resonances = allResonancesOf(project);
    std::erase_if(resonances, [curved = project.hasCurvedEdge()](const Resonance& mode) {
        return std::all_of(mode.shape.motions.begin(), mode.shape.motions.end(),
                           [=](Vector3 motion) { return motion.radial == 0 && (!curved || motion.axial == 0); });
    });
    return resonances;
}

std::vector<MeasuredCurve> curvesOf(const Project& project)
{
    std::vector<MeasuredCurve> curves;
    for (std::size_t i = 0; i < project.cutters.size(); ++i) {
        if (const std::optional<MeasuredResponse>& measured = project.cutters[i].measured) {
            curves.push_back({withPeaksResolved(*measured), shapeOf(*measured, {}, onlyCutter(project, i))});
        }
    }
    return curves;
}

std::vector<double> gapsOf(const Project& project)
{
    const std::size_t count = project.cutters.size();
    std::vector<double> gaps{1 + (project.positionOf(0) - project.positionOf(count - 1)) / twoPi};
    for (std::size_t i = 1; i < count; ++i) {
        gaps.push_back((project.positionOf(i) - project.positionOf(i - 1)) / twoPi);
    }
    const double even = 1 / static_cast<double>(count);
    if (std::all_of(gaps.begin(), gaps.end(), [=](double gap) { return std::abs(gap - even) < 1e-12; })) {
        gaps.assign(count, even);
    }
    return gaps;
}

} // namespace stillcut
