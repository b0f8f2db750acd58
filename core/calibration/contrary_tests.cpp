#include "core/calibration/contrary_tests.h"

#include "core/stability/limits.h"

#include <algorithm>

namespace stillcut {
namespace {

/// A logged depth is rounded, so one this close to it is the same.
constexpr double sameDepth = 0.001;

} // namespace

ContraryTests::ContraryTests(const Project& project, const Monitor& monitor)
{
    const std::vector<TestCut>& tests = project.testCuts;
    if (std::none_of(tests.begin(), tests.end(), [](const TestCut& one) { return one.outcome == Outcome::Chatter; })) {
        return;
    }
    const RegenerativeLoop loop(project);
    const LimitSolver solver(loop, monitor);
    for (const TestCut& test : tests) {
        if (test.outcome == Outcome::Stable) {
            m_stable.push_back(test);
        } else if (test.outcome == Outcome::Chatter) {
            const SpeedLimits limits = solver.upTo(2 * test.depth, {test.rpm});
            const std::vector<Interval> anyPhase = limits.robustlyUnstable();
            if (!limits.chattersAt(test.depth)) {
                m_tests.push_back({test, std::none_of(anyPhase.begin(), anyPhase.end(),
                                                      [&](Interval depths) { return depths.contains(test.depth); })});
            }
        }
    }
}

std::optional<ContraryTests::Ruling> ContraryTests::strictest(Interval rpm) const
{
    double proven = 0;
    for (const TestCut& test : m_stable) {
        proven = test.ranAt({rpm.low}) && test.ranAt({rpm.high}) ? std::max(proven, test.depth) : proven;
    }
    std::optional<Ruling> found;
    for (const auto& [test, atEverySpeed] : m_tests) {
        const bool here = test.ranAt({rpm.clamp(test.rpm)});
        const double from = std::max((1 - sameDepth) * test.depth, here ? 0 : (1 + sameDepth) * proven);
        if ((here || atEverySpeed) && (!found || from < found->fromDepth)) {
            found = {test, from};
        }
    }
    return found;
}

std::vector<double> ContraryTests::edgesWithin(Interval rpm) const
{
    std::vector<double> edges{rpm.low, rpm.high};
    const auto addAround = [&](const TestCut& test) {
        edges.insert(edges.end(), {rpm.clamp(0.99 * test.rpm), rpm.clamp(1.01 * test.rpm)});
    };
    std::for_each(m_stable.begin(), m_stable.end(), addAround);
    for (const Contrary& contrary : m_tests) {
        addAround(contrary.test);
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
}

void ContraryTests::addTo(std::vector<Interval>& unsafe, Interval rpm) const
{
    if (const std::optional<Ruling> ruling = strictest(rpm)) {
        unsafe.push_back({ruling->fromDepth, infinity});
    }
}

} // namespace stillcut
