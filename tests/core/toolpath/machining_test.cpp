#include "tests/support/checks.h"
#include "tests/support/lathe_programs.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Machining machineText(const QByteArray& moves, const Project& project = barJob())
{
    return machine(readText("G21 G99 G97 S1000 M3 F0.1\n" + QByteArray(moves).replace('|', '\n')).path, project);
}

QByteArray wordsOf(Point point)
{
    return 'X' + QByteArray::number(2e3 * point.x, 'f', 4) + " Z" + QByteArray::number(1e3 * point.z, 'f', 4) + '|';
}

/// Each cut as its kind and its depth in millimetres.
QString cutsOf(const Machining& machining)
{
    QStringList cuts;
    for (const MachinedCut& cut : machining.cuts) {
        cuts += codeOf(cut.kind) + ' ' + QString::number(std::round(100 * cut.depth / mm) / 100);
    }
    return cuts.join(", ");
}

/// Cylinders, tapers and shoulders from the front backwards, which end at the radius `last`. With `hasPockets` the
/// radius goes both ways.
Polygon randomContour(Random& random, double first, double last, bool hasPockets)
{
    const auto onGrid = [](double length) { return std::round(length * 1e5) / 1e5; };
    Polygon contour{{0, first}};
    const int steps = 5;
    for (int step = 1; step <= steps; ++step) {
        const Point from = contour.back();
        const double level = std::lerp(first, last, (step - random.uniform(0.2, hasPockets ? 2.5 : 0.9)) / steps);
        const bool sinks = (level - from.x) * (last - first) < 0;
        const double slant =
            sinks ? 2 * std::abs(level - from.x) : (random.chance(0.5) ? 0 : random.uniform(0.5, 4) * mm);
        contour.push_back({onGrid(from.z - random.uniform(1, 4) * mm), from.x});
        contour.push_back({onGrid(contour.back().z - slant), onGrid(level)});
    }
    contour.push_back({contour.back().z - 2 * mm, contour.back().x});
    contour.push_back({contour.back().z, last});
    return contour;
}

QByteArray cycleFor(const Polygon& contour, double start, double depth, const QByteArray& allowance)
{
    QByteArray text = "G0 " + wordsOf({2 * mm, start}) + "G71 U" + QByteArray::number(depth / mm, 'f', 2) +
                      " R0.5|G71 P1 Q2 " + allowance + "|N1 G0 " + wordsOf({2 * mm, contour.front().x}) + "G1 ";
    for (const Point& point : contour) {
        text += (&point == &contour.back() ? "N2 " : "") + wordsOf(point);
    }
    return text;
}

} // namespace

class MachiningTest : public QObject {
    Q_OBJECT

private slots:
    void removedVolumeIsBlankLessPart_data() { addSeeds(40); }
    void removedVolumeIsBlankLessPart()
    {
        QFETCH(int, seed);
        Random random(seed);
        const bool isBore = seed % 2 == 0;
        const double surface = (isBore ? 10 : 30) * mm;
        const Polygon contour = randomContour(random, 20 * mm, surface, seed % 4 > 1);
        Project project = petrakov();
        project.stock = Blank{60 * mm, 90 * mm, isBore ? 2 * surface : 0};
        const double depth = std::round(random.uniform(5, 30)) * 0.1 * mm;
        const Machining machining =
            machineText(cycleFor(contour, surface, depth, isBore ? "U-0.4 W0" : "U0.4 W0") + "G70 P1 Q2", project);

        double expected = 0;
        for (std::size_t i = 1; i < contour.size(); ++i) {
            const Point a = contour[i - 1];
            const Point b = contour[i];
            expected += pi * (a.z - b.z) * std::abs(surface * surface - (a.x * a.x + a.x * b.x + b.x * b.x) / 3);
        }
        VERIFY_CLOSE(machining.removed, expected, 1e-3);
        const Chucking& chucking = machining.chuckings.at(0);
        VERIFY_CLOSE(machining.removed,
                     volumeOf(chucking.stockBefore(0).outline()) -
                         volumeOf(chucking.stockBefore(chucking.endMove).outline()),
                     1e-5);
        QVERIFY(machining.rapidsInMaterial.empty());
        for (const MachinedCut& cut : machining.cuts) {
            QVERIFY(cut.kind == (isBore ? CutKind::Boring : CutKind::Turning) || cut.kind == CutKind::Facing);
            QVERIFY2(cut.depth < 1.001 * depth, qPrintable(cutsOf(machining)));
        }
    }

    /// Passes, faces, plunges and grooving cycles follow each other at random, joined by rapids or by feeds in the air.
    void theCutsAccountForAllThatIsRemoved_data() { addSeeds(60); }
    void theCutsAccountForAllThatIsRemoved()
    {
        QFETCH(int, seed);
        Random random(seed);
        QByteArray text = "G0 X34. Z2.|";
        for (int step = 0; step < 5; ++step) {
            const QByteArray z = QByteArray::number(random.uniform(-50, -5), 'f', 2);
            const QByteArray x = QByteArray::number(random.uniform(16, 28), 'f', 2);
            const QByteArray travel = random.chance(0.5) ? "G0" : "G1";
            const QByteArrayList steps{"T0101|" + travel + " Z2.|X" + x + "|G1 Z" + z + '|' + travel + " X34.|",
                                       "T0101|" + travel + " Z-0." + QByteArray::number(step + 3) + "|G1 X0.|" +
                                           travel + " Z2.|X34.|",
                                       "T0202|" + travel + " Z" + z + "|G1 X" + x + '|' + travel + " X34.|",
                                       "T0202|" + travel + " Z" + z + "|G75 R0.2|G75 X" + x + " P2000|",
                                       travel + " Z" + z + "|G75 R0.2|G75 X" + x + " W-4. P2000 Q2000|"};
            text += steps[static_cast<int>(random.uniform(0, 5))];
        }
        const Machining machining = machineText(text);
        const Chucking& chucking = machining.chuckings.at(0);
        double accounted = 0;
        for (const MachinedCut& cut : machining.cuts) {
            accounted += cut.removed;
            QVERIFY(cut.depth > 0);
        }
        VERIFY_CLOSE(accounted,
                     volumeOf(chucking.stockBefore(0).outline()) -
                         volumeOf(chucking.stockBefore(chucking.endMove).outline()),
                     2e-3);
        // No feed may end within what is left, unless it is reported.
        const Stock part = chucking.stockBefore(chucking.endMove);
        for (std::size_t i = 0; i < machining.path.moves.size(); ++i) {
            const Move& move = machining.path.moves[i];
            const bool isBuried =
                part.holds(move.to + Point{0.5 * mm, 0.5 * mm}) && part.holds(move.to + Point{-0.5 * mm, 0.5 * mm});
            QVERIFY2(move.isRapid() || !isBuried || std::ranges::count(machining.unmeasuredMoves, i) > 0, text);
        }
    }

    /// A CAM system leads into a face at 45°, so the face begins with a corner of material beside the tool.
    void aSlantedLeadInLeavesNothingUnmeasured()
    {
        const Machining machining = machineText("G0 X34. Z0.5|G1 X31.|X26. Z-2.|X-1.6|X3.4 Z0.5|G0 X34.|");
        VERIFY_CONTAINS(cutsOf(machining), "facing 2");
        QVERIFY(machining.unmeasuredMoves.empty());
    }

    void aCycleCutsAsItsLongHandForm_data() { addSeeds(20); }
    void aCycleCutsAsItsLongHandForm()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Polygon contour = randomContour(random, 6 * mm, 15 * mm, false);
        const double depth = std::round(random.uniform(7, 28)) * 0.1 * mm + 0.01 * mm;
        QByteArray longHand = "G0 X30. Z2.|";
        for (int pass = 1; 15 * mm - pass * depth > 6 * mm + 1e-6; ++pass) {
            const double level = 15 * mm - pass * depth;
            const auto rises =
                std::find_if(contour.begin(), contour.end(), [=](Point point) { return point.x >= level - 1e-9; });
            const Point end = (rises - 1)->towards(*rises, (level - (rises - 1)->x) / (rises->x - (rises - 1)->x));
            longHand += "G0 " + wordsOf({2 * mm, level}) + "G1 " + wordsOf(end) + "G0 U1. W0.5|Z2.|";
        }
        longHand += "G0 X12.|G1 ";
        for (const Point point : contour) {
            longHand += wordsOf(point);
        }
        const Machining byHand = machineText(longHand + "G0 X30. Z2.");
        const Machining byCycle = machineText(cycleFor(contour, 15 * mm, depth, {}));
        QCOMPARE(byCycle.cuts.size(), byHand.cuts.size());
        for (std::size_t i = 0; i < byHand.cuts.size(); ++i) {
            QVERIFY(byCycle.cuts[i].kind == byHand.cuts[i].kind);
            VERIFY_CLOSE(byCycle.cuts[i].depth, byHand.cuts[i].depth, 2e-3);
        }
        VERIFY_CLOSE(byCycle.cuts.front().depth, depth, 1e-4);
    }

    void findsWhatTheToolMeets_data()
    {
        QTest::addColumn<QByteArray>("moves");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* name, const char* moves, const char* expected) {
            QTest::newRow(name) << QByteArray(moves) << QString(expected);
        };
        add("a pass that goes further than the last", "G0 X28. Z1.|G1 Z-10.|G0 U1.|Z1.|X26.|G1 Z-20.|G0 X32.",
            "turning 1, turning 2");
        add("a pass in the air", "G0 X28. Z1.|G1 Z-10.|G0 U1.|Z1.|X28.|G1 Z-10.|G0 X32.", "turning 1");
        add("negative X", "G0 X-27. Z1.|G1 Z-10.|G0 X-32.|Z1.", "turning 1.5");
        add("towards the tailstock", "G0 X32. Z-20.|G1 X24.|G0 X32.|T0202|Z-19.|X29.|G1 Z1.|G0 X32.|Z-20.",
            "grooving 3, turning 0.5");
        add("a face from the centre", "G0 X0 Z1.|G1 Z-0.3|X32.|G0 Z1.", "facing 0.3");
        add("a shoulder", "G90 G0 X32. Z1.|G90 X26. Z-9.8|G0 X25.8|G1 Z-10.|X32.",
            "turning 2, turning 0.1, facing 0.2");
        add("down a shoulder and out",
            "G0 X32. Z1.|G72 W4. R0.5|G72 P1 Q2 U0.6 W0.1|N1 G0 Z-12.|G1 X20.|N2 Z1.|G0 Z1.|G70 P1 Q2",
            "facing 2.9, facing 4, facing 4, facing 1, facing 0.1, turning 0.3");
        add("a groove", "G0 X32. Z-20.|G1 X24.|G0 X32.|Z-21.|G1 X24.|G0 X32.", "grooving 3, grooving 1");
        add("a groove near the front", "G0 X32. Z-5.|G1 X24.|G0 X32.", "grooving 3");
        add("parting off", "G0 X32. Z-57.|G1 X0|G0 X32.|Z-9.|X0", "grooving 3");
        add("a drilled and bored hole",
            "T0101|G0 X0 Z2.|G1 Z-30.|G0 Z2.|T0202|X14.|G1 Z-20.|G0 U-1.|Z2.|X17.|G1 Z-20.|G0 U-1.|Z2.",
            "drilling 5.5, boring 1.5, boring 1.5");
        add("a thread", "G0 X29. Z3.|G32 Z-10. F1.|G0 X32.", "threading 0.5");
    }

    void findsWhatTheToolMeets()
    {
        QFETCH(QByteArray, moves);
        QFETCH(QString, expected);
        const Machining machining = machineText(moves);
        QCOMPARE(cutsOf(machining), expected);
        QVERIFY(machining.rapidsInMaterial.empty());
    }

    void aFinishDownAShoulderAndItsFilletTakesOnlyTheAllowance()
    {
        const Machining machining = machineText(
            "G0 X20.6 Z1.|G1 Z-11.1|G2 X22.2 Z-11.9 R0.8|G1 X32.|G0 Z-12.|G1 X22.|G3 X20. Z-11. R1.|G1 Z1.");
        VERIFY_CLOSE(machining.cuts.back().depth, 0.3 * mm, 1e-3);
        for (const MachinedCut& cut : machining.cuts) {
            QVERIFY2(machining.path.moves[cut.move].line < 7 || cut.depth < 0.301 * mm, qPrintable(cutsOf(machining)));
        }
    }

    /// An uncompensated nose leaves r (√2 − 1) on a taper of 45°.
    void theNoseLeavesItsStockOnATaper()
    {
        Project project = barJob();
        project.tool = {95 * degree, 0.8 * mm};
        const QByteArray taper = "G0 X18. Z1.|G1 X32. Z-6.|G0 Z1.|";
        const Machining machining = machineText(taper + "G42 " + taper, project);
        QCOMPARE(machining.cuts.size(), std::size_t{2});
        VERIFY_CLOSE(machining.cuts[1].depth, 0.8 * mm * (std::sqrt(2) - 1), 1e-3);
        QVERIFY(!machining.cuts[0].isFinishing && machining.cuts[1].isFinishing);
    }

    void aListedToolHasItsOwnWidthAndHand()
    {
        Project project = barJob();
        project.tools = {{.number = 4, .kind = ToolKind::Grooving, .hand = Hand::Left, .width = 5 * mm}};
        const Machining machining = machineText("T0404|G0 X32. Z-2.|G1 X20.|G0 X32.", project);
        QCOMPARE(cutsOf(machining), "grooving 5");
        const Stock stock = machining.chuckings.at(0).stockBefore(9);
        QVERIFY(stock.holds({-1 * mm, 14 * mm}) && !stock.holds({-6.9 * mm, 14 * mm}));
    }

    void reportsARapidThroughMaterial()
    {
        const Machining machining = machineText("G0 X26. Z1.|G1 Z-10.|G0 X34.|Z1.|X29.|Z-30.");
        QCOMPARE(machining.rapidsInMaterial.size(), std::size_t{1});
        QCOMPARE(machining.path.moves[machining.rapidsInMaterial.front()].line, 7);
    }

    void guessesTheBlankFromTheFirstPasses()
    {
        const Blank blank = machine(readText(twoPasses).path, petrakov()).chuckings.at(0).blank;
        QVERIFY(blank == (Blank{0.03, 0.045, 0, 0}));
    }

    void aPartThatIsTurnedRoundStartsAnew()
    {
        const QByteArray side = "G0 X26. Z1.|G1 Z-10.|G0 X34.|Z1.|";
        QCOMPARE(cutsOf(machineText(side + "M0|" + side)), "turning 2, turning 2");
        QCOMPARE(cutsOf(machineText(side + "G55|" + side)), "turning 2, turning 2");
        QCOMPARE(cutsOf(machineText(side + "M0|G0 X25.|G1 Z-10.|G0 X34.")), "turning 2, turning 0.5");
        QCOMPARE(cutsOf(machineText(side + "M0 (FLIP PART)|G0 X25.|G1 Z-10.|G0 X34.")), "turning 2, turning 2.5");
        const QByteArray face = "G0 X32. Z-0.5|G1 X0|G0 Z1.|";
        QCOMPARE(cutsOf(machineText(face + side + "M0|" + face + "G0 X25.|G1 Z-10.|G0 X34.")),
                 "facing 0.5, turning 2, facing 0.5, turning 2.5");
        QCOMPARE(cutsOf(machineText(side + "T0404|G0 Z-20.|G1 X0|G0 X34.|T0101|" + side)),
                 "turning 2, grooving 3, turning 2");
    }
};

STILLCUT_TEST(MachiningTest)
#include "machining_test.moc"
