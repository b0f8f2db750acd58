#include "core/formats/project/project_file.h"
#include "core/model/engagement.h"
#include "core/schema/material_names.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// A set-up in format version 1. It must open, whole, in every later release.
QByteArray setUp()
{
    return R"({ "format": "stillcut", "version": 1, "cutting": { "coefficient_n_per_mm2": 2000, "material": "C45E" },
  "operation": { "speed_rpm": 1000, "depth_mm": 1, "kind": "facing" }, "tool": { "entering_angle_deg": 75, "nose_radius_mm": 0.4 },
  "workpiece": { "diameter_mm": 30, "shaft": { "support": "tailstock", "material": "brass", "position_mm": 90, "clamp_tilt_knm_per_rad": 300,
    "steps": [ { "length_mm": 100, "diameter_mm": 40, "bore_mm": 10 }, { "length_mm": 150, "diameter_mm": 30 } ] } },
  "cutters": [ { "holder": { "kind": "shank", "section": "square", "material": "carbide", "size_mm": 20, "overhang_mm": 60 },
    "modes": [ { "frequency_hz": 90, "stiffness_n_per_um": 40, "damping_ratio": 0.05, "axis": "axial" } ] } ] })";
}

/// The keys for directions, rests, a damped bar, a blade and the limits of accuracy.
QByteArray laterKeys()
{
    return R"({ "format": "stillcut", "version": 1, "cutting": { "coefficient_n_per_mm2": 2000, "material": "AISI 4140" },
  "operation": { "speed_rpm": 1000, "depth_mm": 1 }, "tool": { "nose_radius_mm": 0.4 },
  "planning": { "max_deflection_um": 100, "diameter_tolerance_um": 20, "bore_length_mm": 60 },
  "workpiece": { "diameter_mm": 30, "shaft": { "steady_rest_mm": 120, "follow_rest_mm": 10, "rest_stiffness_n_per_um": 55,
    "steps": [ { "length_mm": 300, "diameter_mm": 30 } ] } },
  "cutters": [ { "holder": { "size_mm": 20, "overhang_mm": 160, "tip_offset_mm": 11, "absorber": { "mass_kg": 0.05 } },
      "modes": [ { "frequency_hz": 90, "stiffness_n_per_um": 40, "damping_ratio": 0.05, "direction": [2, -0.5, 1] } ] },
    { "holder": { "kind": "parting_blade", "size_mm": 26, "overhang_mm": 30, "thickness_mm": 1.5 } } ] })";
}

QStringList keysFound(const QString& search)
{
    QStringList keys;
    for (const Material* material : findMaterials(search)) {
        keys += material->key;
    }
    return keys;
}

} // namespace

class SetUpFileTest : public QObject {
    Q_OBJECT

private slots:
    void aSetUpSurvivesSaving()
    {
        const Project project = parseProject(setUp()).project;
        QVERIFY(project.cutting.material->feed == 370e6 && project.operation.kind == OperationKind::Facing);
        QVERIFY(project.cutters[0].holder->solid == Solid::Carbide &&
                project.cutters[0].modes[0].axis == MachineAxis::Axial);
        QVERIFY(project.workpiece.shaft->clamp.tiltStiffness == 300e3 && project.workpiece.shaft->steps.size() == 2);
        QVERIFY(parseProject(formatProject(project)).project == project);
        const auto errorWith = [](const char* from, const char* to) {
            return errorOf([&] { return parseProject(setUp().replace(from, to)); });
        };
        VERIFY_CONTAINS(errorWith("\"bore_mm\": 10", "\"bore_mm\": 40"), "workpiece.shaft: The bore must leave a wall");
        VERIFY_CONTAINS(errorWith("C45E", "wood"), "cutting.material: \"wood\" is not one of: S235JR");
        VERIFY_CONTAINS(errorWith(R"("tool": { "entering_angle_deg": 75, "nose_radius_mm": 0.4 },)", ""),
                        "needs the tool's entering angle");
    }

    void onlyABoringBarIsRoundByDefault()
    {
        const auto sectionOf = [](const QByteArray& kind) {
            const QByteArray text = setUp().replace(R"("kind": "shank", "section": "square")", kind);
            return parseProject(text).project.cutters[0].holder.value_or(Holder()).section;
        };
        QVERIFY(sectionOf(R"("kind": "shank")") == CrossSection::Square);
        QVERIFY(sectionOf(R"("kind": "shank", "section": "round")") == CrossSection::Round);
        QVERIFY(sectionOf(R"("kind": "boring_bar")") == CrossSection::Round);
    }

    void restsAbsorbersAndDirectionsSurviveSaving()
    {
        const Project project = parseProject(laterKeys()).project;
        QVERIFY(project.cutting.material == materialNamed("42CrMo4")->law);
        QVERIFY(project.cutters[0].modes[0].direction == (Vector3{2, -0.5, 1}));
        QVERIFY(project.cutters[0].holder->absorber == Absorber{0.05} &&
                project.workpiece.shaft->restStiffness == 55e6);
        QVERIFY(project.cutters[1].holder->kind == HolderKind::Blade &&
                project.cutters[1].holder->thickness == 1.5 * mm);
        QVERIFY(parseProject(formatProject(project)).project == project);

        const auto errorWith = [](const char* from, const char* to) {
            return errorOf([&] { return parseProject(laterKeys().replace(from, to)); });
        };
        VERIFY_CONTAINS(errorWith("[2, -0.5, 1]", "[0, 0, 0]"),
                        "cutters[0].modes[0]: A direction needs at least one part");
        VERIFY_CONTAINS(errorWith("[2, -0.5, 1]", "[1, 0]"), "cutters[0].modes[0].direction");
        VERIFY_CONTAINS(errorWith("[2, -0.5, 1]", R"([1, 0, 0], "axis": "radial")"), "Give only one of");
        VERIFY_CONTAINS(errorWith(R"("tool": { "nose_radius_mm": 0.4 },)", ""), "needs the tool's entering angle");
        VERIFY_CONTAINS(errorWith("120", "301"), "workpiece.shaft: The steady rest at 301 mm lies beyond");
        VERIFY_CONTAINS(errorWith(R"("thickness_mm": 1.5)", R"("absorber": {})"),
                        "cutters[1].holder: Only a boring bar");
        VERIFY_CONTAINS(errorWith("AISI 4140", ""), "cutting.material");
    }

    void everyMaterialHasAFeedLawAndItsOwnNames()
    {
        for (const Material& material : materials()) {
            QVERIFY(material.law.feed && listedMaterial(material.law) == &material);
            const QString names =
                QStringList{material.key, material.name, material.usNames, material.otherNames}.join(',');
            for (const QString& name : names.split(',', Qt::SkipEmptyParts)) {
                QVERIFY2(materialNamed(name) == &material, qPrintable(name));
            }
            Project project = berglind();
            project.cutting.material = material.law;
            QVERIFY(listedMaterial(parseProject(formatProject(project)).project.cutting.material) == &material);
        }
    }

    void softMaterialsPushLessThanHardOnes()
    {
        double last = 0;
        for (const char* name : {"aluminium", "CuZn39Pb2", "GJL-250", "42CrMo4", "nickel", "hardened_steel"}) {
            const CuttingLaw law = lawAt({.material = materialNamed(name)->law}, 0.15 * mm);
            QVERIFY2(law.coefficient * std::cos(law.forceAngle) > last, name);
            last = law.coefficient * std::cos(law.forceAngle);
        }
    }

    void aMaterialIsFoundByAnyOfItsNames()
    {
        QCOMPARE(keysFound("aisi 1045").first(), "C45E");
        QCOMPARE(keysFound("1.4301"), QStringList{"X5CrNi18-10"});
        QCOMPARE(keysFound("EN-GJL-250").first(), "GJL-250");
        QCOMPARE(keysFound("inconel 718").first(), "nickel");
        QCOMPARE(keysFound("VDI 3323 37"), QStringList{"Ti-6Al-4V"});
        QCOMPARE(keysFound("H13").first(), "X40CrMoV5-1");
        QCOMPARE(keysFound("ISO M"), keysFound("m14"));
        QVERIFY(keysFound("M").contains("X5CrNi18-10") && !keysFound("M").contains("42CrMo4"));
        QVERIFY(keysFound("cast iron").size() == keysFound("K").size() && keysFound("wood").isEmpty());
        QCOMPARE(keysFound({}).size(), std::ssize(materials()));
    }
};

STILLCUT_TEST(SetUpFileTest)
#include "set_up_file_test.moc"
