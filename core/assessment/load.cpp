#include "core/assessment/load.h"

#include "core/assessment/dimensions.h"
#include "core/assessment/insert_limits.h"
#include "core/modal/estimates.h"
#include "core/numerics/roots.h"

namespace stillcut {
namespace {

/// The tolerance of the diameter. It does not apply to facing, which makes none.
std::optional<double> toleranceOf(const Project& project)
{
    return project.operation.kind == OperationKind::Facing ? std::nullopt : project.planning.diameterTolerance;
}

/// The finding on a speed that spindle or insert do not allow. On a geared lathe it must be one of the gears.
std::optional<Finding> findingOnSpeed(const Project& project, double rpm)
{
    const std::vector<double>& gears = project.machine.speeds;
    const Interval allowed = allowedSpeeds(project);
    // A speed that was derived from a limit must not miss it by rounding.
    const bool isGear = gears.empty() || std::count(gears.begin(), gears.end(), rpm) > 0;
    if (isGear && rpm >= allowed.low * (1 - 1e-9) && rpm <= allowed.high * (1 + 1e-9)) {
        return std::nullopt;
    }
    if (const std::optional<Finding> finding = findingOnWorkholding(project.machine, rpm)) {
        return finding;
    }
    const std::optional<double> assumed = assumedInsert(project).maxCuttingSpeed;
    const bool isAssumed =
        assumed && isGear && rpm >= allowed.low && rpm <= project.machine.topRpm().value_or(infinity);
    return Finding{Reason::SpeedNotAllowed, rpm, isAssumed ? *assumed : 0, isAssumed};
}

} // namespace

std::optional<Finding> findingOnWorkholding(const Machine& machine, double rpm)
{
    const double most = machine.workholdingRpm.value_or(infinity);
    return rpm > most * (1 + 1e-9) ? std::optional(Finding{Reason::OverWorkholding, rpm, most}) : std::nullopt;
}

std::optional<double> meanForce(const Project& project, double depth)
{
    const CuttingLaw& law = project.cutting;
    if (law.specificForce) {
        return *law.specificForce * depth * project.operation.feed;
    }
    if (!law.material) {
        return std::nullopt;
    }
    double force = 0;
    for (const CuttingEdge& edge : edgesOf(project)) {
        force += edge.meanForce(depth)->tangential;
    }
    return force;
}

double removalRate(const Project& project, Cut cut)
{
    return cut.speed.cuttingSpeed(project.workpiece.diameter) * cut.depth * project.operation.feed;
}

Interval allowedSpeeds(const Project& project)
{
    const double perRpm = SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
    return {
        std::max({supportedRpm.low, project.machine.minRpm.value_or(0),
                  project.insert.minCuttingSpeed.value_or(0) / perRpm}),
        std::min({supportedRpm.high, project.machine.topRpm().value_or(infinity),
                  project.insert.maxCuttingSpeed.value_or(assumedInsert(project).maxCuttingSpeed.value_or(infinity)) /
                      perRpm})};
}

Loads::Loads(const Project& project) : Loads(project, withEstimatedModes(project)) {}

Loads::Loads(const Project& project, const Project& modal)
    : m_project(project), m_compliance(project, modal), m_whirlLimit(stillcut::whirlLimit(project))
{
    if (!m_compliance.at(0)) {
        return;
    }
    // The error in diameter can fall as the cut deepens, so the first depth that passes a limit is sought in steps.
    Evaluation lighter{0, -1};
    for (double depth = 1e-6; depth < deepestCut; depth *= 1.25) {
        const Evaluation deeper{depth, overDeflection(depth)};
        if (deeper.value > 0) {
            m_deflectionLimit =
                findRoot([this](double trial) { return overDeflection(trial); }, lighter, deeper, 1e-12);
            break;
        }
        lighter = deeper;
    }
}

double Loads::overDeflection(double depth) const
{
    const Deflection deflection = *m_compliance.at(depth);
    return std::max(deflection.length / m_project.planning.deflectionLimit(),
                    std::abs(deflection.diameterError) / toleranceOf(m_project).value_or(infinity)) -
           1;
}

Interval Loads::speeds() const
{
    const Interval allowed = allowedSpeeds(m_project);
    return {allowed.low, std::min(allowed.high, m_whirlLimit.value_or(infinity))};
}

void Loads::judge(Assessment& assessment) const
{
    const Project& project = m_project;
    const Cut cut = assessment.cut;
    const auto addIfOver = [&](Reason reason, double value, std::optional<double> most, bool isAssumed = false) {
        // A planned cut may sit exactly on a limit, so rounding must not carry it over.
        if (most && value > *most * (1 + 1e-9)) {
            assessment.add({reason, value, *most, isAssumed});
        }
    };
    const double force = meanForce(project, cut.depth).value_or(0);
    const double diameter = project.workpiece.diameter;
    addIfOver(Reason::OverPower, force * cut.speed.cuttingSpeed(diameter), project.machine.power);
    addIfOver(Reason::OverTorque, force * diameter / 2, project.machine.torque);
    addIfOver(Reason::OverInsertDepth, cut.depth, insertDepth(project), !project.insert.maxDepth);
    addIfOver(Reason::Whirl, cut.speed.rpm, m_whirlLimit);
    if (const std::optional<Finding> finding = findingOnSpeed(project, cut.speed.rpm)) {
        assessment.add(*finding);
    }

    assessment.deflection = m_compliance.at(cut.depth);
    if (const std::optional<Deflection> deflection = assessment.deflection) {
        addIfOver(Reason::OverDeflection, deflection->length, project.planning.deflectionLimit(),
                  !project.planning.maxDeflection);
        addIfOver(Reason::OverTolerance, std::abs(deflection->diameterError), toleranceOf(project));
    }

    for (const Cutter& cutter : project.cutters) {
        if (cutter.holder && cutter.holder->kind == HolderKind::Blade &&
            project.operation.kind == OperationKind::Grooving) {
            addIfOver(Reason::BladeTooThick, cutter.holder->thickness, cut.depth);
        }
    }
}

DepthCap Loads::depthCap(SpindleSpeed speed, std::optional<double> diameter) const
{
    const DepthCap cap = forceCap(speed, diameter);
    return m_deflectionLimit.value_or(infinity) < cap.depth ? DepthCap{*m_deflectionLimit, Bound::Deflection} : cap;
}

DepthCap Loads::forceCap(SpindleSpeed speed, std::optional<double> diameter) const
{
    const Project& project = m_project;
    const double radius = diameter.value_or(project.workpiece.diameter) / 2;
    // In grooving and facing the depth lies along the axis, which the radius does not bound.
    const OperationKind kind = project.operation.kind;
    DepthCap cap{kind == OperationKind::Turning || kind == OperationKind::Boring ? std::min(radius, 0.5)
                                                                                 : std::min(4 * radius, 0.5)};
    if (const double depth = insertDepth(project).value_or(infinity); depth <= cap.depth) {
        cap = {depth, Bound::InsertDepth};
    }

    const auto limitForce = [&](double most, Bound bound) {
        if (const double excess = std::isinf(most) ? -1 : meanForce(project, cap.depth).value_or(0) / most - 1;
            excess > 0) {
            const auto excessAt = [&](double depth) { return *meanForce(project, depth) / most - 1; };
            cap = {findRoot(excessAt, {0, -1}, {cap.depth, excess}, 1e-13), bound};
        }
    };
    limitForce(project.machine.power.value_or(infinity) / speed.cuttingSpeed(2 * radius), Bound::Power);
    limitForce(project.machine.torque.value_or(infinity) / radius, Bound::Torque);
    return cap;
}

bool isClearOf(const std::vector<Interval>& unsafe, double margin, double depth)
{
    return std::none_of(unsafe.begin(), unsafe.end(), [=](const Interval& depths) {
        return depth > (1 - margin) * depths.low && (1 - margin) * depth < depths.high;
    });
}

std::optional<double> deepestClearOf(const std::vector<Interval>& unsafe, double margin, double cap)
{
    double deepest = isClearOf(unsafe, margin, roundedDown(cap)) ? roundedDown(cap) : 0;
    for (const Interval& depths : unsafe) {
        const double depth = roundedDown((1 - margin) * depths.low * (1 - 1e-9));
        deepest = depth <= cap && depth > deepest && isClearOf(unsafe, margin, depth) ? depth : deepest;
    }
    return deepest > 0 ? std::optional(deepest) : std::nullopt;
}

} // namespace stillcut
