// What a mended copy and the advice beside it may never do.

#include "core/report/mend_summaries.h"
#include "tests/support/checks.h"
#include "tests/support/lathe_programs.h"

#include <QRegularExpression>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// The change of the set-up that a mend advises, or an edit of the speed if it has none.
Edit setUpEditOf(const Mend& mend)
{
    const std::vector<Fix>& fixes = mend.search.advice.fixes;
    return fixes.empty() || !fixes.back().changesSetUp() ? Edit{EditKind::Speed} : fixes.back().edits.front();
}

/// One pass of 2.4 mm at 1,250 rpm, which the next pocket above cures, with more lines before and after it.
QByteArray passBetween(const QByteArray& before, const QByteArray& after = {})
{
    return "G21 G99\nT0101\n" + before + "G97 S1250 M3\nG0 X25.2 Z2.\nG1 Z-40. F0.1\nG0 X34.\nZ2.\n" + after + "M30\n";
}

Project heldUpTo(std::optional<double> rpm)
{
    Project project = barJob();
    project.machine.workholdingRpm = rpm;
    return project;
}

Mending mendedWith(const QByteArray& text, const Project& project = heldUpTo(3000), const ReadOptions& options = {})
{
    return mendProgram(checkText(text, project, options), project);
}

double newSpeedOf(const Mending& mending)
{
    return mending.mends.at(0).search.setting.value_or(SpindleSetting()).word;
}

/// A steel bar of Ø20 that stands out by 150 mm, and a stiff tool.
Project slenderJob()
{
    Project project = petrakov();
    project.cutting = {2000e6};
    project.cutting.forceAngle = 68 * degree;
    project.cutters[0].modes[0].stiffness = 400e6;
    project.stock = Blank{20 * mm, 150 * mm};
    return project;
}

} // namespace

class MendingSafetyTest : public QObject {
    Q_OBJECT

private slots:
    void onlyASpeedThatCertainlyRunsIsProof_data()
    {
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<bool>("proves");
        const QByteArray skim = "G0 X25.\nG1 Z-5.\nG0 X34.\nZ2.\n";
        QTest::newRow("a later cut") << "S1900\n" + skim << true;
        QTest::newRow("nothing") << QByteArray() << false;
        QTest::newRow("an optional block") << "/S1900\n" + skim << false;
        QTest::newRow("a variable") << "#1=1900\nS#1\n" + skim << false;
        QTest::newRow("a branch") << "#1=0\nIF [#1 EQ 1] GOTO9\nS1900\n" + skim + "N9 M5\n" << false;
        QTest::newRow("after the end") << "M30\nS1900\n" + skim << false;
        QTest::newRow("after an optional end") << "/M30\nS1900\n" + skim << false;
        QTest::newRow("a driven tool") << "T0202\nG97 S1900 M33\n" + skim << false;
        QTest::newRow("after a stop") << "M0\nS1900 M3\n" + skim << false;
        QTest::newRow("another offset") << "G55\nG0 Z2.\nS1900\n" + skim << false;
        QTest::newRow("a cap alone") << QByteArray("G50 S1900\n") << false;
    }
    void onlyASpeedThatCertainlyRunsIsProof()
    {
        QFETCH(QByteArray, after);
        QFETCH(bool, proves);
        const Mending mending = mendedWith(passBetween({}, after), heldUpTo({}));
        QCOMPARE(newSpeedOf(mending) > 1250, proves);
        QCOMPARE(mending.neededRpm(), proves ? std::nullopt : std::optional(newSpeedOf(mendedWith(passBetween({})))));
    }

    void theChuckTheMachineAndEveryCapLowerTheCeiling()
    {
        QVERIFY(newSpeedOf(mendedWith(passBetween({}))) > 1300);
        Project slow = heldUpTo(3000);
        slow.machine.maxRpm = 1300;
        for (const Mending& mending :
             {mendedWith(passBetween({}), heldUpTo(1300)), mendedWith(passBetween({}), slow),
              mendedWith(passBetween({}, "G50 S1300\n")), mendedWith(passBetween({}, "M30\nG50 S1300\n"))}) {
            QVERIFY(newSpeedOf(mending) <= 1300 && !mending.neededRpm());
        }
    }

    void partingOffIsNeverSpedUp()
    {
        Project project = heldUpTo(6000);
        project.tools = {{.number = 1, .kind = ToolKind::Grooving, .width = 2.4 * mm}};
        const QByteArray groove = "G21 G99\nT0101\nG97 S1250 M3\nG0 X32. Z-30.\nG1 X20. F0.1\nG0 X32.\nM30\n";
        QVERIFY(newSpeedOf(mendedWith(groove, project)) > 1250);
        for (const char* end : {"X-1.", "X0.", "X1.5"}) {
            const Mending mending = mendedWith(QByteArray(groove).replace("X20.", end), project);
            QVERIFY2(newSpeedOf(mending) < 1250 && !mending.neededRpm(), end);
        }
    }

    void aGuessedScaleKeepsItsSurfaceSpeed()
    {
        const QByteArray face = "G21 G99\nG50 S3000\nG0 X34. Z-2.4\nG96 S120 M3\nG1 X0. F0.1\nG0 Z2.\nM30\n";
        const auto isFixed = [](const QByteArray& text, const ReadOptions& options = {}) {
            return mendedWith(text, heldUpTo(3000), options).copy.listing->bytes().contains("G97");
        };
        QVERIFY(isFixed(face));
        QVERIFY(!isFixed(face.mid(4)) && isFixed(face.mid(4), {.units = UnitSystem::Metric}));
        QVERIFY(!isFixed(QByteArray(face).replace("X34.", "X34")));
        QVERIFY(!isFixed("G710 G95\nLIMS=3000\nG0 X34 Z-2.4\nG96 S120 M3\nG1 X0 F0.1\nG0 Z2\nM30\n"));
    }

    void theCopyUsesTheProgramsOwnWords_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("end");
        QTest::addColumn<QString>("restored");
        QTest::newRow("selector") << QByteArray("G21 G99\nG97 S1250 M3 P11") << QByteArray("\n") << "G97 S1250 P11 (";
        QTest::newRow("index") << QByteArray("G710 G95 DIAMON\nS1=1250 M1=3") << QByteArray("\r\n") << "\r\nS1=1250 ;";
        QTest::newRow("dollar") << QByteArray("G21 G7 G95\nS1250 $0 M3") << QByteArray("\n") << "G97 S1250 $0 (";
        QTest::newRow("serial port") << QByteArray("G21 G99\nS1250 M3") << QByteArray("\r\r\n") << "RESTORED)\r\r\nZ2.";
        QTest::newRow("semicolons") << QByteArray("G21 G99\nS1250 M3") << QByteArray(";\n") << "RESTORED);\nZ2.";
    }
    void theCopyUsesTheProgramsOwnWords()
    {
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, end);
        QFETCH(QString, restored);
        const QByteArray text = start + "\nG0 X25.2 Z2.\nG1 Z-40. F0.1\nG0 X34.\nZ2.\nX25.\nG1 Z-9.\nM30\n";
        const Mending mending = mendedWith(QByteArray(text).replace("\n", end));
        QCOMPARE(mending.mends.at(0).line, 4);
        VERIFY_CONTAINS(mending.copy.listing->bytes(), restored);
    }

    void aCapKeepsItsCode()
    {
        const QByteArray face = " S1650\nG96 S151 M3\nG0 X30. Z-2.4\nG1 X0. F0.1\nG0 Z2.\nX28.\nG1 Z-9.\n";
        const QByteArray tap = "T0202\nG0 X20. Z5.\nG95 Z-9. F1. S300\nG80\n";
        const Project bold = planned(heldUpTo(3000), {.margin = 0});
        VERIFY_CONTAINS(mendedWith("G21 G95\nG92" + face, bold).copy.listing->bytes(), "G92 S1650 (STILLCUT RESTORED)");
        const QByteArray haas = mendedWith("O00012\nG21 G99\nG50" + face + tap, bold).copy.listing->bytes();
        QVERIFY2(haas.contains("G50 S1650 (STILLCUT RESTORED)") && !haas.contains("G92"), haas);
    }

    void aFileThatIsASubprogramIsLeftAlone()
    {
        const Mending mending = mendedWith(passBetween({}).replace("M30", "M99"));
        QVERIFY(mending.edits.empty() && mending.mends.at(0).hindrance == Hindrance::Subprogram);
        QVERIFY(!mendedWith(passBetween({}).replace("M30", "/M30\nM99")).edits.empty());
    }

    void aComputedJumpLeavesNothingCertain()
    {
        const Mending mending = mendedWith(passBetween({}, "#1=9\nGOTO#1\nN9 M5\n"));
        QVERIFY(mending.edits.empty() && mending.mends.at(0).hindrance == Hindrance::UncertainSpeed);
    }

    void partingOffGetsLessStickOutAndNoTailstock()
    {
        Project project = slenderJob();
        project.tools = {{.number = 1, .kind = ToolKind::Grooving, .width = 3 * mm}};
        const Mend mend =
            mendedWith("G21 G99\nT0101\nG97 S1250 M3\nG0 X22. Z-20.\nG1 X-1. F0.1\nG0 X22.\nM30\n", project)
                .mends.at(0);
        const Edit change = setUpEditOf(mend);
        QVERIFY(change.kind == EditKind::StickOut);
        // The blade, whose far side is at Z-23 at most, must stay clear of the jaws.
        QVERIFY(150 * mm - change.value > 28 * mm);
        VERIFY_CONTAINS(describeMend(mend, {}, UnitSystem::Metric), "further into the chuck");
    }

    void noAdvisedSupportStandsInTheWayOfATool_data() { addSeeds(8); }
    void noAdvisedSupportStandsInTheWayOfATool()
    {
        QFETCH(int, seed);
        Random random(seed);
        const double turned = std::round(random.uniform(20, 135));
        const bool partsOff = seed % 2 == 0;
        const QByteArray text =
            QStringLiteral("G21 G99\nT0101\nG97 S2500 M3\nG0 X17. Z2.\nG1 Z-%1. F0.2\nG0 X22.\n%2M30\n")
                .arg(turned)
                .arg(partsOff ? "T0202\nG75 R0.1\nG75 X0. P2000 F0.1\n" : "")
                .toLatin1();
        const Mending mending = mendedWith(text, slenderJob());
        QVERIFY(!mending.mends.empty());
        for (const Mend& mend : mending.mends) {
            const Edit change = setUpEditOf(mend);
            QVERIFY(change.kind != EditKind::Tailstock || !partsOff);
            QVERIFY(change.kind != EditKind::SteadyRest || change.value < (150 - turned - 10) * mm);
            QVERIFY(change.kind != EditKind::StickOut || change.value < (150 - turned - 5) * mm);
        }
    }
};

STILLCUT_TEST(MendingSafetyTest)
#include "mending_safety_test.moc"
