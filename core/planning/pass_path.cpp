#include "core/planning/pass_path.h"

#include <algorithm>

namespace stillcut {
namespace {

Shaft turnedDown(Shaft shaft, double place, Removed removed)
{
    // A shorter piece would only spoil the conditioning of the beam.
    const double sliver = 2e-3 * shaft.length();
    std::vector<ShaftStep> steps;
    double start = 0;
    for (const ShaftStep& step : shaft.steps) {
        const double ahead = std::clamp(place - start, 0.0, step.length);
        const double uncut = step.diameter - 2 * removed.before;
        const double cut = uncut - 2 * removed.behind;
        if (removed.behind > 0 && std::min(ahead, step.length - ahead) > sliver) {
            steps.push_back({ahead, uncut, step.bore});
            steps.push_back({step.length - ahead, cut, step.bore});
        } else {
            steps.push_back({step.length, 2 * ahead > step.length ? uncut : cut, step.bore});
        }
        start += step.length;
    }
    shaft.steps = std::move(steps);
    shaft.position = place;
    return shaft;
}

} // namespace

double SpeedSetting::rpmAt(double diameter) const
{
    return surfaceSpeed ? std::clamp(60 * *surfaceSpeed / (pi * diameter), std::min(supportedRpm.low, rpm), rpm) : rpm;
}

PassPath::PassPath(Project project)
    : m_project(std::move(project)),
      m_topRpm(std::min(m_project.planning.maxRpm.value_or(infinity), m_project.machine.maxRpm.value_or(infinity)))
{
    const std::vector<double>& gears = m_project.machine.speeds;
    if (!std::isfinite(m_topRpm)) {
        m_topRpm = gears.empty() ? 2 * m_project.operation.rpm : *std::max_element(gears.begin(), gears.end());
    }
    m_topRpm = supportedRpm.clamp(m_topRpm);
    if (isLongitudinal()) {
        m_start = m_project.workpiece.shaft.value().length();
    } else {
        m_start = m_project.workpiece.diameter;
        m_end = m_project.planning.endDiameter.value_or(
            m_project.operation.kind == OperationKind::Facing ? 0 : m_start / 2);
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
    double thinnest = infinity;
    if (isLongitudinal()) {
        for (const ShaftStep& step : m_project.workpiece.shaft->steps) {
            thinnest = std::min(thinnest, (step.diameter - step.bore) / 2);
        }
    }
    return thinnest;
}

std::vector<double> PassPath::places(std::size_t steps) const
{
    std::vector<double> all = evenlySpaced({m_start, m_end}, steps + 1);
    if (isLongitudinal()) {
        const std::vector<ShaftStep>& parts = m_project.workpiece.shaft->steps;
        const Interval whole{0, m_start};
        double shoulder = 0;
        for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
            shoulder += parts[i].length;
            all.insert(all.end(), {whole.clamp(shoulder - 1e-6 * m_start), whole.clamp(shoulder + 1e-6 * m_start)});
        }
        std::sort(all.begin(), all.end(), std::greater());
    }
    return all;
}

double PassPath::diameterAt(double place, double removed) const
{
    if (!isLongitudinal()) {
        // The cutting law means nothing at a cutting speed of zero.
        return std::max(place, 0.01 * std::max(m_start, m_end));
    }
    const std::vector<ShaftStep>& steps = m_project.workpiece.shaft->steps;
    std::size_t step = 0;
    for (; step + 1 < steps.size() && place > steps[step].length; ++step) {
        place -= steps[step].length;
    }
    return steps[step].diameter - 2 * removed;
}

Project PassPath::projectAt(double place, Removed removed) const
{
    Project here = m_project;
    here.workpiece.diameter = diameterAt(place, removed.before);
    if (isLongitudinal()) {
        here.workpiece.shaft = turnedDown(*m_project.workpiece.shaft, place, removed);
    }
    return here;
}

} // namespace stillcut
