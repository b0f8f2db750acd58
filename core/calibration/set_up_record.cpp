#include "core/calibration/set_up_record.h"

#include "core/modal/estimates.h"

#include <array>

namespace stillcut {
namespace {

/// The share by which each aspect may differ between two set-ups that still count as one. A workpiece becomes thinner
/// from one test to the next.
constexpr std::array<std::pair<SetUpAspect, double>, 15> aspectTolerances{{{&SetUpRecord::cutters, 0},
                                                                           {&SetUpRecord::overhang, 0.02},
                                                                           {&SetUpRecord::holderSize, 0.01},
                                                                           {&SetUpRecord::materialForce, 0.005},
                                                                           {&SetUpRecord::coefficient, 0.1},
                                                                           {&SetUpRecord::feed, 0.2},
                                                                           {&SetUpRecord::diameter, 0.2},
                                                                           {&SetUpRecord::enteringAngle, 0.04},
                                                                           {&SetUpRecord::noseRadius, 0.1},
                                                                           {&SetUpRecord::shaftLength, 0.02},
                                                                           {&SetUpRecord::toolFrequency, 0.02},
                                                                           {&SetUpRecord::toolStiffness, 0.1},
                                                                           {&SetUpRecord::workFrequency, 0.02},
                                                                           {&SetUpRecord::workStiffness, 0.1},
                                                                           {&SetUpRecord::damping, 0.5}}};

/// A computed value keeps four digits, so that the file stays readable.
double fourDigits(double value)
{
    const double scale = std::pow(10, 3 - std::floor(std::log10(value)));
    return scale >= 1 ? std::round(value * scale) / scale : std::round(value * scale) * std::round(1 / scale);
}

void describeSoftest(const std::vector<Mode>& modes, SetUpRecord& record, SetUpAspect frequency, SetUpAspect stiffness)
{
    const auto softest = std::min_element(modes.begin(), modes.end(),
                                          [](const Mode& a, const Mode& b) { return a.stiffness < b.stiffness; });
    if (softest != modes.end()) {
        const double damping = softest->dampingRatio + (softest->absorber ? softest->absorber->massRatio : 0);
        if (damping > 0 && softest->stiffness < record.toolStiffness.value_or(infinity)) {
            record.damping = fourDigits(damping);
        }
        record.*frequency = fourDigits(softest->naturalFrequency());
        record.*stiffness = fourDigits(softest->stiffness);
    }
}

/// A measured curve is described by its highest peak, as a mode with the stiffness that it has there.
Mode peakOf(const MeasuredResponse& curve)
{
    Mode peak{.frequency = curve.band.high, .stiffness = 1e15};
    for (const ReceptancePoint& point : *curve.table) {
        if (curve.band.contains(point.frequency) && std::abs(point.value.imag()) * peak.stiffness > 1) {
            peak = {.frequency = std::max(point.frequency, 1e-3), .stiffness = 1 / std::abs(point.value.imag())};
        }
    }
    return peak;
}

std::vector<TestCut> testsWhoseSetUp(bool differs, const Project& project)
{
    std::vector<TestCut> tests = project.testCuts;
    const bool isRecorded = std::any_of(tests.begin(), tests.end(), [](const TestCut& test) { return test.setUp; });
    const SetUpRecord present = isRecorded ? recordOf(project) : SetUpRecord();
    std::erase_if(tests, [&](const TestCut& test) {
        return differs != (test.setUp && !differencesOf(*test.setUp, present).empty());
    });
    return tests;
}

} // namespace

SetUpRecord recordOf(const Project& project)
{
    SetUpRecord record{project.operation.kind, static_cast<double>(project.cutters.size()), project.operation.feed,
                       project.workpiece.diameter};
    if (project.cutting.material) {
        record.materialForce = project.cutting.material->cutting;
    } else {
        record.coefficient = project.cutting.coefficient;
    }
    if (project.tool) {
        record.enteringAngle = project.tool->enteringAngle;
        record.noseRadius = project.tool->noseRadius;
    }
    if (const std::optional<Holder>& holder = project.cutters.front().holder) {
        record.holderSize = holder->size;
        record.overhang = holder->overhang;
    }
    if (project.workpiece.shaft) {
        record.shaftLength = project.workpiece.shaft->length();
    }
    const Project modal = withEstimatedModes(project);
    std::vector<Mode> modes;
    for (const Cutter& cutter : modal.cutters) {
        modes.insert(modes.end(), cutter.modes.begin(), cutter.modes.end());
        if (cutter.measured) {
            modes.push_back(peakOf(*cutter.measured));
        }
    }
    describeSoftest(modes, record, &SetUpRecord::toolFrequency, &SetUpRecord::toolStiffness);
    modes.clear();
    for (const SharedMode& shared : modal.sharedModes) {
        modes.push_back(shared.mode);
    }
    describeSoftest(modes, record, &SetUpRecord::workFrequency, &SetUpRecord::workStiffness);
    return record;
}

std::vector<SetUpAspect> differencesOf(const SetUpRecord& a, const SetUpRecord& b)
{
    std::vector<SetUpAspect> aspects;
    if (a.kind != b.kind) {
        aspects.push_back(nullptr);
    }
    for (const auto& [aspect, tolerance] : aspectTolerances) {
        const std::optional<double>& first = a.*aspect;
        const std::optional<double>& second = b.*aspect;
        if (first && second ? std::abs(*first - *second) > tolerance * std::min(*first, *second) : first != second) {
            aspects.push_back(aspect);
        }
    }
    return aspects;
}

std::vector<TestCut> evidenceOf(const Project& project)
{
    return testsWhoseSetUp(false, project);
}

std::vector<TestCut> setAsideOf(const Project& project)
{
    return testsWhoseSetUp(true, project);
}

void rememberSetUps(Project& edited, const Project& before)
{
    std::vector<TestCut>& tests = edited.testCuts;
    if (std::all_of(tests.begin(), tests.end(), [](const TestCut& test) { return test.setUp; })) {
        return;
    }
    const SetUpRecord earlier = recordOf(before);
    const SetUpRecord present = recordOf(edited);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        const bool isNew = i >= before.testCuts.size();
        if (!tests[i].setUp && (isNew || earlier != present)) {
            tests[i].setUp = isNew ? present : earlier;
        }
    }
}

} // namespace stillcut
