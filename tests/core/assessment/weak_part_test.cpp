#include "core/assessment/weak_part.h"
#include "core/modal/estimates.h"
#include "core/schema/usual_jobs.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

class WeakPartTest : public QObject {
    Q_OBJECT

private slots:
    void aSlenderShaftBetweenCentresBendsAsAHalfSine()
    {
        Project project = usualJob(UnitSystem::Metric);
        project.workpiece = {10 * mm, Shaft{{{600 * mm, 10 * mm}}, Support::Centres}};
        const WeakPart weak = *weakPartOf(project);
        QVERIFY(weak.part == SetUpPart::Workpiece && !weak.hasRival);
        // Euler and Bernoulli give π d / (8 L²) √(E/ρ).
        VERIFY_CLOSE(weak.shape.frequency, pi * 0.01 / (8 * 0.36) * std::sqrt(210e9 / 7850), 2e-3);
        for (std::size_t i = 0; i < weak.shape.positions.size(); ++i) {
            QVERIFY(std::abs(weak.shape.deflections[i] - std::sin(pi * weak.shape.positions[i] / 0.6)) < 1e-3);
        }
    }

    void aLongBarBendsAsACantilever()
    {
        Project project = boringBar(20);
        project.cutters[0].holder->clamp = {};
        const WeakPart weak = *weakPartOf(project);
        QVERIFY(weak.part == SetUpPart::Tool);
        for (std::size_t i = 0; i < weak.shape.positions.size(); ++i) {
            const double x = 1.875104 * weak.shape.positions[i] / 0.5;
            const double exact = (std::cosh(x) - std::cos(x) - 0.734096 * (std::sinh(x) - std::sin(x))) / 2;
            QVERIFY(std::abs(weak.shape.deflections[i] - exact) < 3e-3);
        }
    }

    void theLongerPartTakesOver()
    {
        Project project = usualJob(UnitSystem::Metric);
        project.workpiece.shaft->steps[0].length = 300 * mm;
        QVERIFY(weakPartOf(project)->part == SetUpPart::Workpiece);
        // The shank of this one has the lower limit, but one that no insert reaches.
        chooseHolding(project, Holding::Tailstock);
        setCutDiameter(project, 30 * mm);
        project.workpiece.shaft->steps[0].length = 360 * mm;
        QVERIFY(weakPartOf(project)->part == SetUpPart::Workpiece);
        project.workpiece.shaft->steps[0].length = 40 * mm;
        project.cutters[0].holder->overhang = 200 * mm;
        QVERIFY(weakPartOf(project)->part == SetUpPart::Tool);
    }

    void aToolOfModesHasAFrequencyAndNoShape()
    {
        const WeakPart weak = *weakPartOf(petrakov());
        QCOMPARE(weak.shape.frequency, 320);
        QVERIFY(weak.part == SetUpPart::Tool && weak.shape.positions.empty());
    }
};

STILLCUT_TEST(WeakPartTest)
#include "weak_part_test.moc"
