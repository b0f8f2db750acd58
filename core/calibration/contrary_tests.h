#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// The test cuts that chattered where the model is stable. The machine is right, so they overrule the model.
///
/// Each rules out its own depth and all deeper ones. If a shifted lobe could explain it, that holds only at its own
/// speed. Otherwise it holds at every speed, except as deep as another test cut has shown that speed to be stable.
class ContraryTests {
public:
    explicit ContraryTests(const Project& project, const Monitor& monitor = {});

    struct Ruling {
        TestCut test;
        double fromDepth = 0;
    };

    [[nodiscard]] bool any() const { return !m_tests.empty(); }
    /// The test cut that rules out most at any of these speeds.
    [[nodiscard]] std::optional<Ruling> strictest(Interval rpm) const;

    /// Adds the depths that the test cuts rule out at any of these speeds.
    void addTo(std::vector<Interval>& unsafe, Interval rpm) const;

    /// The ends of the range and the speeds within it at which a ruling can change, in rising order.
    [[nodiscard]] std::vector<double> edgesWithin(Interval rpm) const;

private:
    struct Contrary {
        TestCut test;
        bool atEverySpeed = false;
    };

    std::vector<Contrary> m_tests;
    std::vector<TestCut> m_stable;
};

} // namespace stillcut
