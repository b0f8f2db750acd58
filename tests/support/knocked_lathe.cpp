#include "tests/support/knocked_lathe.h"

#include "core/assessment/assessor.h"
#include "core/calibration/knocked_project.h"
#include "core/modal/estimates.h"
#include "core/modal/set_up_dynamics.h"

namespace stillcut::testing {
namespace {

Dynamics trueDynamics(const UnknownLathe& lathe, const Project& truth)
{
    Dynamics dynamics = dynamicsOf(truth);
    for (Resonance& mode : dynamics.modes) {
        mode.stiffness *= std::pow(lathe.planesApart, mode.scatter.plane);
    }
    return dynamics;
}

Project shortened(Project project)
{
    std::optional<Holder>& bar = project.cutters[0].holder;
    (bar ? bar->overhang : project.workpiece.shaft->steps[0].length) *= 0.8;
    return project;
}

/// Makes cuts on the true lathe.
class TrueCuts {
public:
    TrueCuts(const UnknownLathe& lathe, const Project& truth)
        : m_loop(trueDynamics(lathe, truth)), m_solver(m_loop), m_truth(truth)
    {
    }

    [[nodiscard]] std::vector<TestCut> any(int count, Random& random) const
    {
        std::vector<TestCut> cuts;
        for (int i = 0; i < count; ++i) {
            const double rpm = std::round(random.spread(100, 250) / (pi * m_truth.workpiece.diameter));
            TestCut& cut = cuts.emplace_back(TestCut{rpm, random.spread(0.2, 3) * mm});
            if (const SpeedLimits limits = m_solver.at({rpm}); limits.chattersAt(cut.depth)) {
                cut.outcome = Outcome::Chatter;
                cut.heardFrequency = limits.limit->frequency * random.factor(0.01);
            }
        }
        return cuts;
    }

private:
    RegenerativeLoop m_loop;
    LimitSolver m_solver;
    Project m_truth;
};

void scoreCalls(CallScore& score, const Project& project, const std::vector<TestCut>& cuts)
{
    const Assessor assessor(project);
    for (const TestCut& cut : cuts) {
        const Assessment assessment = assessor.assess({{cut.rpm}, cut.depth}, Chance::Exact);
        const double chatters = cut.outcome == Outcome::Chatter ? 1 : 0;
        const double chance = assessment.chatterProbability.value();
        score.cuts += 1;
        score.chattering += chatters;
        score.right += assessment.isFreeOfChatter() ? 1 - chatters : chatters;
        score.missed += assessment.isFreeOfChatter() ? chatters : 0;
        score.squaredError += std::pow(chance - chatters, 2);
        std::array<double, 3>& fifth = score.byChance.at(static_cast<std::size_t>(4.999 * chance));
        fifth = {fifth[0] + 1, fifth[1] + chance, fifth[2] + chatters};
    }
}

} // namespace

UnknownLathe::UnknownLathe(Random& random, bool hasUsualForce) : entered(boringBar(5))
{
    const double kind = random.uniform(0, 3);
    const double size = random.spread(16, 40) * mm;
    if (kind < 1) {
        entered.cutters[0].holder->size = size;
        entered.cutters[0].holder->overhang = random.uniform(4, 7.5) * size;
        entered.workpiece.diameter = 1.6 * size;
    } else {
        entered = chuckedShaft(0);
        Shaft& shaft = *entered.workpiece.shaft;
        shaft.steps = {{(kind < 2 ? random.uniform(3, 7) : random.uniform(7, 14)) * size, size}};
        shaft.support = kind < 2 ? Support::Chuck : Support::Tailstock;
        shaft.tailstockStiffness = Shaft::usualTailstock;
        entered.workpiece.diameter = size;
    }
    truth = entered;
    withPartAt(truth, knockPlacesOf(truth).front(), [&](auto& part) {
        *part.clamp.stiffness *= random.factor(0.6);
        *part.clamp.tiltStiffness *= random.factor(0.6);
        part.dampingRatio = 0.022 * random.factor(0.45);
    });
    if (truth.workpiece.shaft) {
        *truth.workpiece.shaft->tailstockStiffness *= random.factor(0.6);
    }
    truth.cutting.scale(random.factor(hasUsualForce ? 0 : 0.3));
    truth.cutting.processDamping = entered.processDamping() * random.factor(hasUsualForce ? 0 : 0.8);
    planesApart = random.factor(0.03);
}

std::vector<PlayedRing> UnknownLathe::rings() const
{
    const std::vector<Mode> modes =
        withPartAt(truth, knockPlacesOf(truth).front(), [](const auto& part) { return modesOf(part); });
    // A blow from above sounds mostly one plane.
    const double first = modes[0].naturalFrequency();
    std::vector<PlayedRing> all{{first / std::sqrt(planesApart), modes[0].dampingRatio},
                                {first * std::sqrt(planesApart), modes[0].dampingRatio, 0.2}};
    if (modes.size() > 1) {
        all.push_back({modes[1].naturalFrequency(), modes[1].dampingRatio, 0.8});
    }
    return all;
}

void scoreKnock(KnockScore& score, std::uint32_t seed, bool hasUsualForce)
{
    Random random(seed);
    const UnknownLathe lathe(random, hasUsualForce);
    const TrueCuts machine(lathe, lathe.truth);
    const std::vector<TestCut> cuts = machine.any(20, random);
    const KnockScene scene{
        .rings = lathe.rings(), .echo = random.spread(0.04, 0.25), .noise = random.spread(0.002, 0.02)};
    const KnockedProject knocked =
        knockedProject(lathe.entered, knockPlacesOf(lathe.entered).front(), hearKnocks(knockSound(scene, random)));
    score.refused += knocked.project ? 0 : 1;
    Project project = knocked.project.value_or(lathe.entered);
    scoreCalls(score.calls[0], lathe.entered, cuts);
    scoreCalls(score.calls[1], project, cuts);
    scoreCalls(score.calls[3], shortened(project), TrueCuts(lathe, shortened(lathe.truth)).any(20, random));
    project.testCuts = machine.any(3, random);
    scoreCalls(score.calls[2], project, cuts);
}

} // namespace stillcut::testing
