#include "core/numerics/assignment.h"
#include "core/numerics/parallel.h"
#include "core/numerics/phase_curve.h"
#include "core/numerics/roots.h"
#include "core/numerics/turns.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <atomic>
#include <numeric>
#include <thread>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

PhaseCurve curveOf(const PhaseCurve::Evaluate& evaluate, Interval omegas, std::size_t count)
{
    PhaseCurve::Arc arc{{}, evaluate};
    for (const double omega : evenlySpaced(omegas, count)) {
        arc.points.push_back(evaluate(omega));
    }
    return {{arc}, 0};
}

} // namespace

class NumericsTest : public QObject {
    Q_OBJECT

private slots:
    void rootOfASmoothFunctionTakesFewSteps()
    {
        int calls = 0;
        const auto f = [&](double x) {
            ++calls;
            return std::cos(x) - x;
        };
        VERIFY_CLOSE(findRoot(f, {0, 1}, {1, std::cos(1) - 1}, 1e-14), 0.7390851332151607, 1e-13);
        QVERIFY(calls < 9);
    }

    void rootOfALopsidedFunctionAndOfAJump()
    {
        const auto steep = [](double x) { return std::pow(x, 40) - 0.5; };
        VERIFY_CLOSE(findRoot(steep, {0, steep(0)}, {3, steep(3)}, 1e-13), std::pow(0.5, 0.025), 1e-12);
        VERIFY_CLOSE(findRoot([](double x) { return x < 0.3 ? -1.0 : 1e-3; }, {0, -1}, {1, 1e-3}, 1e-9), 0.3, 1e-12);
    }

    void maximumOfAHumpAndOfAKink()
    {
        VERIFY_CLOSE(findMaximum([](double x) { return x * std::exp(-x); }, {0, 5}, {0, 0}, 1e-7).x, 1, 1e-6);
        VERIFY_CLOSE(findMaximum([](double x) { return -std::abs(x - 2); }, {0, 5}, {1, -1}, 1e-7).x, 2, 1e-6);
    }

    void crossingsOfAConstantPhaseAreEvenlySpaced()
    {
        const PhaseCurve curve = curveOf(
            [](double omega) {
                return CurvePoint{omega, std::sin(omega), 0.25};
            },
            {0, 3}, 12);
        VERIFY_CLOSE(curve.summit()->omega, pi / 2, 1e-5);
        // ω · 20π = 2π (n + 0.25), so ω = 0.025, 0.125, …
        VERIFY_CLOSE(curve.highestCrossing(20 * pi)->omega, 1.525, 1e-10);

        QCOMPARE(curve.decisiveCrossings(0, 20 * pi).size(), 1U);
    }

    void crossingsThatCannotCancelOutAreCountedInTheHighest()
    {
        // Each arc has a crossing at ω = 0.025, 0.125, … 0.925. Those of the lower arc undo those of the upper one.
        std::vector<PhaseCurve::Arc> arcs;
        for (const int orientation : {1, -1}) {
            const auto evaluate = [=](double omega) { return CurvePoint{omega, 3 + 2 * orientation + omega, 0.25}; };
            arcs.push_back({{evaluate(0), evaluate(0.5), evaluate(1)}, evaluate, orientation});
        }
        const auto crossings = PhaseCurve(arcs, 0).decisiveCrossings(0, 20 * pi);
        QCOMPARE(crossings.size(), 6U);
        const auto [lowest, highest] =
            std::ranges::minmax(crossings, {}, [](const PhaseCurve::Crossing& one) { return one.height; });
        VERIFY_CLOSE(highest.height, 5.925, 1e-10);
        QCOMPARE(highest.direction, 5);
        VERIFY_CLOSE(lowest.height, 1.025, 1e-10);
        QCOMPARE(lowest.direction, -1);
    }

    void twoCrossingsWithinOneSegmentAreFound()
    {
        // ωT − θ = 0.03 (ω − √ω) + 0.005 turns dips below zero between the only two samples.
        const auto fold = [](double omega) { return CurvePoint{omega, 2 - omega, 0.03 * std::sqrt(omega) - 0.005}; };
        const PhaseCurve curve = curveOf(fold, {0, 1}, 2);
        const auto crossings = curve.decisiveCrossings(0, 0.03 * twoPi);
        QCOMPARE(crossings.size(), 2U);
        QCOMPARE(crossings[0].direction + crossings[1].direction, 0);

        VERIFY_CLOSE(curve.highestCrossing(0.03 * twoPi)->omega, std::pow((1 - std::sqrt(1.0 / 3)) / 2, 2), 1e-7);
    }

    void parallelLoopVisitsEachIndexOnce()
    {
        std::vector<std::atomic<int>> visits(500);
        parallelFor(visits.size(), {}, [&](std::size_t i) {
            std::this_thread::sleep_for(std::chrono::microseconds(20));
            ++visits[i];
        });
        QVERIFY(std::all_of(visits.begin(), visits.end(), [](const auto& count) { return count == 1; }));
    }

    void parallelLoopStopsAndPassesOnErrors()
    {
        std::stop_source source;
        std::atomic<int> calls = 0;
        const auto stopSoon = [&](std::size_t) {
            std::this_thread::sleep_for(std::chrono::microseconds(50));
            if (++calls == 100) {
                source.request_stop();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, parallelFor(100'000, {source.get_token(), {}}, stopSoon));
        QVERIFY(calls < 1000);
        const auto failLate = [](std::size_t i) {
            std::this_thread::sleep_for(std::chrono::microseconds(50));
            if (i == 150) {
                throw std::runtime_error("index 150");
            }
        };
        QCOMPARE(errorOf([&] { parallelFor(200, {}, failLate); }), "index 150");
    }

    void theQuickAngleIsTheLibrarys()
    {
        for (const double angle : evenlySpaced({-3.14159, 3.14159}, 20'001)) {
            const Complex point = std::polar(std::exp(5 * angle), angle);
            QVERIFY(std::abs(turnsTo(point.real(), point.imag()) - std::arg(point) / twoPi) < 1e-14);
        }
        QCOMPARE(turnsTo(0, 0), 0.0);
        QCOMPARE(turnsTo(-2, 0), 0.5);
    }

    void theAssignmentIsTheBestOfAllOrders_data() { addSeeds(10); }
    void theAssignmentIsTheBestOfAllOrders()
    {
        QFETCH(int, seed);
        Random random(seed);
        const std::size_t count = 1 + seed % 6;
        SmallMatrix::Vector model;
        SmallMatrix::Vector values;
        for (std::size_t i = 0; i < count; ++i) {
            model[i] = {random.uniform(-1, 1), random.uniform(-1, 1)};
            values[i] = {random.uniform(-1, 1), random.uniform(-1, 1)};
        }
        const auto costOf = [&](const SmallMatrix::Vector& order) {
            return std::inner_product(model.begin(), model.end(), order.begin(), 0.0, std::plus(),
                                      [](Complex a, Complex b) { return std::norm(a - b); });
        };
        const double found = costOf(hungarianOrder(model, values, count));
        const auto isLeft = [](Complex a, Complex b) { return a.real() < b.real(); };
        std::sort(values.data(), values.data() + count, isLeft);
        double least = infinity;
        do {
            least = std::min(least, costOf(values));
        } while (std::next_permutation(values.data(), values.data() + count, isLeft));
        VERIFY_CLOSE(found, least, 1e-12);
    }
};

STILLCUT_TEST(NumericsTest)
#include "numerics_test.moc"
