#include "core/formats/project/project_file.h"
#include "core/modal/estimates.h"
#include "core/model/engagement.h"
#include "core/simulation/plant.h"
#include "core/stability/nyquist_limit.h"
#include "core/stability/root_count.h"
#include "core/stability/subdivision.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/simulated_growth.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project slenderBar()
{
    Project project = berglind();
    project.cutters[0].modes = {{400, {}, 5e6, 0.03, 0, MachineAxis::Radial}};
    project.operation = {1000, 1 * mm, 0.2 * mm};
    project.tool = {90 * degree, 0.8 * mm};
    return project;
}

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

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void aSlenderBarChattersInALightCutAlone()
    {
        const RegenerativeLoop loop(slenderBar());
        for (const auto method : {limitsAt, nyquistLimitsAt, bisectedLimitsAt}) {
            VERIFY_CLOSE(method(loop, {1000}, {})[0].limit->depth, 0.0856178879 * mm, 1e-6);
        }
        const SpeedLimits limits = LimitSolver(loop).at({1000});
        QCOMPARE(limits.unstable.size(), 1U);
        VERIFY_CLOSE(limits.unstable[0].high, 1.55 * mm, 0.01);
        QVERIFY(limits.robustGap->low >= limits.unstable[0].high);
        QCOMPARE(unstableRoots(loop, {{1000}, 0.8 * mm}), 4);
        QCOMPARE(unstableRoots(loop, {{1000}, 1.6 * mm}), 0);
        const DenseLobes dense = lobeDiagram(loop, {{20, 60}, 3 * mm}).dense.at(0);
        QVERIFY(dense.floor <= dense.peak && dense.peak < dense.gapFoot && dense.gapFoot <= dense.gap.low &&
                dense.gap.low < 2 * mm);
    }

    void everyIntervalAgreesWithTheRootCountAndTheSimulation_data() { addSeeds(20); }
    void everyIntervalAgreesWithTheRootCountAndTheSimulation()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = random.project();
        project.tool = {random.uniform(45, 100) * degree, random.uniform(0.2, 1.6) * mm};
        project.operation.kind = static_cast<OperationKind>(seed % 4);
        project.cutting.material =
            random.chance(0.4) ? std::optional(Kienzle{2200e6, 0.14, 370e6, 0.73}) : std::nullopt;
        project.cutting.depthExponent = random.chance(0.3) ? -0.2 : 0;
        for (Mode& mode : project.cutters[0].modes) {
            mode.axis = random.chance(0.8)
                            ? std::optional(random.chance(0.7) ? MachineAxis::Radial : MachineAxis::Axial)
                            : std::nullopt;
            mode.stiffness /= 3;
        }
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).at(project.operation.speed());
        for (int trial = 0; trial < 30; ++trial) {
            const double depth = random.spread(0.01, 30) * mm;
            QCOMPARE(unstableRoots(loop, {limits.speed, depth}) > 0, limits.chattersAt(depth));
        }
        project.operation.depth = limits.limit ? std::min(0.9 * limits.limit->depth, 0.03) : 0.03;
        QVERIFY(project.operation.depth < 1e-6 || Plant(project).resonances.empty() ||
                simulatedGrowth(project, 200) < 1.001);
    }

    void aReweightedLoopEqualsTheLoopOfThePlainProject_data() { addSeeds(16); }
    void aReweightedLoopEqualsTheLoopOfThePlainProject()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = seed % 3 == 0 ? random.head() : random.project();
        project.tool = {random.uniform(45, 100) * degree, random.uniform(0.2, 1.6) * mm};
        project.operation.kind = static_cast<OperationKind>(seed % 4);
        project.cutting.material = {2200e6, 0.14, 370e6, 0.73};
        project.cutting.processDamping = 1e5;
        for (const MachineAxis axis : {MachineAxis::Radial, MachineAxis::Axial, MachineAxis::Tangential}) {
            project.cutters[0].modes.push_back(random.mode());
            project.cutters[0].modes.back().axis = axis;
        }
        if (seed > 8) {
            const auto table = std::make_shared<const ReceptanceTable>(tabulated({random.mode()}, 10, 3000));
            project.cutters[0].measured = MeasuredResponse{table, "", {10, 2900}, 0, MachineAxis::Radial};
        }
        const RegenerativeLoop family(project);
        for (const double depth : {0.05 * mm, 0.7 * mm, 9 * mm}) {
            const Cut cut{project.operation.speed(), depth};
            const auto reweighted = family.atDepth(depth);
            const RegenerativeLoop plain(plainAt(project, depth));
            for (const LoopSample& sample : reweighted->grid()) {
                const LoopSample expected = plain.sample(sample.omega);
                QVERIFY(std::abs(sample.cutting - expected.cutting) <= 1e-9 * std::abs(expected.cutting));
                QVERIFY(std::abs(sample.damping - expected.damping) <= 1e-9 * std::abs(expected.damping));
            }
            const Complex expected = plain.characteristic(2000, plain.gains(cut), 1);
            QVERIFY(std::abs(reweighted->characteristic(2000, reweighted->gains(cut), 1) - expected) <=
                    1e-9 * std::abs(expected));
        }
    }

    void eachCutterOfAHeadTakesItsShareOfTheFeed()
    {
        Project head = reith();
        head.cutting.material = {2200e6, 0.14, 370e6, 0.73};
        Project byHand = reith();
        byHand.cutting.coefficient = 0.27 * 370e6 * std::pow(0.05, -0.73);
        VERIFY_CLOSE(limitsAt(RegenerativeLoop(head), {1000})[0].limit->depth,
                     limitsAt(RegenerativeLoop(byHand), {1000})[0].limit->depth, 1e-8);
    }

    void everyMethodSeesThatTheLightestCutChatters()
    {
        Project project = slenderBar();
        project.cutting.material = {2200e6, 0.14, 370e6, 0.73};
        const RegenerativeLoop loop(project);
        for (const auto method : {limitsAt, nyquistLimitsAt, bisectedLimitsAt}) {
            QVERIFY(method(loop, {1000}, {})[0].chattersAt(0.05 * mm));
        }
        QCOMPARE(subdivide(loop, {{6000, 8000}, 3 * mm})->unstableRoots({{7000}, 2.9 * mm}),
                 unstableRoots(loop, {{7000}, 2.9 * mm}));
    }

    void chatterFeelsTheSlopeOfKienzlesLaw()
    {
        const CuttingLaw law = lawAt({.material = Kienzle{2200e6, 0.14, 370e6, 0.73}}, 0.2 * mm);
        VERIFY_CLOSE(law.coefficient * std::sin(law.forceAngle),
                     2200e6 * (std::pow(0.2001, 0.86) - std::pow(0.1999, 0.86)) / 0.0002, 1e-6);
        VERIFY_CLOSE(law.coefficient * std::cos(law.forceAngle),
                     370e6 * (std::pow(0.2001, 0.27) - std::pow(0.1999, 0.27)) / 0.0002, 1e-6);
        VERIFY_CLOSE(lawAt({.material = Kienzle{470e6, 0.27}}, 0.1 * mm).forceAngle, 68 * degree, 1e-12);
    }

    void beamsMatchTheirClosedForms()
    {
        const Elasticity steel = Elasticity::of(Solid::Steel);
        const auto scaleOf = [&](const BeamSpan& span) {
            return std::sqrt(steel.modulus * span.inertia / (steel.density * span.area)) /
                   (twoPi * span.length * span.length);
        };
        const BeamSpan thin = BeamSpan::of(CrossSection::Round, 1, 5 * mm, 0, steel);
        const Mode first = Beam({thin}, steel, {}).modesAt(1, 0.02).front();
        VERIFY_CLOSE(*first.frequency, 3.5160153 * scaleOf(thin), 1e-4);
        VERIFY_CLOSE(first.modalMass(), steel.density * thin.area / 4, 1e-3);
        VERIFY_CLOSE(*Beam({thin}, steel, {infinity, infinity, infinity}).modesAt(0.6, 0.02).front().frequency,
                     15.418206 * scaleOf(thin), 2e-4);

        // A stubby tube between centres, by Timoshenko's frequency equation.
        const BeamSpan tube = BeamSpan::of(CrossSection::Round, 0.2, 60 * mm, 40 * mm, steel);
        const double shear = tube.shearFactor * steel.modulus / 2.6;
        const double k = pi / tube.length;
        const double a = steel.density * steel.density * tube.inertia / shear;
        const double b = steel.density * (tube.area + tube.inertia * k * k * (1 + steel.modulus / shear));
        const double omega2 = (b - std::sqrt(b * b - 4 * a * steel.modulus * tube.inertia * std::pow(k, 4))) / (2 * a);
        VERIFY_CLOSE(Beam({tube}, steel, {infinity, 0, infinity}).modesAt(0.07, 0.02).front().naturalOmega(),
                     std::sqrt(omega2), 5e-4);

        // A stepped cantilever on springs, by Castigliano's theorem.
        const BeamSpan nose = BeamSpan::of(CrossSection::Square, 0.1, 20 * mm, 0, steel);
        const double bending = ((0.027 - 0.001) / tube.inertia + 0.001 / nose.inertia) / (3 * steel.modulus);
        const double shearing = 0.2 / (shear * tube.area) + 0.1 * 2.6 / (nose.shearFactor * steel.modulus * nose.area);
        const BeamPoint tip = Beam({tube, nose}, steel, {1e8, 2e5, 0}).softestPoint();
        VERIFY_CLOSE(tip.compliance, bending + shearing + 1e-8 + 0.09 / 2e5, 1e-8);
        VERIFY_CLOSE(tip.position, 0.3, 1e-12);
    }

    void toolAndWorkpieceCompliancesAdd()
    {
        Project project = slenderBar();
        project.tool.reset();
        project.cutters = {{.holder = Holder{.size = 20 * mm, .overhang = 120 * mm}}};
        project.workpiece.shaft = Shaft{{{200 * mm, 30 * mm}}};
        const double expected = beamOf(*project.cutters[0].holder).softestPoint().compliance +
                                beamOf(*project.workpiece.shaft).softestPoint().compliance;
        VERIFY_CLOSE(RegenerativeLoop(project).sample(0).cutting.real(), expected * std::cos(70 * degree), 0.02);
    }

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
};

STILLCUT_TEST(GeometryTest)
#include "geometry_test.moc"
