#include "core/modal/estimates.h"
#include "core/modal/set_up_dynamics.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// The static yield along one vector to a unit force along another.
double staticYield(const Project& project, Vector3 along, Vector3 force)
{
    double sum = 0;
    for (const Resonance& mode : dynamicsOf(project).modes) {
        sum += mode.shape.motions[0].dot(along) * mode.shape.motions[0].dot(force) / mode.stiffness;
    }
    return sum;
}

double robustOf(const Project& project)
{
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).robustDepth(project.operation.speed(), usualCeiling).value_or(usualCeiling);
}

} // namespace

class EstimatesTest : public QObject {
    Q_OBJECT

private slots:
    void beamsMatchTheirClosedForms()
    {
        const Elasticity steel = Elasticity::of(Solid::Steel);
        const auto scaleOf = [&](const BeamSpan& span) {
            return std::sqrt(steel.modulus * span.inertia / (steel.density * span.area)) /
                   (twoPi * span.length * span.length);
        };
        const BeamSpan thin = BeamSpan::of(CrossSection::Round, 1, 5 * mm, 0, steel);
        const BeamMode first = Beam({thin}, steel, {}).modesAt(1).front();
        VERIFY_CLOSE(first.frequency, 3.5160153 * scaleOf(thin), 1e-4);
        VERIFY_CLOSE(std::pow(twoPi * first.frequency * first.deflection, -2), steel.density * thin.area / 4, 1e-3);
        VERIFY_CLOSE(Beam({thin}, steel, {infinity, infinity, infinity}).modesAt(0.6).front().frequency,
                     15.418206 * scaleOf(thin), 2e-4);

        // A stubby tube between centres, by Timoshenko's frequency equation.
        const BeamSpan tube = BeamSpan::of(CrossSection::Round, 0.2, 60 * mm, 40 * mm, steel);
        const double shear = tube.shearFactor * steel.modulus / 2.6;
        const double k = pi / tube.length;
        const double a = steel.density * steel.density * tube.inertia / shear;
        const double b = steel.density * (tube.area + tube.inertia * k * k * (1 + steel.modulus / shear));
        const double omega2 = (b - std::sqrt(b * b - 4 * a * steel.modulus * tube.inertia * std::pow(k, 4))) / (2 * a);
        VERIFY_CLOSE(twoPi * Beam({tube}, steel, {infinity, 0, infinity}).modesAt(0.07).front().frequency,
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
        Project project = berglind();
        project.cutters = {{.holder = Holder{.size = 20 * mm, .overhang = 120 * mm}}};
        project.workpiece.shaft = Shaft{{{200 * mm, 30 * mm}}};
        const double expected = beamOf(*project.cutters[0].holder).softestPoint().compliance +
                                beamOf(*project.workpiece.shaft, 0).softestPoint().compliance;
        VERIFY_CLOSE(RegenerativeLoop(project).sample(0).cutting.real(), expected * std::cos(70 * degree), 0.02);
    }

    void theEdgeMovesWithTheTurnOfTheSection()
    {
        // A slender cantilever yields by L³/3EI and turns by L²/2EI. Its first three modes hold 0.9861 of that turn,
        // which is twice the sum of 4 Lφ′/φ / λ⁴ over them.
        const double held = 8 * (1.3765 / 12.362 + 4.7808 / 485.52 + 7.8487 / 3806.5);
        Project project = boringBar(20);
        Holder& holder = *project.cutters[0].holder;
        holder.clamp = {};
        const double bending = 210e9 * pi / 64 * std::pow(25 * mm, 4);
        QCOMPARE(dynamicsOf(project).modes.size(), 6U);
        VERIFY_CLOSE(staticYield(project, {1}, {1}), 0.125 / (3 * bending), 0.005);
        VERIFY_CLOSE(staticYield(project, {0, 0, 1}, {0, 0, 1}), 0.125 / (3 * bending), 0.005);
        VERIFY_CLOSE(staticYield(project, {0, 1}, {1}), -0.65 * 25 * mm * held * 0.25 / (2 * bending), 0.005);
        holder.tipOffset = 20 * mm;
        holder.kind = HolderKind::Shank;
        VERIFY_CLOSE(staticYield(project, {1}, {0, 0, 1}), -20 * mm * held * 0.25 / (2 * bending), 0.005);
        VERIFY_CLOSE(staticYield(project, {0, 1}, {0, 1}), 0.125 / (3 * bending), 0.005);

        Project shaft = chuckedShaft(0.5);
        shaft.workpiece.shaft->clamp = {};
        const double turn = 15 * mm * held * 0.25 / (2 * 210e9 * pi / 64 * std::pow(30 * mm, 4));
        VERIFY_CLOSE(staticYield(shaft, {0, 1}, {1}), -turn, 0.005);
        shaft.operation.kind = OperationKind::Boring;
        VERIFY_CLOSE(staticYield(shaft, {0, 1}, {1}), turn, 0.005);
    }

    void aBladeIsStiffUprightAndSoftSideways()
    {
        Project project = boringBar(4);
        project.cutters[0].holder = {
            .kind = HolderKind::Blade, .size = 10 * mm, .overhang = 200 * mm, .thickness = 2 * mm};
        const auto cantilever = [](double depth, double width) {
            return 4 * 0.008 / (210e9 * width * std::pow(depth, 3));
        };
        VERIFY_CLOSE(staticYield(project, {0, 0, 1}, {0, 0, 1}), cantilever(10 * mm, 2 * mm), 0.005);
        VERIFY_CLOSE(staticYield(project, {0, 1}, {0, 1}), cantilever(2 * mm, 10 * mm), 0.005);
    }

    void aRestIsASpringOnTheShaft()
    {
        // Between rigid centres the middle of a slender shaft has 48 EI/L³, and a rest there adds its own stiffness.
        Shaft shaft{{{2.0, 30 * mm}}, Support::Centres};
        const double bare = 48 * 210e9 * pi / 64 * std::pow(30 * mm, 4) / 8;
        shaft.restStiffness = 1e5;
        shaft.steadyRest = 1;
        VERIFY_CLOSE(1 / beamOf(shaft, 1).complianceAt(1), bare + 1e5, 1e-3);

        // A rigid one halves the span, which quadruples the first frequency.
        const double whole = beamOf(Shaft{shaft.steps, Support::Centres}, 0).modesAt(0.5).front().frequency;
        shaft.restStiffness = 1e12;
        VERIFY_CLOSE(beamOf(shaft, 0).modesAt(0.5).front().frequency, 4 * whole, 2e-3);

        shaft.steadyRest.reset();
        shaft.restStiffness = 1e5;
        shaft.followRest = 0;
        VERIFY_CLOSE(1 / beamOf(shaft, 1).complianceAt(1), bare + 1e5, 1e-3);
        VERIFY_CLOSE(cutPosition(shaft), 1, 1e-12);
    }

    void anAbsorberIsASecondMassOnTheBar()
    {
        Project project = boringBar(10);
        const double plain = robustOf(project);
        project.cutters[0].holder->absorber.emplace();
        QVERIFY(robustOf(project) > 5 * plain);

        Holder& bar = *project.cutters[0].holder;
        const double assumed = robustOf(project);
        bar.absorber->frequency = absorberOf(bar).frequency.value() / 0.8;
        QVERIFY(robustOf(project) > 1.2 * assumed);

        const Resonance mode = dynamicsOf(project).activeModes().front();
        const Oscillator slug = *mode.absorber;
        std::vector<double> troughs;
        std::array<double, 2> last{};
        for (const double omega : evenlySpaced({100, 4000}, 3000)) {
            // The two equations of motion, solved by Cramer's rule.
            const Complex mount(slug.stiffness, slug.damper * omega);
            const Complex outer = Complex(mode.stiffness - mode.mass * omega * omega, mode.damper * omega) + mount;
            const Complex inner = mount - slug.mass * omega * omega;
            const Complex expected = inner / (outer * inner - mount * mount);
            QVERIFY(std::abs(mode.receptanceAt(omega) / expected - 1.0) < 1e-9);
            if (last[1] < last[0] && last[1] < expected.real() && last[1] < 0) {
                troughs.push_back(last[1]);
            }
            last = {last[1], expected.real()};
        }

        // No other tuning makes the deepest trough of the real part much shallower.
        const double deepest = *std::min_element(troughs.begin(), troughs.end());
        for (const double detuning : {0.8, 1.25}) {
            Resonance other = mode;
            other.absorber->stiffness *= detuning * detuning;
            other.absorber->damper *= detuning;
            double trough = 0;
            for (const double omega : evenlySpaced({100, 4000}, 3000)) {
                trough = std::min(trough, other.receptanceAt(omega).real());
            }
            QVERIFY(trough < deepest);
        }
    }

    void theShopsRulesForBarsHold()
    {
        const auto chatters = [](const Project& project) {
            return limitsAt(RegenerativeLoop(project), {project.operation.rpm})[0].chattersAt(project.operation.depth);
        };
        QVERIFY(!chatters(boringBar(4)) && chatters(boringBar(8)));
        QVERIFY(chatters(cutAt(boringBar(10), 1400, 3 * mm)));
        Project carbide = boringBar(6);
        carbide.cutters[0].holder->solid = Solid::Carbide;
        QVERIFY(!chatters(carbide));
        Project damped = boringBar(10);
        damped.cutters[0].holder->absorber.emplace();
        QVERIFY(!chatters(damped));
    }
};

STILLCUT_TEST(EstimatesTest)
#include "estimates_test.moc"
