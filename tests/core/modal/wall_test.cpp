#include "core/modal/estimates.h"
#include "core/modal/set_up_dynamics.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

constexpr Elasticity steelOfWalls = Elasticity::of(Solid::Steel);

/// Up to six steps, each solid, thick or thin, which need not touch each other.
Shaft anyRevolvedPart(Random& random)
{
    Shaft part{.support = static_cast<Support>(random.uniform(0, 3)), .grip = random.spread(2, 60) * mm};
    for (int count = static_cast<int>(random.uniform(1, 7)); count > 0; --count) {
        const double diameter = random.spread(20, 300) * mm;
        const double wall = diameter * random.spread(0.005, 0.2);
        part.steps.push_back({random.spread(3, 150) * mm, diameter, random.chance(0.3) ? 0 : diameter - 2 * wall});
    }
    return part;
}

} // namespace

class WallTest : public QObject {
    Q_OBJECT

private slots:
    /// Hoppe (1871) gives the modes of a free ring in its plane. Their compliances add up to that of the statics.
    void aFreeRingIsHoppes()
    {
        const double radius = 0.1;
        const double side = 1 * mm;
        const RevolvedBody ring(meshOf({{side, 2 * radius + side, 2 * radius - side}}, 0), steelOfWalls, false);
        const double bending = steelOfWalls.modulus * std::pow(side, 4) / 12;
        const SectionPoint middle{radius, side / 2};
        QVERIFY(ring.modesWith(0).empty() && ring.modesWith(1).empty());
        for (const int n : {2, 3, 5}) {
            const RevolvedMode mode = std::ranges::max(ring.modesWith(n), {}, [&](const RevolvedMode& one) {
                return std::abs(ring.motionAt(one, middle).radial);
            });
            const double omega = n * (n * n - 1) / std::sqrt(n * n + 1.0) *
                                 std::sqrt(bending / (steelOfWalls.density * side * side * std::pow(radius, 4)));
            VERIFY_CLOSE(twoPi * mode.frequency, omega, 0.002);
            const double compliance = std::pow(radius, 3) / (pi * bending * std::pow(n * n - 1, 2));
            const Vector3 motion = ring.motionAt(mode, middle);
            VERIFY_CLOSE(motion.radial * motion.radial, compliance, 0.002);
            VERIFY_CLOSE(ring.complianceAt(n, middle).radial, compliance, 0.002);
            VERIFY_CLOSE(motion.tangential, -motion.radial / n, 0.002);
        }
    }

    /// The eigenvalues of Kirchhoff's free disc for ν = 0.3 are those of Itao and Crandall (1979).
    void aFreeDiscIsKirchhoffs()
    {
        const double radius = 0.2;
        const double thickness = 2 * mm;
        const RevolvedBody disc(meshOf({{thickness, 2 * radius}}, 0), steelOfWalls, false);
        const double unit =
            thickness / (radius * radius) * std::sqrt(steelOfWalls.modulus / (12 * 0.91 * steelOfWalls.density));
        VERIFY_CLOSE(twoPi * disc.modesWith(2).at(0).frequency, 5.358 * unit, 0.003);
        VERIFY_CLOSE(twoPi * disc.modesWith(3).at(0).frequency, 12.439 * unit, 0.003);
    }

    /// The pinched cylinder with free ends, for which Ashwell and Sabir (1972) give 0.1139 in under each of two loads.
    void aPinchedTubeBendsAsPublished()
    {
        const RevolvedBody tube(meshOf({{10.35, 2 * 4.953 + 0.094, 2 * 4.953 - 0.094}}, 0, 2), {10.5e6, 1, 0.3125},
                                false);
        double deflection = 0;
        for (int n = 2; n <= RevolvedBody::mostWaves; n += 2) {
            deflection += 2 * 100 * tube.complianceAt(n, {4.953, 10.35 / 2}).radial;
        }
        VERIFY_CLOSE(deflection, 0.1139, 0.01);
    }

    void aFinerMeshChangesLittle_data()
    {
        QTest::addColumn<std::vector<ShaftStep>>("steps");
        using Steps = std::vector<ShaftStep>;
        QTest::newRow("tube") << Steps{{100 * mm, 100 * mm, 98 * mm}};
        QTest::newRow("long tube") << Steps{{500 * mm, 80 * mm, 76 * mm}};
        QTest::newRow("ring") << Steps{{60 * mm, 200 * mm, 170 * mm}};
        QTest::newRow("disc") << Steps{{20 * mm, 70 * mm}, {10 * mm, 280 * mm}};
        QTest::newRow("cup") << Steps{{10 * mm, 120 * mm}, {70 * mm, 120 * mm, 114 * mm}};
        QTest::newRow("half turned") << Steps{{60 * mm, 100 * mm, 95 * mm}, {40 * mm, 99.2 * mm, 95 * mm}};
    }
    void aFinerMeshChangesLittle()
    {
        QFETCH(std::vector<ShaftStep>, steps);
        const RevolvedBody usual(meshOf(steps, 15 * mm), steelOfWalls, false);
        const RevolvedBody fine(meshOf(steps, 15 * mm, 3), steelOfWalls, false);
        const SectionPoint end{steps.back().diameter / 2, Shaft{steps}.length()};
        for (const int n : {2, 3, 5}) {
            const RevolvedMode& a = usual.modesWith(n).front();
            const RevolvedMode& b = fine.modesWith(n).front();
            VERIFY_CLOSE(a.frequency, b.frequency, 0.02);
            VERIFY_CLOSE(usual.motionAt(a, end).length(), fine.motionAt(b, end).length(), 0.03);
        }
    }

    /// These come from a separate program with another mesh.
    void theLowestModesAreThoseOfASecondProgram()
    {
        VERIFY_CLOSE(dynamicsOf(chuckedTube(1 * mm)).lowestWallFrequency.value(), 1153.88, 0.01);
        VERIFY_CLOSE(dynamicsOf(chuckedTube(10 * mm)).lowestWallFrequency.value(), 3686.28, 0.01);
        const Dynamics disc = dynamicsOf(facedDisc());
        VERIFY_CLOSE(disc.lowestWallFrequency.value(), 667.025, 0.02);
        // The disc tilts on its hub at a lower frequency still.
        QVERIFY(std::ranges::any_of(disc.modes, [&](const Resonance& mode) {
            return mode.dampingRatio() < 0.003 && mode.frequency() < 0.95 * *disc.lowestWallFrequency;
        }));
    }

    void anyPartHasModesThatItsStaticsBound_data() { addSeeds(25); }
    void anyPartHasModesThatItsStaticsBound()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Shaft part = anyRevolvedPart(random);
        const double place = random.uniform(0, part.length());
        const SectionPoint point{part.stepAt(place).diameter / 2, place};
        const WallAtCut wall = wallAt(part, point);
        QCOMPARE(wall.modes.empty(), !hasWall(part));
        QVERIFY(wall.residual.radial > -1e-15 && wall.residual.axial > -1e-15);

        // A part that is twice as large rings an octave lower.
        Shaft larger = part;
        larger.grip *= 2;
        for (ShaftStep& step : larger.steps) {
            step = {2 * step.length, 2 * step.diameter, 2 * step.bore};
        }
        VERIFY_CLOSE(wallAt(larger, {2 * point.r, 2 * point.z}).lowestFrequency().value_or(1),
                     wall.lowestFrequency().value_or(2) / 2, 1e-4);
    }

    void modesThatCannotLeadStillBend()
    {
        const WallAtCut wall = wallOf(chuckedTube(1 * mm));
        double whole = wall.residual.radial;
        for (const WallMode& mode : wall.modes) {
            whole += mode.compliances().radial;
        }
        const Dynamics dynamics = dynamicsOf(chuckedTube(1 * mm));
        double kept = dynamics.springs.at(0).compliance;
        for (const Resonance& mode : dynamics.modes) {
            kept += mode.isOfWall ? std::pow(mode.shape.motions[0].radial, 2) / mode.stiffness : 0;
        }
        QVERIFY(std::ranges::count_if(dynamics.modes, &Resonance::isOfWall) < std::ssize(wall.modes));
        VERIFY_CLOSE(kept, whole, 1e-9);
    }

    void solidAndStubbyPartsHaveNoWall()
    {
        for (const std::vector<ShaftStep>& steps : std::vector<std::vector<ShaftStep>>{
                 {{90 * mm, 30 * mm}},
                 {{60 * mm, 40 * mm, 20 * mm}},
                 {{3 * mm, 200 * mm}, {57 * mm, 176 * mm}},
                 {{40 * mm, 50 * mm}, {3 * mm, 30 * mm}, {2 * mm, 50 * mm}, {40 * mm, 50 * mm}}}) {
            QVERIFY(wallAt({steps}, {}).body == nullptr);
        }
    }

    void aTubeBetweenCentresIsJudgedWhereItsWallYieldsMost()
    {
        Project project = chuckedTube(2 * mm);
        Shaft& tube = *project.workpiece.shaft;
        tube = {.steps = {{300 * mm, 100 * mm, 96 * mm}}, .support = Support::Centres};
        VERIFY_CLOSE(cutPosition(tube), 150 * mm, 1e-9);
        QVERIFY(std::abs(cutPosition(project) - 150 * mm) > 149 * mm);
    }

    /// A wall is round, so every cutter of a head meets the same compliance as a single one.
    void everyCutterOfAHeadMeetsTheSameWall()
    {
        const auto complianceAt = [](const Project& project, std::size_t cutter) {
            double sum = 0;
            for (const Resonance& mode : dynamicsOf(project).modes) {
                sum += std::pow(mode.shape.motions[cutter].radial, 2) / mode.stiffness;
            }
            return sum;
        };
        Project head = chuckedTube(2.5 * mm);
        head.cutters = {{.position = 0.3}, {.position = 2.0}};
        for (const std::size_t cutter : {0U, 1U}) {
            VERIFY_CLOSE(complianceAt(head, cutter), complianceAt(chuckedTube(2.5 * mm), 0), 1e-3);
        }
    }
};

STILLCUT_TEST(WallTest)
#include "wall_test.moc"
