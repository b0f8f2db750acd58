#include "core/formats/project/project_file.h"
#include "core/formats/project/test_cut_rows.h"
#include "core/schema/project_edits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// A head in format version 1. It must open, whole, in every later release.
QByteArray head()
{
    return R"({ "format": "stillcut", "version": 1, "cutting": { "coefficient_n_per_mm2": 237 },
  "workpiece": { "diameter_mm": 30 }, "operation": { "speed_rpm": 1000, "depth_mm": 3 },
  "cutters": [ { "modes": [ { "mass_kg": 11, "stiffness_n_per_um": 14.5, "damping_ratio": 0.0066 } ] },
               { "position_deg": 150 } ],
  "shared_modes": [ { "frequency_hz": 110, "stiffness_n_per_um": 40, "damping_ratio": 0.02, "shape": [1, -0.6] } ],
  "test_cuts": [ { "speed_rpm": 900, "depth_mm": 4, "outcome": "chatter", "heard_hz": 140, "roughness_um": 12, "note": "loud" },
                 { "speed_rpm": 900, "depth_mm": 2, "outcome": "stable" } ] })";
}

} // namespace

class HeadsFileTest : public QObject {
    Q_OBJECT

private slots:
    void aHeadAndItsTestCutsSurviveSaving()
    {
        const Project project = parseProject(head()).project;
        VERIFY_CLOSE(project.positionOf(1), 150 * degree, 1e-15);
        QCOMPARE(project.sharedModes.at(0).shape, (std::vector{1.0, -0.6}));
        QVERIFY(project.testCuts.at(0).heardFrequency == 140.0 && project.testCuts[0].note == "loud");
        QVERIFY(project.testCuts.at(1).outcome == Outcome::Stable && !project.testCuts[1].roughness);
        QVERIFY(parseProject(formatProject(project)).project == project);
    }

    void badHeadsAreRefusedWithTheirPlace()
    {
        const auto errorWith = [](const char* from, const char* to) {
            return errorOf([&] { return parseProject(head().replace(from, to)); });
        };
        VERIFY_CONTAINS(errorWith("150", "0"), "cutters[1].position_deg: Cutter 1 is at 0° and cutter 2 at 0°.");
        VERIFY_CONTAINS(errorWith("150", "360"), "Cutter 1 is at 0° and cutter 2 at 360°.");
        VERIFY_CONTAINS(errorWith("[1, -0.6]", "[1]"),
                        "shared_modes[0].shape: A shape needs one number for each cutter.");
        VERIFY_CONTAINS(errorWith("\"stable\"", "\"fine\""), "test_cuts[1].outcome: \"fine\" is not one of: stable,");
        VERIFY_CONTAINS(errorWith("{ \"position_deg\": 150 }", "{},{},{},{},{},{},{},{}"), "must be 1 to 8");
    }

    void pastedRowsReadAlikeFromAnySpreadsheet()
    {
        const std::vector<TestCut> expected{{1250, 2.5 * mm, Outcome::Chatter, 324, {}, "a; \"b\",\nc"},
                                            {800, 1 * mm, Outcome::Marginal}};
        for (const char* text :
             {"1250\t2.5\tchatter\t324\t\t\"a; \"\"b\"\",\nc\"\n800\t1\tmarginal\n",
              "Speed;Depth;Result\r\n1.250;2,5;Chatter;324;;\"a; \"\"b\"\",\r\nc\"\r\n;;\r\n800;1;MARGINAL\r\n",
              "rpm,mm\n\"1,250\", 2.5, unstable,324,,\"a; \"\"b\"\",\nc\"\n\n800,1,marginal,,,"}) {
            QVERIFY2(parseTestCuts(text, UnitSystem::Metric) == expected, text);
        }
        VERIFY_CLOSE(parseTestCuts("900\t0.125\tstable", UnitSystem::Inch).at(0).depth, 3.175 * mm, 1e-12);
        VERIFY_CONTAINS(errorOf([] { return parseTestCuts("900\t1\tstable\n900\tdeep\tstable", UnitSystem::Metric); }),
                        "Row 2: Depth of cut (mm): \"deep\" is not a number.");
    }

    void aSharedModeKeepsItsShareWhenItBecomesTheOnlyMode()
    {
        const Mode byFrequency{.frequency = 500, .stiffness = 1e7, .dampingRatio = 0.03};
        const Mode byMass{.mass = 2, .stiffness = 1e7, .dampingRatio = 0.03};
        const Mode soft{.frequency = 100, .stiffness = 1e6, .dampingRatio = 0.03};
        for (const Mode& mode : {byFrequency, byMass}) {
            Project project = berglind();
            project.cutters.assign(2, {});
            project.sharedModes = {{soft, {0, 1}}, {soft, {0.01, 1}}, {mode, {-0.5, 1}}};
            reduceToOneMode(project);
            QCOMPARE(project.cutters[0].modes.size(), 1U);
            VERIFY_CLOSE(project.cutters[0].modes[0].stiffness, 4e7, 1e-12);
            VERIFY_CLOSE(project.cutters[0].modes[0].naturalFrequency(), mode.naturalFrequency(), 1e-12);
        }
    }
};

STILLCUT_TEST(HeadsFileTest)
#include "heads_file_test.moc"
