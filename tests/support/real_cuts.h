#pragma once

// Cuts with a boring bar in aluminium that Khasawneh, Otto and Yesilli recorded and labelled
// (doi:10.17632/hvm4wh3jzx.1). Each takes its worst label. The overhang, the clamp and the force law are assumed.

#include "core/calibration/chatter_map.h"
#include "tests/support/projects.h"

namespace stillcut::testing {

inline Project realBar(double overhang)
{
    Project project;
    project.cutting.coefficient = 800e6;
    project.cutting.material = Kienzle{700e6, 0.25};
    project.workpiece.diameter = 50 * mm;
    project.operation = {570, 0.127 * mm, 0.0508 * mm, OperationKind::Boring};
    project.tool = {95 * degree, 0.381 * mm};
    project.cutters = {{.holder = Holder{.size = 15.875 * mm, .overhang = overhang, .clamp = {300e6, 200e3}}}};
    project.uncertainty = Uncertainty::estimated();
    return project;
}

/// Adds cuts at one speed, with their depths in thousandths of an inch.
inline void addRealCuts(Project& project, double rpm, Outcome outcome, std::initializer_list<double> depths)
{
    for (const double depth : depths) {
        project.testCuts.push_back({rpm, 0.0254 * mm * depth, outcome});
    }
}

inline Project longRealBar()
{
    Project project = realBar(108 * mm);
    addRealCuts(project, 320, Outcome::Chatter, {5});
    addRealCuts(project, 320, Outcome::Marginal, {10});
    addRealCuts(project, 320, Outcome::Stable, {15, 20, 25, 30, 35, 40, 45, 50});
    addRealCuts(project, 425, Outcome::Stable, {5, 10, 15, 17});
    addRealCuts(project, 425, Outcome::Chatter, {20, 25});
    addRealCuts(project, 570, Outcome::Chatter, {1, 2, 5, 10});
    addRealCuts(project, 770, Outcome::Chatter, {1, 2, 5, 10});
    return project;
}

inline Project shortRealBar()
{
    Project project = realBar(69.9 * mm);
    addRealCuts(project, 570, Outcome::Stable, {15, 25, 30});
    addRealCuts(project, 770, Outcome::Stable, {5, 8});
    addRealCuts(project, 770, Outcome::Marginal, {10});
    addRealCuts(project, 770, Outcome::Chatter, {15});
    addRealCuts(project, 1030, Outcome::Chatter, {2});
    return project;
}

struct RealScore {
    int cuts = 0;
    int right = 0;
    int missed = 0; ///< The chattering cuts that were called under 10 % likely.
    double brier = 0;
};

/// Predicts each stable or chattering cut from the others of its set-up.
inline RealScore scoreRealCuts()
{
    RealScore score;
    for (const Project& project : {longRealBar(), shortRealBar()}) {
        for (std::size_t i = 0; i < project.testCuts.size(); ++i) {
            const TestCut& test = project.testCuts[i];
            if (test.outcome == Outcome::Marginal) {
                continue;
            }
            Project others = project;
            others.testCuts.erase(others.testCuts.begin() + static_cast<std::ptrdiff_t>(i));
            const double chance = riskModelOf(others).probability({{test.rpm}, test.depth});
            const bool chatters = test.outcome == Outcome::Chatter;
            ++score.cuts;
            score.right += (chance > 0.5) == chatters ? 1 : 0;
            score.missed += chatters && chance < 0.1 ? 1 : 0;
            score.brier += std::pow(chance - (chatters ? 1 : 0), 2);
        }
    }
    score.brier /= score.cuts;
    return score;
}

} // namespace stillcut::testing
