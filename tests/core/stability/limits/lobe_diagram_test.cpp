#include "core/stability/limits/lobe_diagram.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

using Line = std::vector<std::pair<double, double>>;

/// The depth up to which the picture shows each speed as stable.
Line stableEdge(const LobeDiagram& diagram)
{
    const double ceiling = diagram.window.ceiling;
    Line line;
    for (const DenseLobes& lobes : diagram.dense) {
        line.emplace_back(lobes.rpm, std::min(lobes.floor, ceiling));
    }
    for (const SpeedLimits& at : diagram.resolved) {
        line.emplace_back(at.speed.rpm, at.limit ? std::min(at.limit->depth, ceiling) : ceiling);
    }
    return line;
}

double heightOf(const Line& line, double rpm)
{
    const auto after =
        std::partition_point(line.begin() + 1, line.end() - 1, [=](auto point) { return point.first < rpm; });
    const auto before = after - 1;
    return std::lerp(before->second, after->second, (rpm - before->first) / (after->first - before->first));
}

} // namespace

class LobeDiagramTest : public QObject {
    Q_OBJECT

private slots:
    void isRightToAPixelAtAnyZoom_data() { addSeeds(30); }
    void isRightToAPixelAtAnyZoom()
    {
        QFETCH(int, seed);
        Random random(seed);
        const RegenerativeLoop loop(random.project());
        const double low = random.spread(10, 10'000);
        const Interval rpm{low, low * (1 + random.spread(1e-3, 9))};
        const double ceiling = ceilingFor(loop, rpm, 1 * mm);
        const LobeDiagram diagram = lobeDiagram(loop, {rpm, ceiling, 800});
        const Line edge = stableEdge(diagram);
        const LimitSolver solver(loop);
        const double column = rpm.width() / 800;
        const double row = ceiling / 500;
        for (int trial = 0; trial < 300; ++trial) {
            const double at = random.uniform(rpm.low + column, rpm.high - column);
            const auto limit = solver.at({at}).limit;
            const double truth = limit ? std::min(limit->depth, ceiling) : ceiling;
            Interval drawn{infinity, 0};
            for (const double nearby : evenlySpaced({at - column, at + column}, 21)) {
                drawn = {std::min(drawn.low, heightOf(edge, nearby)), std::max(drawn.high, heightOf(edge, nearby))};
            }
            QVERIFY2(drawn.low <= truth + row, qPrintable(QString("stable is drawn too deep at %1 rpm").arg(at)));
            if (diagram.dense.empty() || at > diagram.dense.back().rpm + column) {
                QVERIFY2(drawn.high >= truth - 3 * row, qPrintable(QString("a pocket is missing at %1 rpm").arg(at)));
            }
        }
    }

    void denseLobesBecomeABandThatZoomResolves()
    {
        const RegenerativeLoop loop(berglind());
        const LobeDiagram wide = lobeDiagram(loop, {{100, 20'000}, 30 * mm, 1000});
        QVERIFY(!wide.dense.empty() && wide.resolved.size() < 3000);
        VERIFY_CLOSE(wide.dense.front().floor, 7.67498655 * mm, 1e-7);
        QCOMPARE(wide.dense.back().rpm, wide.resolved.front().speed.rpm);

        const double edge = wide.dense.back().rpm;
        const LobeDiagram close = lobeDiagram(loop, {{edge, 1.04 * edge}, 30 * mm, 1000});
        QVERIFY(close.dense.empty());
        double peak = 0;
        for (const SpeedLimits& at : close.resolved) {
            peak = std::max(peak, at.limit.value().depth);
        }
        VERIFY_CLOSE(wide.dense.back().peak, peak, 5e-3);
    }

    void stopsWhenAsked()
    {
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, (void)lobeDiagram(RegenerativeLoop(berglind()), {{100, 200}, 0.03}, {source.get_token(), {}}));
    }
};

STILLCUT_TEST(LobeDiagramTest)
#include "lobe_diagram_test.moc"
