#include "core/assessment/assessor.h"
#include "core/assessment/insert_limits.h"
#include "core/calibration/chatter_map.h"
#include "core/modal/estimates.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "core/schema/project_edits.h"
#include "tests/support/brute_edge.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Assessment quickly(const Project& project)
{
    return assess(project, {}, Chance::ForStatus);
}

Summary summaryOf(const Project& project)
{
    return summarise(assess(project), project, UnitSystem::Metric);
}

} // namespace

class LoadsTest : public QObject {
    Q_OBJECT

private slots:
    void theDeflectionIsTheMeanForceOverTheStiffness()
    {
        Project project = chuckedShaft(1);
        project.workpiece.shaft.reset();
        project.cutters[0].modes = {{300, {}, 4e6, 0.03, 0, MachineAxis::Radial},
                                    {500, {}, 9e6, 0.03, 0, MachineAxis::Axial},
                                    {400, {}, 6e6, 0.03, 0, MachineAxis::Tangential}};
        for (const double depth : {0.02 * mm, 0.5 * mm, 3 * mm}) {
            const Vector3 force = summedForce(project, depth);
            const Deflection found = *quickly(cutAt(project, 1000, depth)).deflection;
            VERIFY_CLOSE(found.length,
                         (Vector3{force.radial / 4e6, force.axial / 9e6, force.tangential / 6e6}.length()), 1e-6);
            VERIFY_CLOSE(found.diameterError, 2 * force.radial / 4e6, 1e-6);
            VERIFY_CLOSE(*meanForce(project, depth), force.tangential, 1e-6);
        }
    }

    void withoutALawTheMeanForceServesOrNothingIsChecked()
    {
        Project project = petrakov();
        QVERIFY(!quickly(project).deflection);
        project.cutting.specificForce = 2000e6;
        VERIFY_CLOSE(quickly(project).deflection->length, 2000e6 * 2.4 * mm * 0.1 * mm / std::tan(68 * degree) / 3.5e6,
                     1e-12);
    }

    void deflectionAndToleranceBoundTheDepth()
    {
        Project project = boringBar(5.5);
        const double deepest = *Loads(project).deflectionLimit();
        VERIFY_CLOSE(quickly(cutAt(project, 1400, deepest)).deflection->length, 0.25 * mm, 1e-9);
        QVERIFY(!quickly(cutAt(project, 1400, deepest)).has(Reason::OverDeflection));
        QVERIFY(quickly(cutAt(project, 1400, 1.001 * deepest)).has(Reason::OverDeflection));

        project.planning.diameterTolerance = 0.01 * mm;
        const DepthCap cap = Loads(project).depthCap({1400});
        QVERIFY(cap.bound == Bound::Deflection && cap.depth < deepest);
        VERIFY_CLOSE(quickly(cutAt(project, 1400, cap.depth)).deflection->diameterError, 0.01 * mm, 1e-9);
        VERIFY_CONTAINS(codesOf(quickly(cutAt(project, 1400, 1.01 * cap.depth))), "diameter_error");
    }

    void whirlBeginsAtHalfTheFirstFrequency()
    {
        Project project = chuckedShaft(0.9);
        project.workpiece.shaft->clamp = {};
        const double hertz = 3.5160153 / (twoPi * 0.81) * 30 * mm / 4 * std::sqrt(210e9 / 7850);
        VERIFY_CLOSE(*Loads(project).whirlLimit(), 30 * hertz, 2e-3);
        QVERIFY(quickly(cutAt(project, 31 * hertz, 0.1 * mm)).has(Reason::Whirl));
        QVERIFY(!quickly(cutAt(project, 29 * hertz, 0.1 * mm)).has(Reason::Whirl));
    }

    void slendernessFollowsTheShopsRules()
    {
        const auto isSlender = [](const Project& project) { return codesOf(quickly(project)).contains("slender"); };
        QVERIFY(!isSlender(boringBar(4)) && isSlender(boringBar(4.1)));
        Project carbide = boringBar(6);
        carbide.cutters[0].holder->solid = Solid::Carbide;
        QVERIFY(!isSlender(carbide));
        carbide.cutters[0].holder->overhang *= 1.02;
        QVERIFY(isSlender(carbide));
        QVERIFY(!isSlender(chuckedShaft(90 * mm)) && isSlender(chuckedShaft(92 * mm)));
        Project held = chuckedShaft(240 * mm);
        held.workpiece.shaft->support = Support::Tailstock;
        QVERIFY(!isSlender(held));
        held.workpiece.shaft->steps[0].length = 480 * mm;
        QVERIFY(isSlender(held));
        held.workpiece.shaft->steadyRest = 240 * mm;
        QVERIFY(!isSlender(held));
    }

    void aToolThatDoesNotFitCannotBeJudged()
    {
        const auto misfits = [](const Project& project) {
            const Assessment assessment = quickly(project);
            return assessment.status() == Status::Unknown && codesOf(assessment).contains("does_not_fit");
        };
        Project project = boringBar(3);
        QVERIFY(!misfits(project));
        project.workpiece.diameter = 28 * mm;
        QVERIFY(misfits(project));
        QCOMPARE(summaryOf(project).headline, "Unknown: the tool does not fit the bore.");
        project.cutters[0].holder->tipOffset = 14 * mm;
        QVERIFY(!misfits(project));
        project.planning.boreLength = 80 * mm;
        QVERIFY(misfits(project));

        Project groove = newProject();
        startEstimate(groove, 0, HolderKind::Blade);
        QVERIFY(!misfits(groove) && misfits(cutAt(groove, 1000, 2 * mm)));
    }

    void anEstimateAssumesLimitsThatSuitHolderAndMaterial()
    {
        Project project = boringBar(3);
        const Insert steel = assumedInsert(project);
        QVERIFY(*steel.maxDepth > 2 * mm && *steel.maxDepth < 4 * mm);
        QVERIFY(quickly(cutAt(project, 1400, 5 * mm)).has(Reason::OverInsertDepth));
        project.cutting.material = Kienzle{1370e6, 0.21, 274e6, 0.7};
        project.cutters[0].holder->size = 10 * mm;
        QVERIFY(*assumedInsert(project).maxDepth < *steel.maxDepth / 3 &&
                *assumedInsert(project).maxCuttingSpeed < 100.0 / 60);
        project.insert = {1, 2, 9 * mm};
        QVERIFY(assumedInsert(project) == Insert() && assumedInsert(petrakov()) == Insert());
    }

    void theStartingValuesMakeASoundCut()
    {
        for (const HolderKind kind : {HolderKind::BoringBar, HolderKind::Shank, HolderKind::Blade}) {
            for (Project project : {newProject(), petrakov()}) {
                project.cutting = newProject().cutting;
                startEstimate(project, 0, kind);
                const Assessment assessment = assess(project);
                QCOMPARE(codesOf(assessment), "estimate");
                QVERIFY2(*assessment.chatterProbability < 0.15,
                         qPrintable(QString::number(*assessment.chatterProbability)));
                QVERIFY(kind == HolderKind::Blade || (project.operation.feed > project.tool->noseRadius / 4 &&
                                                      project.operation.depth > project.tool->noseRadius));
            }
        }
    }

    void anEstimateSpeaksInChancesAndRanges()
    {
        const Summary calm = summaryOf(boringBar(3));
        QCOMPARE(calm.headline, "Chatter is unlikely (under 1 in 10). Doubtful: an estimate.");
        VERIFY_CONTAINS(calm.detail, "No chatter is expected at this speed up to the 3.1 mm that the insert can cut.");
        VERIFY_CONTAINS(calm.detail, "half to two thirds of 52 cuts");
        VERIFY_CONTAINS(calm.detail, "Taken as rigid: the workpiece, the turret and the slides");
        QVERIFY(!calm.detail.contains('%'));

        const Project bad = boringBar(9);
        VERIFY_CONTAINS(summaryOf(bad).headline, "Chatter is very likely");
        VERIFY_CONTAINS(summaryOf(bad).detail, "chatter begins somewhere between");
        const Assessment assessment = assess(bad);
        QVERIFY(assessment.onset->contains(assessment.limits.limit->depth));
        const RiskModel model = riskModelOf(bad);
        QVERIFY(std::abs(model.probability({{1400}, assessment.onset->low}) - 0.1) < 0.06);
        QVERIFY(std::abs(model.probability({{1400}, assessment.onset->high}) - 0.9) < 0.06);
    }

    void theRiskMapOfAnEstimateAgreesWithTheChanceOfEachCut()
    {
        const RiskModel model = riskModelOf(shaftAndShank()).thinned(400);
        const std::vector<double> rpms{400, 900, 2500};
        const std::vector<RiskProfile> profiles = model.profiles(rpms, 4 * mm);
        for (std::size_t i = 0; i < rpms.size(); ++i) {
            for (const double depth : {0.05 * mm, 0.15 * mm, 0.6 * mm, 3 * mm}) {
                QVERIFY(std::abs(profiles[i].probability(depth) - model.probability({{rpms[i]}, depth})) < 0.03);
            }
        }
    }
};

STILLCUT_TEST(LoadsTest)
#include "loads_test.moc"
