#include "core/numerics/bisection.h"
#include "core/numerics/constants.h"
#include "core/numerics/interval.h"
#include "core/numerics/nelder_mead.h"
#include "tests/support/checks.h"

using namespace stillcut;

namespace {

std::vector<std::vector<double>> cube(std::size_t dimensions, std::size_t nodes)
{
    std::vector<std::vector<double>> axes;
    for (std::size_t i = 0; i < dimensions; ++i) {
        axes.push_back(evenlySpaced({-2.03 - 0.11 * static_cast<double>(i), 2.1}, nodes));
    }
    return axes;
}

double lengthOf(const BisectionResult& curve)
{
    double length = 0;
    for (const Facet& facet : curve.facets) {
        const Coordinates& a = facet.corners.front();
        const Coordinates& b = facet.corners.back();
        length += std::hypot(std::hypot(a[0] - b[0], a[1] - b[1]), std::hypot(a[2] - b[2], a[3] - b[3]));
    }
    return length;
}

double sphere(const Coordinates& x)
{
    return x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] - 1;
}

} // namespace

class BisectionTest : public QObject {
    Q_OBJECT

private slots:
    void findsEveryRootOnALine()
    {
        const auto result = multiDimensionalBisection(
            {cube(1, 20), 1, [](const Coordinates& x) { return Coordinates{std::cos(4 * x[0])}; }, 20});
        QCOMPARE(result.facets.size(), 6U);
        for (const Facet& facet : result.facets) {
            QVERIFY(std::abs(std::cos(4 * facet.corners[0][0])) < 1e-12);
            VERIFY_CLOSE(std::abs(facet.gradients[0][0]), 4, 1e-6);
        }
    }

    void aCircleHasItsLengthAtAFractionOfTheCost()
    {
        const auto result =
            multiDimensionalBisection({cube(2, 6), 1, [](const Coordinates& x) { return Coordinates{sphere(x)}; }, 8});
        VERIFY_CLOSE(lengthOf(result), twoPi, 1e-5);
        QCOMPARE(result.fullGrid, 1281.0 * 1281);
        QVERIFY(static_cast<double>(result.evaluations) < result.fullGrid / 100);
    }

    void planesCutASphereInACircleInThreeAndFourDimensions()
    {
        const auto equations = [](const Coordinates& x) {
            return Coordinates{sphere(x), x[0] + x[1] + x[2] - 1, x[3] - x[0] + x[1]};
        };
        VERIFY_CLOSE(lengthOf(multiDimensionalBisection({cube(3, 7), 2, equations, 5})), twoPi * std::sqrt(2.0 / 3),
                     1e-3);
        VERIFY_CLOSE(lengthOf(multiDimensionalBisection({cube(4, 7), 3, equations, 4})), twoPi * std::sqrt(2.0 / 3),
                     4e-3);
    }

    void aSurfaceLiesOnItsSphere()
    {
        const auto result =
            multiDimensionalBisection({cube(3, 6), 1, [](const Coordinates& x) { return Coordinates{sphere(x)}; }, 3});
        QVERIFY(result.facets.size() > 1000);
        for (const Facet& facet : result.facets) {
            QVERIFY(facet.corners.size() >= 3 && std::abs(sphere(facet.corners[0])) < 0.01);
        }
    }

    void followsAThinShapeThatTheFirstGridOnlyTouches()
    {
        const auto ellipse = [](const Coordinates& x) {
            return Coordinates{std::pow(x[0] / 1.5, 2) + std::pow(x[1] / 0.1, 2) - 1};
        };
        // 4a E(e), with E = 1.008000 for the axes 15 and 1.
        VERIFY_CLOSE(lengthOf(multiDimensionalBisection({{{-2, 0.01, 2}, {-2, 0.01, 2}}, 1, ellipse, 10})), 6.048,
                     1e-3);
    }

    void theSimplexClimbsARidge()
    {
        const auto ridge = [](const std::vector<double>& x) {
            return std::min(2 - std::abs(x[0] - 2 * x[1]), 3 - std::abs(x[0] - 1)) - std::abs(x[1] - 0.5);
        };
        VERIFY_CLOSE(nelderMead(ridge, {0, -1}, 0.5, 1e-9, 1000).value, 2, 1e-6);
    }
};

STILLCUT_TEST(BisectionTest)
#include "bisection_test.moc"
