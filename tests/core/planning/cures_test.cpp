#include "core/assessment/assessor.h"
#include "core/calibration/set_up_record.h"
#include "core/planning/cures.h"
#include "core/report/cure_summaries.h"
#include "core/schema/usual_jobs.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project foundToChatter(Project project)
{
    const Project before = project;
    project.testCuts = {{project.operation.rpm, project.operation.depth, Outcome::Chatter}};
    rememberSetUps(project, before);
    return project;
}

} // namespace

class CuresTest : public QObject {
    Q_OBJECT

private slots:
    void aCureDoesWhatItsRowSays_data() { addSeeds(8); }
    void aCureDoesWhatItsRowSays()
    {
        QFETCH(int, seed);
        const Project project = foundToChatter(Random(seed).estimate());
        const Cures cures = curesFor(project, Variations::Skip);
        QVERIFY(!cures.isSound && !cures.remedies.today.carriesCut);
        QVERIFY(std::is_partitioned(cures.ranked.begin(), cures.ranked.end(), isEnough));
        for (const Cure& cure : cures.ranked) {
            const Project after = cured(project, cure, cures.remedies);
            const Assessment assessment = assess(after);
            const auto* remedy = std::get_if<Remedy>(&cure);
            QVERIFY(!isEnough(cure) || (assessment.isFreeOfChatter() && !assessment.isTooFlexible()));
            if (remedy != nullptr && remedy->capacity.chance) {
                QVERIFY(std::abs(*assessment.chatterProbability - *remedy->capacity.chance) < 0.01);
            }
            // What the logged chatter has shown is not forgotten with the set-up on which it was logged.
            QVERIFY(isEnough(cure) || !curesFor(after, Variations::Skip).isSound);
        }
    }

    void aMeasuredToolIsCuredByItsSpeed()
    {
        const Project project = cutAt(petrakov(), 1250, 2.2 * mm);
        const Cures cures = curesFor(project, Variations::Skip);
        VERIFY_CONTAINS(answerOf(cures, project, UnitSystem::Metric),
                        QRegularExpression("^Change the speed to [\\d,]+ rpm\\.$"));
        const Project after = cured(project, cures.ranked.front(), cures.remedies);
        QCOMPARE(after.operation.depth, project.operation.depth);
        QVERIFY(assess(after).status() == Status::Stable && curesFor(after, Variations::Skip).isSound);
    }

    void theFirstCureOfALongBarLeavesLittleChance()
    {
        const Project project = foundToChatter(boringBar(6));
        const Cures cures = curesFor(project, Variations::Skip);
        QVERIFY(*assess(cured(project, cures.ranked.front(), cures.remedies)).chatterProbability < 0.25);
    }

    void setScrewsGiveWayToASleeve()
    {
        Project project = boringBar(4);
        project.cutters[0].holder->clamp = clampOf(ClampKind::SetScrews);
        const auto offersSleeve = [&] {
            const std::vector<std::vector<SetUpChange>> groups = possibleChanges(project);
            return std::any_of(groups.begin(), groups.end(),
                               [](const auto& group) { return group.front().kind == ChangeKind::SplitSleeve; });
        };
        QVERIFY(offersSleeve());
        const double before = assess(project).deflection->length;
        project = changed(project, {ChangeKind::SplitSleeve});
        QVERIFY(!offersSleeve() && assess(project).deflection->length < 0.9 * before);
    }

    void aBandUnderTheNoseDoesNotAccountForADeeperCut()
    {
        for (const double length : {70, 85, 100}) {
            Project project = usualJob(UnitSystem::Metric);
            setCutDiameter(project, 25 * mm);
            project.workpiece.shaft->steps[0].length = length * mm;
            project.tool->noseRadius = 0.4 * mm;
            project.operation.feed = 0.15 * mm;
            const Remedies remedies = remediesFor(foundToChatter(cutAt(project, 1400, 1 * mm)), Variations::Skip);
            QVERIFY(!remedies.today.carriesCut || remedies.missesCause());
        }
    }

    void nothingHoldsAPartBeyondTheBlade()
    {
        Project project = usualJob(UnitSystem::Metric);
        chooseWork(project, Work::Parting);
        project.workpiece.shaft->steps[0].length = 200 * mm;
        int rests = 0;
        for (const std::vector<SetUpChange>& group : possibleChanges(project)) {
            for (const SetUpChange& change : group) {
                QVERIFY(change.kind != ChangeKind::Tailstock);
                QVERIFY(change.kind != ChangeKind::SteadyRest ||
                        std::round(change.value / mm) <= 200 - std::round(project.workpiece.diameter / mm));
                rests += change.kind == ChangeKind::SteadyRest ? 1 : 0;
            }
        }
        QVERIFY(rests > 0);
    }

    void onlyAStableCutNeedsNoChange()
    {
        const auto answer = [](const Project& project) {
            return answerOf(curesFor(project, Variations::Skip), project, UnitSystem::Metric);
        };
        Project project = cutAt(petrakov(), 1250, 0.5 * mm);
        VERIFY_CONTAINS(answer(project), "nothing needs to change");
        project.insert.maxDepth = 0.3 * mm;
        VERIFY_CONTAINS(answer(project), "but mind this first");
        project.insert.maxDepth.reset();
        project.uncertainty = Uncertainty{0.02, 0.5, 0.5, 0.5};
        project.planning.risk = 0.01;
        QVERIFY(assess(project).has(Reason::OverRisk) && !curesFor(project, Variations::Skip).isSound);
    }

    void chatterOnAStiffSetUpIsNotExplainedAway()
    {
        Project project = usualJob(UnitSystem::Metric);
        project.workpiece.shaft->steps[0].length = 30 * mm;
        project = foundToChatter(cutAt(project, 1400, 1 * mm));
        const Cures cures = curesFor(project, Variations::Skip);
        QVERIFY(cures.remedies.missesCause());
        VERIFY_CONTAINS(answerOf(cures, project, UnitSystem::Metric), "does not explain");
        VERIFY_CONTAINS(remarkOn(cures, project, UnitSystem::Metric), "a loose clamp");
        QVERIFY(std::all_of(cures.ranked.begin(), cures.ranked.end(),
                            [](const Cure& cure) { return std::holds_alternative<Remedy>(cure); }));
    }

    void theEasiestSafeChangeLeads()
    {
        Project project = boringBar(6);
        project.insert.maxDepth = 8 * mm;
        const Cures cures = curesFor(cutAt(project, 1400, 1 * mm), Variations::Skip);
        std::vector<ChangeKind> safe;
        for (const Cure& cure : cures.ranked) {
            if (const auto* remedy = std::get_if<Remedy>(&cure); remedy != nullptr && remedy->capacity.isSafe()) {
                safe.push_back(remedy->change.kind);
            }
        }
        QVERIFY(safe.size() > 1 && std::is_sorted(safe.begin(), safe.end()));
    }

    void theAnswerSaysWhetherAHeardPitchSuitsTheSetUp()
    {
        Project project = foundToChatter(cutAt(boringBar(6), 1400, 1 * mm));
        const double natural = *recordOf(project).toolFrequency;
        const auto remark = [&](double pitch) {
            project.testCuts[0].heardFrequency = pitch;
            return remarkOn(curesFor(project, Variations::Skip), project, UnitSystem::Metric);
        };
        VERIFY_CONTAINS(remark(1.03 * natural), "which this set-up can explain");
        VERIFY_CONTAINS(remark(0.3 * natural), "far from the model's frequency");
    }
};

STILLCUT_TEST(CuresTest)
#include "cures_test.moc"
