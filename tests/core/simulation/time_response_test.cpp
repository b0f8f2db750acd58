#include "core/simulation/growth.h"
#include "core/simulation/superposition.h"
#include "core/stability/limits/limits.h"
#include "core/stability/loop/root_count.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/simulated_growth.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project petrakovAt(double rpm)
{
    Project project = petrakov();
    project.operation.rpm = rpm;
    return project;
}

double peak(const TimeResponse& response, Signal signal, double from = 0)
{
    double highest = -infinity;
    for (const TimeSample& sample : response.samples) {
        highest = sample.time >= from ? std::max(highest, sample.*signal) : highest;
    }
    return highest;
}

} // namespace

class TimeResponseTest : public QObject {
    Q_OBJECT

private slots:
    void halvingTheStepDividesTheErrorBySixteen()
    {
        Project project = berglind();
        project.operation.rpm = 12'000;
        const Plant plant = plantOf(project);
        const std::vector<double> times = evenlySpaced({0.02, 0.03}, 101);
        const auto exact = superposeAt(sequentialResponsesOf(plant), plant, times).samples;
        const auto errorWith = [&](double stepsPerWave) {
            const TimeResponse response = simulateAt(plant, {.stepsPerWave = stepsPerWave}, times);
            double error = 0;
            for (std::size_t i = 0; i < times.size(); ++i) {
                error = std::max(error, std::abs(response.samples[i].acceleration - exact[i].acceleration));
            }
            return Evaluation{response.step, error};
        };
        const Evaluation coarse = errorWith(40);
        const Evaluation fine = errorWith(80);
        VERIFY_CLOSE(std::log(coarse.value / fine.value) / std::log(coarse.x / fine.x), 4, 0.02);
    }

    void theHistoryIsOfFourthOrder()
    {
        const auto errorWith = [](double step) {
            History history(step, 10);
            for (int i = -40; i <= 0; ++i) {
                history.push({std::exp(i * step), std::exp(i * step)});
            }
            return history.at(3.5).value / std::exp(-3.5 * step) - 1;
        };
        VERIFY_CLOSE(errorWith(0.02) / errorWith(0.01), 16, 0.01);
    }

    void petrakovsFirstCutGrowsAndHisSecondDies()
    {
        for (const double rpm : {1250, 1600}) {
            const Plant plant = plantOf(petrakovAt(rpm));
            const Growth growth = *dominantGrowth(plant);
            QCOMPARE(growth.perRevolution > 1, rpm == 1250);
            VERIFY_CLOSE(simulatedGrowth(petrakovAt(rpm), 60), growth.perRevolution, 0.01);
        }
        const Spectrum spectrum = simulateSpectrum(plantOf(petrakovAt(1250)), {.revolutions = 40});
        VERIFY_CLOSE(spectrum.peak()->x, dominantGrowth(plantOf(petrakovAt(1250)))->frequency, 5e-4);
    }

    void aSineShowsWithItsFrequencyAndAmplitude()
    {
        std::vector<double> signal;
        for (const double time : evenlySpaced({0, 0.2999}, 3000)) {
            signal.push_back(7 + 2.5 * std::sin(twoPi * 437.3 * time));
        }
        const Evaluation top = *amplitudeSpectrum(signal, 1e-4).peak();
        VERIFY_CLOSE(top.x, 437.3, 1e-5);
        VERIFY_CLOSE(top.value, 2.5, 1e-3);
    }

    void aStableCutSettlesAtItsStaticDeflection()
    {
        const TimeSample end = simulate(plantOf(petrakovAt(1600)), {.revolutions = 150}).samples.back();
        VERIFY_CLOSE(end.force, 130 * 2.4 * 0.1, 1e-6);
        VERIFY_CLOSE(end.displacement, 130 * 2.4 * 0.1 / 3.5e6, 1e-6);
        VERIFY_CLOSE(end.chip, 0.1 * mm, 1e-6);
        QVERIFY(!simulate(plantOf(petrakovAt(1600)), {.mayLeaveCut = true}).leftCut);
    }

    void leavingTheCutBoundsChatterAndRemovesAllTheStock()
    {
        const Plant plant = plantOf(petrakovAt(1250));
        const TimeResponse response = simulate(plant, {300, Start::Knock, true});
        QVERIFY(response.leftCut && response.ending == Ending::Complete);
        const double swing = peak(response, &TimeSample::displacement, 290 * plant.period);
        VERIFY_CLOSE(peak(response, &TimeSample::displacement, 150 * plant.period), swing, 0.05);
        double meanChip = 0;
        for (const TimeSample& sample : response.samples) {
            QVERIFY(sample.chip >= -1e-15);
            meanChip += sample.chip / static_cast<double>(response.samples.size());
        }
        VERIFY_CLOSE(meanChip, plant.feed, 0.01);
    }

    void aDivergingRunEndsCleanly()
    {
        const TimeResponse response = simulate(plantOf(petrakovAt(1250)), {.revolutions = 100'000});
        QVERIFY(response.ending == Ending::Diverged);
        VERIFY_CLOSE(std::abs(response.samples.back().displacement), divergedBeyond, 0.1);
    }

    void aLongRunIsThinnedWithoutLosingItsPeaks()
    {
        const Plant plant = plantOf(petrakovAt(1250));
        const TimeResponse brief = simulate(plant, {1200, Start::Knock, true});
        const TimeResponse thinned = simulate(plant, {5000, Start::Knock, true});
        QVERIFY(!brief.thinned && thinned.thinned && thinned.samples.size() <= mostSamples);
        QVERIFY(std::is_sorted(thinned.samples.begin(), thinned.samples.end(),
                               [](const auto& a, const auto& b) { return a.time < b.time; }));
        VERIFY_CLOSE(thinned.samples.back().time, 5000 * plant.period, 1e-5);
        QCOMPARE(peak(thinned, &TimeSample::displacement), peak(brief, &TimeSample::displacement));
    }

    void aRunCanBeCancelled()
    {
        std::stop_source source;
        const Monitor monitor{source.get_token(), [&](double) { source.request_stop(); }};
        QCOMPARE(errorOf([&] { return simulate(plantOf(petrakovAt(1600)), {.revolutions = 1'000'000}, monitor); }),
                 "cancelled");
    }

    void simulationRootCountAndLobesAgreeOnBothSidesOfTheLimit_data() { addSeeds(30); }
    void simulationRootCountAndLobesAgreeOnBothSidesOfTheLimit()
    {
        QFETCH(int, seed);
        Project project = Random(seed).project();
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).at(project.operation.speed());
        const double limit = std::min(limits.limit ? limits.limit->depth : infinity, 0.5);
        for (const double share : {0.97, 1.03}) {
            project.operation.depth = share * limit;
            const bool chatters = limits.chattersAt(project.operation.depth);
            QVERIFY(share > 1 || !chatters);
            QCOMPARE(unstableRoots(loop, project.operation.cut()) != 0, chatters);
            QCOMPARE(dominantGrowth(plantOf(project))->perRevolution > 1, chatters);
            QCOMPARE(simulatedGrowth(project) > 1, chatters);
        }
    }
};

STILLCUT_TEST(TimeResponseTest)
#include "time_response_test.moc"
