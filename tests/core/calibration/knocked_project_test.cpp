#include "core/assessment/assessor.h"
#include "core/calibration/knocked_project.h"
#include "core/calibration/set_up_record.h"
#include "core/formats/project/library.h"
#include "core/formats/project/project_file.h"
#include "core/modal/estimates.h"
#include "core/planning/advice.h"
#include "core/report/summaries.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/knocked_lathe.h"

#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class KnockedProjectTest : public QObject {
    Q_OBJECT

    static Project withRing(const Project& project, PlayedRing ring)
    {
        Random random(1);
        return knockedProject(project, knockPlacesOf(project).front(), hearKnocks(knockSound({{ring}}, random)))
            .project.value();
    }

    static double firstFrequency(const Project& project)
    {
        return modesOf(*project.cutters[0].holder)[0].naturalFrequency();
    }

private slots:
    void aKnockIsTheGroundOfTheVerdictAndKeepsTheTestCuts()
    {
        Project project = boringBar(6);
        const Project knocked = withRing(project, {490, 0.015});
        const Assessment assessment = assess(knocked);
        QVERIFY(assessment.has(Reason::KnockAlone) && !assessment.has(Reason::Estimate));
        QVERIFY(*assessment.chatterProbability > *assess(project).chatterProbability + 0.2);
        VERIFY_CONTAINS(describeGrounds(assessment, knocked, {}), "Measured by a knock.");

        project.testCuts = {{1400, 0.3 * mm, Outcome::Chatter}, {900, 0.2 * mm}, {900, 1 * mm}};
        project.testCuts[1].setUp = recordOf(project);
        project.testCuts[2].setUp = recordOf(boringBar(4));
        const Project tested = withRing(project, {490, 0.015});
        QVERIFY(evidenceOf(tested).size() == 2 && questionedOf(tested).empty());
        QCOMPARE(tested.testCuts[2], project.testCuts[2]);
    }

    void aPocketIsProposedOnlyAfterAKnock()
    {
        // At about four waves to a revolution, a pocket is far wider than the spread of a knock.
        Project project = chuckedShaft(0);
        project.workpiece.diameter = 70 * mm;
        project.workpiece.shaft->steps = {{380 * mm, 70 * mm}};
        project.workpiece.shaft->position = 380 * mm;
        project.tool = {45 * degree, 0.8 * mm};
        project.cutting = {.coefficient = 700e6, .processDamping = 0, .material = Kienzle{700e6, 0.25}};
        project.machine = {.minRpm = 1500, .maxRpm = 3000};
        project.operation = {2000, 1 * mm, 0.2 * mm};
        const auto overRobust = [](const Project& job) {
            const Fix best = advise(job, Question::BestCut).bestCuts.at(0);
            return best.assessment.chatterProbability <= 0.2
                       ? best.deepest.depth / best.assessment.limits.robustDepth.value()
                       : 0;
        };
        QVERIFY(overRobust(project) < 1);
        QVERIFY(overRobust(withRing(project, {150, 0.025})) > 1.2);
    }

    void theCuresOfAHolderRemainAfterAKnockAndAfterATapTest()
    {
        const Project knocked = withRing(boringBar(6.4), {500, 0.02});
        Project tapped = boringBar(6.4);
        const Mode measured{.frequency = 500, .stiffness = 1.8e6, .dampingRatio = 0.02};
        tapped.cutters[0] = {.modes = {measured}, .standIn = standInFor(*tapped.cutters[0].holder, {measured})};
        tapped.operation.depth = 0.15 * mm;
        for (const Project& project : {knocked, tapped}) {
            const Advice advice = advise(project, Question::WhatToChange);
            QVERIFY(!advice.today.isProposal && advice.fixBy(EditKind::Overhang) != nullptr);
            const Project after = afterFix(project, *advice.fixBy(EditKind::Overhang), advice);
            const Holder& bar = after.cutters[0].holder.value();
            QVERIFY(bar.overhang < 150 * mm && bar.knock && after.cutters[0].modes.empty());
            QVERIFY(modesOf(bar)[0].stiffness < modesOf(forKnock(bar))[0].stiffness);
        }
    }

    void aFileKeepsThePartOnWhichTheKnockWasMade()
    {
        Project project = withRing(boringBar(6), {490, 0.015});
        project.cutters[0].holder->overhang = 120 * mm;
        QVERIFY(!formatProject(project).contains("made_on"));
        VERIFY_CLOSE(firstFrequency(parseProject(formatProject(project)).project), firstFrequency(project), 1e-6);
        project.cutters[0].holder->solid = Solid::Carbide;
        VERIFY_CLOSE(firstFrequency(parseProject(formatProject(project)).project), firstFrequency(project), 1e-6);

        Project shaft = withRing(chuckedShaft(200 * mm), {340, 0.02});
        for (const EditKind kind : {EditKind::StickOut, EditKind::Tailstock}) {
            shaft = edited(shaft, {kind, 30 * mm});
            const Project read = parseProject(formatProject(shaft)).project;
            QCOMPARE(formatProject(read), formatProject(shaft));
            VERIFY_CLOSE(modesOf(*read.workpiece.shaft)[0].stiffness, modesOf(*shaft.workpiece.shaft)[0].stiffness,
                         1e-5);
        }
        const QByteArray impossible =
            formatProject(withRing(boringBar(6), {490, 0.015})).replace("\"length_mm\": 150", "\"length_mm\": 300");
        VERIFY_CONTAINS(errorOf([&] { return parseProject(impossible); }), "cutters[0].holder.knock: No clamp");
    }

    void theLibraryKeepsTheClampWithTheTool()
    {
        Project tapped = boringBar(6);
        const Mode measured{.frequency = 500, .stiffness = 1.8e6, .dampingRatio = 0.02, .axis = MachineAxis::Radial};
        tapped.cutters[0] = {.modes = {measured}, .standIn = standInFor(*tapped.cutters[0].holder, {measured})};
        const QTemporaryDir folder;
        for (const Project& tool : {withRing(boringBar(6), {500, 0.015}), tapped}) {
            writeFile(folder.filePath("bar.json"), formatEntry(entryOf(tool, Shelf::Tools, "Bar")));
            Project job = petrakov();
            useEntry(job, loadEntry(folder.filePath("bar.json")));
            job.cutters[0].useStandIn();
            VERIFY_CLOSE(firstFrequency(job), 500, 0.005);
            QCOMPARE(modesOf(*job.cutters[0].holder)[0].axis, tool.cutters[0].standIn ? measured.axis : std::nullopt);
        }
    }

    void aKnockCallsMoreCutsRightlyThanAnEstimate()
    {
        KnockScore score;
        for (std::uint32_t seed = 1; seed <= 24; ++seed) {
            scoreKnock(score, seed, true);
        }
        const auto [estimate, knock, tested, shorter] = score.calls;
        QVERIFY(score.refused <= 2);
        QVERIFY(knock.right > estimate.right && tested.right > knock.right);
        QVERIFY(knock.squaredError < estimate.squaredError);
        QVERIFY(knock.byChance[0][2] < 0.05 * knock.byChance[0][0] &&
                shorter.byChance[0][2] < 0.05 * shorter.byChance[0][0]);
    }
};

STILLCUT_TEST(KnockedProjectTest)
#include "knocked_project_test.moc"
