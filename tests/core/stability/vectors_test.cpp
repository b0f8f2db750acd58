#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

#include <hwy/targets.h>

using namespace stillcut;
using namespace stillcut::testing;

class VectorsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    /// The other tests run on the widest vectors that the processor has, and a user's may have narrower ones.
    void everySetOfInstructionsGivesTheSameAnswers_data() { addSeeds(4); }
    void everySetOfInstructionsGivesTheSameAnswers()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Project project = seed % 2 == 0 ? random.estimate() : random.withGeometry(random.project());
        const auto answers = [&] {
            std::vector<double> all;
            for (const SpeedLimits& limits : limitsAt(RegenerativeLoop(project), evenlySpaced({500, 9000}, 30))) {
                all.insert(all.end(), {limits.limit.value_or(ChatterLimit()).depth, limits.robustDepth.value_or(0)});
            }
            const Project varied = seed % 2 == 0 ? boringBar(6) : petrakov();
            all.push_back(floquetOf(varied, {WaveShape::Sine, 100, 0.3}).multiplier);
            return all;
        };
        const std::vector<double> widest = answers();
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            const std::vector<double> found = answers();
            for (std::size_t i = 0; i < found.size(); ++i) {
                VERIFY_CLOSE(found[i], widest[i], 1e-7);
            }
        }
    }
};

STILLCUT_TEST(VectorsTest)
#include "vectors_test.moc"
