#include "core/numerics/classifier.h"
#include "core/numerics/interval.h"
#include "core/numerics/normal.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

class ClassifierTest : public QObject {
    Q_OBJECT

private slots:
    /// Two observations are few enough to integrate over both hidden values.
    void agreesWithIntegration_data() { addSeeds(8); }
    void agreesWithIntegration()
    {
        QFETCH(int, seed);
        Random random(seed);
        const double size = random.uniform(0.5, 2.5);
        const double correlation = random.uniform(0, 0.9);
        const std::vector offsets{random.uniform(-2, 2), random.uniform(-2, 2)};
        const std::vector signs{static_cast<Sign>(seed % 3 - 1), seed % 2 == 0 ? Sign::Above : Sign::Below};
        const auto likelihood = [&](std::size_t i, double value) {
            return signs[i] == Sign::Zero ? normalDensity(value + offsets[i])
                                          : normalCdf(static_cast<double>(signs[i]) * (value + offsets[i]));
        };
        double evidence = 0;
        double mean = 0;
        double square = 0;
        for (const double u : evenlySpaced({-6, 6}, 121)) {
            for (const double v : evenlySpaced({-6, 6}, 121)) {
                const double second = size * (correlation * u + std::sqrt(1 - correlation * correlation) * v);
                const double weight =
                    0.01 * normalDensity(u) * normalDensity(v) * likelihood(0, size * u) * likelihood(1, second);
                evidence += weight;
                mean += weight * second;
                square += weight * second * second;
            }
        }
        mean /= evidence;

        const auto covariance = [&](std::size_t i, std::size_t j) { return size * size * (i == j ? 1 : correlation); };
        const GaussianProcessClassifier classifier(covariance, offsets, signs);
        const std::vector ofSecond{covariance(0, 1), covariance(1, 1)};
        const std::vector<double> parts = classifier.explained(ofSecond);
        VERIFY_CLOSE(std::exp(classifier.logEvidence()), evidence, 0.01);
        QVERIFY(std::abs(classifier.meanAt(ofSecond) - mean) < 0.02);
        VERIFY_CLOSE(size * size - parts[0] * parts[0] - parts[1] * parts[1], square / evidence - mean * mean, 0.05);
    }
};

STILLCUT_TEST(ClassifierTest)
#include "classifier_test.moc"
