#pragma once

// Test cuts that chattered where the model is stable. The machine is right, so they overrule the model.

#include "core/model/project.h"
#include "core/numerics/interval.h"

namespace stillcut {

/// Each rules out its depth and all deeper ones: at its own speed if a shifted lobe could explain it, and else at
/// every speed, but for what another test cut has shown to be stable there.
class ContraryTests {
public:
    explicit ContraryTests(const Project& project);

    struct Ruling {
        TestCut test;
        double fromDepth = 0;
    };

    [[nodiscard]] bool any() const { return !m_tests.empty(); }
    /// The one that rules out most at any of these speeds.
    [[nodiscard]] std::optional<Ruling> strictest(Interval rpm) const;
    [[nodiscard]] bool ruleOut(const Operation& operation) const;
    /// Adds the depths that they rule out at any of these speeds.
    void addTo(std::vector<Interval>& unsafe, Interval rpm) const;

private:
    struct Contrary {
        TestCut test;
        bool atEverySpeed = false;
    };

    std::vector<Contrary> m_tests;
    std::vector<TestCut> m_stable;
};

} // namespace stillcut
