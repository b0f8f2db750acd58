#include "core/simulation/matrix_form.h"
#include "core/simulation/simple_delay.h"
#include "core/simulation/superposition.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Plant berglindAt(double rpm)
{
    Project project = berglind();
    project.operation.rpm = rpm;
    return plantOf(project);
}

} // namespace

class ClosedFormTest : public QObject {
    Q_OBJECT

private slots:
    void oneSetOfResponsesGivesBothExamplesOfThePaper()
    {
        const SequentialResponses responses = sequentialResponsesOf(berglindAt(2000));
        const auto slow = superposeAt(responses, berglindAt(2000), {0.0317, 0.3011}).samples;
        VERIFY_CLOSE(slow[0].displacement, 7.93378744e-6, 1e-8);
        VERIFY_CLOSE(slow[1].acceleration, 0.136670094, 1e-6);
        const auto fast = superposeAt(responses, berglindAt(12'000), {0.0317, 0.3011}).samples;
        VERIFY_CLOSE(fast[0].acceleration, -1.63729693, 1e-6);
        VERIFY_CLOSE(fast[1].displacement, 8.77801549e-6, 1e-8);
    }

    void theCorrectedMatrixFormAgrees()
    {
        const CutOscillator tool = CutOscillator::of(berglindAt(2000));
        const SequentialResponses responses(tool, 30);
        const MatrixForm matrices(tool, 30);
        for (const double time : {0.0, 1e-4, 0.002, 0.011, 0.04, 0.09}) {
            const std::vector<Motion> motions = responses.at(time);
            for (std::size_t j = 1; j <= 30; ++j) {
                const double whole = responses.linearPart(j, time) + matrices.vibratingPart(j, time);
                QVERIFY(std::abs(motions[j - 1].position - whole) < 1e-12 / tool.omega());
            }
        }
    }

    void pulsesMatchTheLibraryBesselFunctionAndTheirOwnDerivatives()
    {
        const CutOscillator tool = CutOscillator::of(berglindAt(2000));
        const SequentialResponses responses(tool, 100);
        for (const double time : {0.003, 0.0121, 0.2}) {
            const auto before = responses.at(time - 1e-8);
            const auto now = responses.at(time);
            const auto after = responses.at(time + 1e-8);
            for (const unsigned n : {0U, 1U, 7U, 30U, 99U}) {
                const double gain = tool.drive / tool.mass;
                const double weight =
                    std::exp(n * std::log(gain * time / (2 * tool.omega())) - tool.decay() * time - std::lgamma(n + 1));
                if (weight > 1e-60) {
                    VERIFY_CLOSE(now[n].acceleration, gain * time * weight * std::sph_bessel(n, tool.omega() * time),
                                 1e-8);
                }
                QVERIFY(std::abs((after[n].position - before[n].position) / 2e-8 - now[n].velocity) <
                        1e-6 * std::pow(1.1, n));
            }
        }
    }

    void holdsForHundredsOfRevolutionsAndStopsBeforeNoiseShows()
    {
        const Plant plant = berglindAt(12'000);
        const RunOptions run{.revolutions = 700, .stepsPerWave = 8};
        const TimeResponse response = superpose(sequentialResponsesOf(plant), plant, run);
        QVERIFY(response.ending == Ending::LostDigits);
        const double revolutions = response.samples.back().time / plant.period;
        QVERIFY2(revolutions > 250 && revolutions < 500, qPrintable(QString::number(revolutions)));
        // The true vibration has long died, so what is left is rounding. The first pulse is 12 m/s².
        for (const TimeSample& sample : response.samples) {
            QVERIFY(sample.time < 200 * plant.period || std::abs(sample.acceleration) < 12e-5);
        }
    }

    void aGrowingSumKeepsItsDigits()
    {
        const Plant plant = berglindAt(2000);
        const TimeResponse sum = superposeAt(sequentialResponsesOf(plant), plant, {6.0003});
        const TimeResponse integrated = simulateAt(plant, {.stepsPerWave = 1280}, {6.0003});
        VERIFY_CLOSE(sum.samples.at(0).acceleration, integrated.samples.at(0).acceleration, 1e-5);
    }

    void agreesWithTheIntegrator_data() { addSeeds(25); }
    void agreesWithTheIntegrator()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = random.project();
        project.cutting.chipLag = 0;
        project.cutters[0].modes.resize(1);
        const Plant plant = plantOf(project);
        QVERIFY(!obstacleToClosedForm(plant));
        const RunOptions run{.revolutions = 6, .stepsPerWave = 400};
        const auto sum = superpose(sequentialResponsesOf(plant), plant, run).samples;
        const auto integrated = simulate(plant, run).samples;
        QCOMPARE(sum.size(), integrated.size());
        double size = 0;
        double error = 0;
        for (std::size_t i = 0; i < sum.size(); ++i) {
            size = std::max(size, std::abs(sum[i].displacement));
            error = std::max(error, std::abs(sum[i].displacement - integrated[i].displacement));
        }
        QVERIFY2(error < 1e-6 * size, qPrintable(QString::number(error / size)));
    }

    void saysWhereItDoesNotApply()
    {
        QVERIFY(obstacleToClosedForm(plantOf(petrakov())) == Obstacle::ChipLag);
        QVERIFY(obstacleToClosedForm(plantOf(twoModes())) == Obstacle::NotOneMode);
        Project digging = berglind();
        digging.cutting.forceAngle = pi;
        digging.operation.depth = 30 * mm;
        QVERIFY(obstacleToClosedForm(plantOf(digging)) == Obstacle::NoOscillation);
    }

    void theSimpleEquationByBothMethods()
    {
        // By hand: 1 − t + (t − τ)²/2 in the second delay.
        VERIFY_CLOSE(SolutionBySteps(0.5, 1).at(0.8), 0.245, 1e-14);
        VERIFY_CLOSE(solutionBySuperposition(0, 2), std::exp(-2), 1e-13);
        for (const double delay : {0.05, 0.5, 1.7, 3.0}) {
            const SolutionBySteps steps(delay, 12);
            for (const double time : evenlySpaced({0, 12}, 50)) {
                QVERIFY(std::abs(steps.at(time) - solutionBySuperposition(delay, time)) < 1e-10);
            }
        }
    }
};

STILLCUT_TEST(ClosedFormTest)
#include "closed_form_test.moc"
