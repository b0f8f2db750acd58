// No program is called stable while a guess could change that.

#include "tests/support/checks.h"
#include "tests/support/lathe_programs.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

const QByteArray lightPass = "G21 G99\nT0101\nG97 S1600 M3\nG0 X28. Z2.\nG1 Z-30. F0.1\nG0 X34.\nZ2.\n";

QString guessesIn(const QByteArray& text, const Project& project = barJob())
{
    QStringList codes;
    for (const ProgramFinding& finding : findingsOf(checkText(text, project), UnitSystem::Metric)) {
        if (finding.kind == ProgramFinding::Kind::Guess) {
            codes += finding.code + '@' + QString::number(finding.line);
        }
    }
    return codes.join(' ');
}

Status statusOfText(const QByteArray& text, const Project& project = barJob())
{
    return statusOfProgram(findingsOf(checkText(text, project), UnitSystem::Metric));
}

} // namespace

class ProgramGuessesTest : public QObject {
    Q_OBJECT

private slots:
    void aKnownJobIsStable() { QCOMPARE(statusOfText(lightPass), Status::Stable); }

    void aGuessedBlankIsADoubt()
    {
        QCOMPARE(guessesIn(lightPass, petrakov()), "blank_guessed@0");
        QCOMPARE(statusOfText(lightPass, petrakov()), Status::Doubtful);
        QCOMPARE(programHeadline(findingsOf(checkText(lightPass, petrakov()), UnitSystem::Metric)),
                 "No chatter was found, but a guess could change that.");
    }

    void aGuessedBlankTakesTheProjectsDiameterIfTheMovesFitIt()
    {
        const auto depthOn = [](double diameter) {
            Project project = petrakov();
            project.workpiece.diameter = diameter;
            return checkText(lightPass, project).check.machining.cuts.at(0).depth;
        };
        VERIFY_CLOSE(depthOn(33 * mm), 2.5 * mm, 1e-3);
        QVERIFY(depthOn(80 * mm) < 3.01 * mm);
    }

    void aGuessedBlankHidesNoPartingCut()
    {
        const CheckedProgram checked =
            checkText("G21 G99\nT0303\nG97 S800 M3\nG0 Z-40.\nX50.\nG1 X-1. F0.08\nG0 X50.\n", petrakov());
        QVERIFY(checked.check.machining.cuts.at(0).kind == CutKind::Grooving);
        QVERIFY(checked.check.machining.cuts[0].mayPartOff);
    }

    void aStopBetweenCutsMayHideASecondSide()
    {
        const QByteArray second = "G0 X27.\nG1 Z-20.\nG0 X34.\n";
        QCOMPARE(guessesIn(lightPass + "M0\n" + second), "stop@8");
        QCOMPARE(guessesIn(lightPass + "M11\nM10\n" + second), "stop@9");
        QCOMPARE(guessesIn(lightPass + "M1\n" + second + "M0\n"), "");
    }

    void anOptionalBlockIsTriedBothWays()
    {
        const QByteArray deep = QByteArray(lightPass).replace("X28.", "X25.2");
        QCOMPARE(guessesIn(QByteArray(deep).replace("S1600 M3", "S1250 M3\n/S1600")), "optional_blocks@6");
        QCOMPARE(guessesIn(lightPass + "/M9\n"), "");
    }

    void aRapidThatHitsOnOnePathIsADoubt()
    {
        // The straight way clears the corner of the bar. With both axes at one speed, the tool is down before it.
        const QByteArray rapid = lightPass + "G0 X50. Z-50.\nX26. Z40.\n";
        QCOMPARE(guessesIn(rapid), "rapid_path@9");
        QCOMPARE(statusOfText(rapid), Status::Doubtful);
        QCOMPARE(guessesIn(QByteArray(rapid).replace("G99", "G7 G95").replace("T0101", "T1 M6")), "");
    }

    void aSlenderBlankIsJudgedAsItsBeam()
    {
        Project project = chuckedShaft(240 * mm);
        project.stock = Blank{30 * mm, 240 * mm};
        project.cutters = petrakov().cutters;
        project.cutters[0].modes[0].stiffness = 400e6;
        const double estimated = checkText(lightPass, project).check.cuts.at(0).severity();
        project.workpiece.shaft.reset();
        VERIFY_CLOSE(checkText(lightPass, project).check.cuts.at(0).severity(), estimated, 1e-6);
        QCOMPARE(statusOfText(lightPass, project), Status::Chatter);
        project.stock->length = 90 * mm;
        QVERIFY(!checkText(lightPass, project).check.machining.chuckings.at(0).shaft);
    }

    void aWallGrowsThinnerAsItIsBored()
    {
        Project project = boringBar(3);
        project.stock = Blank{100 * mm, 70 * mm, 54 * mm};
        QByteArray text = "G21 G99\nT0101\nG97 S570 M3\n";
        const auto bore = [&](int diameter) {
            text += "G0 X" + QByteArray::number(diameter) + ". Z2.\nG1 Z-55. F0.12\nG0 U-1.\nZ2.\n";
        };
        for (int diameter = 56; diameter <= 62; diameter += 2) {
            bore(diameter);
        }
        QVERIFY(!checkText(text, project).check.machining.chuckings.at(0).shaft);
        for (int diameter = 64; diameter <= 98; diameter += 2) {
            bore(diameter);
        }
        const CheckedProgram checked = checkText(text, project);
        QCOMPARE(checked.check.cuts.size(), std::size_t{22});
        QVERIFY(checked.check.cuts.at(8).status() <= Status::Doubtful);
        QCOMPARE(checked.check.cuts.back().status(), Status::Chatter);
    }

    void aDiscRingsOnEveryFacingPassHoweverLongItsShaft()
    {
        for (const double shaft : {20 * mm, 290 * mm}) {
            Project project = facedDisc();
            project.workpiece.shaft->steps = {{shaft, 140 * mm}, {6 * mm, 280 * mm}};
            QByteArray text = "G21 G99\nT0101\nG97 S205 M3\n";
            for (const char* z : {"-0.3", "-0.6", "-0.9"}) {
                text += "G0 X284. Z" + QByteArray(z) + "\nG1 X80. F0.15\nG0 Z2.\n";
            }
            const CheckedProgram checked = checkText(text, project);
            QCOMPARE(checked.check.cuts.size(), std::size_t{3});
            QVERIFY(std::ranges::all_of(checked.check.cuts,
                                        [](const JudgedCut& cut) { return cut.status() == Status::Chatter; }));
        }
    }

    void aToolThatWorksOutsideProvesNothingInABore()
    {
        const QByteArray bore = "G21 G99\nT0101\nG97 S1600 M3\nG0 X14.6 Z2.\nG1 Z-56. F0.1\nG0 X13.\nZ2.\n";
        QCOMPARE(guessesIn(bore, barJob(14 * mm)), "outside_tool@5");
        Project shank = shaftAndShank();
        shank.workpiece.shaft.reset();
        shank.stock = Blank{40 * mm, 60 * mm, 14 * mm};
        const std::optional<Assessment> judged = checkText(bore, shank).check.cuts.at(0).assessment;
        QVERIFY(judged && judged->has(Reason::BarTooWide) && judged->status() > Status::Doubtful);
    }

    void anAssumedGrooveWidthIsADoubt()
    {
        const QByteArray groove = "G21 G99\nT0101\nG97 S1600 M3\nG0 X32. Z-20.\nG1 X26. F0.1\nG0 X32.\n";
        QCOMPARE(guessesIn(groove), "width_guessed@5");
        Project described = barJob();
        described.tools = {{.number = 1, .kind = ToolKind::Grooving, .width = 2 * mm}};
        QCOMPARE(guessesIn(groove, described), "");
    }
};

STILLCUT_TEST(ProgramGuessesTest)
#include "program_guesses_test.moc"
