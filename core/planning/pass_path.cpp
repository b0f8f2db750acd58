#include "core/planning/pass_path.h"

#include "core/assessment/dimensions.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The step with so much taken off its radius or, if it is hollow, out of its bore.
ShaftStep cutStep(ShaftStep step, double length, double removed, bool inside)
{
    if (!inside) {
        return {length, step.diameter - 2 * removed, step.bore};
    }
    return {length, step.diameter,
            step.bore > 0 ? std::min(step.bore + 2 * removed, ShaftStep::widestBore * step.diameter) : 0};
}

Shaft cutShaft(Shaft shaft, double place, Removed removed, bool inside)
{
    // A shorter piece would only spoil the conditioning of the beam.
    const double sliver = 2e-3 * shaft.length();
    std::vector<ShaftStep> steps;
    double start = 0;
    for (const ShaftStep& step : shaft.steps) {
        const double ahead = std::clamp(place - start, 0.0, step.length);
        const double cut = removed.before + removed.behind;
        if (removed.behind > 0 && std::min(ahead, step.length - ahead) > sliver) {
            steps.push_back(cutStep(step, ahead, removed.before, inside));
            steps.push_back(cutStep(step, step.length - ahead, cut, inside));
        } else {
            steps.push_back(cutStep(step, step.length, 2 * ahead > step.length ? removed.before : cut, inside));
        }
        start += step.length;
    }
    shaft.steps = std::move(steps);
    shaft.position = std::min(place, shaft.length());
    return shaft;
}

/// The shaft with so much taken off the face at this place. A step in front of that face grows by as much.
Shaft facedShaft(Shaft shaft, double face, double removed)
{
    std::vector<ShaftStep> steps;
    double end = 0;
    double done = 0;
    for (const ShaftStep& step : shaft.steps) {
        end += step.length;
        if (const double left = end > face + 1e-9 ? end : std::min(end, face - removed); left > done) {
            steps.push_back({left - done, step.diameter, step.bore});
            done = left;
        }
    }
    shaft.steps = std::move(steps);
    shaft.position = face - removed;
    return shaft;
}

} // namespace

double SpeedSetting::rpmAt(double diameter) const
{
    return surfaceSpeed ? std::clamp(60 * *surfaceSpeed / (pi * diameter), std::min(supportedRpm.low, rpm), rpm) : rpm;
}

std::optional<double> boringLength(const Project& project)
{
    const std::optional<Shaft>& shaft = project.workpiece.shaft;
    double length = project.planning.boreLength.value_or(infinity);
    if (!project.planning.boreLength) {
        for (const Cutter& cutter : project.cutters) {
            length = cutter.holder ? std::min(length, cutter.holder->overhang) : length;
        }
    }
    if (shaft) {
        double hollow = 0;
        for (auto step = shaft->steps.rbegin(); step != shaft->steps.rend() && step->bore > 0; ++step) {
            hollow += step->length;
        }
        length = std::min(length, hollow > 0 && !project.planning.boreLength ? hollow : shaft->length());
    }
    return std::isfinite(length) ? std::optional(length) : std::nullopt;
}

PassPath::PassPath(Project project)
    : m_project(std::move(project)),
      m_topRpm(std::min(m_project.planning.maxRpm.value_or(infinity), m_project.machine.topRpm().value_or(infinity))),
      m_disc(facedDiscOf(m_project))
{
    const std::vector<double>& gears = m_project.machine.speeds;
    if (!std::isfinite(m_topRpm)) {
        m_topRpm = gears.empty() ? 2 * m_project.operation.rpm : *std::ranges::max_element(gears);
    }
    m_topRpm = supportedRpm.clamp(m_topRpm);
    if (isBoring()) {
        const double length = boringLength(m_project).value();
        m_start = m_project.workpiece.shaft ? m_project.workpiece.shaft->length() : length;
        m_end = m_start - length;
    } else if (isLongitudinal()) {
        m_start = m_project.workpiece.shaft.value().length();
    } else {
        m_start = m_project.workpiece.diameter;
        m_end = m_project.planning.endDiameter.value_or(m_project.operation.traits().leavesFace() ? 0 : m_start / 2);
    }
}

SpeedSetting PassPath::presentSpeed() const
{
    if (isLongitudinal() || !m_project.machine.speeds.empty()) {
        return {m_project.operation.rpm};
    }
    return {m_topRpm, m_project.operation.speed().cuttingSpeed(m_start)};
}

double PassPath::fastestRpm() const
{
    const std::vector<double>& gears = m_project.machine.speeds;
    double fastest = gears.empty() ? std::floor(m_topRpm) : 0;
    for (const double gear : gears) {
        fastest = gear <= m_topRpm ? std::max(fastest, gear) : fastest;
    }
    return fastest;
}

double PassPath::wall() const
{
    double thinnest = m_disc ? m_disc->width() : infinity;
    if (isLongitudinal() && m_project.workpiece.shaft) {
        double end = 0;
        for (const ShaftStep& step : m_project.workpiece.shaft->steps) {
            end += step.length;
            const double bore = isBoring() ? m_project.workpiece.diameter : step.bore;
            thinnest = end > m_end * (1 + 1e-9) ? std::min(thinnest, (step.diameter - bore) / 2) : thinnest;
        }
    }
    return thinnest;
}

std::vector<double> PassPath::places(std::size_t steps) const
{
    std::vector<double> all = evenlySpaced({m_start, m_end}, steps + 1);
    if (isLongitudinal() && !isBoring()) {
        const std::vector<ShaftStep>& parts = m_project.workpiece.shaft->steps;
        const Interval whole{0, m_start};
        double shoulder = 0;
        for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
            shoulder += parts[i].length;
            all.insert(all.end(), {whole.clamp(shoulder - 1e-6 * m_start), whole.clamp(shoulder + 1e-6 * m_start)});
        }
        std::ranges::sort(all, std::greater());
    }
    return all;
}

double PassPath::diameterAt(double place, double removed) const
{
    if (!isLongitudinal()) {
        // The cutting law means nothing at a cutting speed of zero.
        return std::max(place, 0.01 * std::max(m_start, m_end));
    }
    if (isBoring()) {
        return m_project.workpiece.diameter + 2 * removed;
    }
    return m_project.workpiece.shaft->stepAt(place).diameter - 2 * removed;
}

Project PassPath::projectAt(double place, Removed removed) const
{
    Project here = m_project;
    here.workpiece.diameter = diameterAt(place, removed.before);
    if (isLongitudinal() && m_project.workpiece.shaft) {
        here.workpiece.shaft = cutShaft(*m_project.workpiece.shaft, place, removed, isBoring());
    } else if (m_disc) {
        here.workpiece.shaft = facedShaft(*m_project.workpiece.shaft, m_disc->high, removed.before);
    }
    return here;
}

} // namespace stillcut
