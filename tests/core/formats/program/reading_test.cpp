// The expected moves are worked out by hand from the controls' manuals.

#include "tests/support/checks.h"
#include "tests/support/lathe_programs.h"

#include <QStringEncoder>

using namespace stillcut;
using namespace stillcut::testing;

class ReadingTest : public QObject {
    Q_OBJECT

    static void addRow(const char* name, const QByteArray& text, const QString& expected)
    {
        QTest::newRow(name) << QByteArray(text).replace('|', '\n') << expected;
    }
    static void addColumns()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
    }

private slots:
    void followsThePath_data()
    {
        addColumns();
        const QByteArray fanuc = "G21 G99|G97 S500 M3|G0 X40. Z2. F.2|";
        addRow("increments", fanuc + "G1 U-4. W-2.|z-5", "F36,0 F36,-5");
        addRow("inch", "G20 G99|G0 X1. Z0|G1 Z-.5 F.01", "F25.4,-12.7");
        addRow("inferred inch", "G0 X1. Z0|G1 Z-.5 F.01", "F25.4,-12.7");
        addRow("least steps", "G21 G99|G0 X30000 Z2000|G1 Z-1500 F.2", "F30,-1.5");
        addRow("corner words", fanuc + "G1 X20.|Z-10. R2.|X30. C1.|Z-20.",
               "F20,2 F20,-8 A24,-10 F28,-10 F30,-11 F30,-20");
        addRow("an angle", fanuc + "G1 X50. ,A135.", "F50,-3");
        addRow("two angles", fanuc + "G1 A180.|X60. Z-20. A135.", "F40,-10 F60,-20");
        addRow("G90 with a taper", fanuc + "G90 X30. Z-10. R-1.|X28.",
               "R28,2 F30,-10 F40,-10 R40,2 R26,2 F28,-10 F40,-10 R40,2");
        addRow("G94", fanuc + "G94 X10. Z-1.", "R40,-1 F10,-1 F10,2 R40,2");
        addRow("G92", fanuc + "G92 X38. Z-9. F1.5", "R38,2 T38,-9 R40,-9 R40,2");
        const QByteArray profile = "N1 G0 X30.|G1 Z-10.|N2 X40. Z-15.|";
        const QString roughed =
            "R36,2 F36,-13 R37,-12.5 R37,2 R32,2 F32,-11 R33,-10.5 R33,2 R30,2 F30,-10 F40,-15 R40,2";
        addRow("G71 in two blocks", fanuc + "G71 U2. R.5|G71 P1 Q2|" + profile, roughed);
        addRow("G71 in one block", fanuc + "G71 P1 Q2 D2000|" + profile, roughed);
        addRow("G71 in the least steps",
               fanuc + "G71 U2000 R500|G71 P1 Q2 U400 W0|N1 G0 X29.6|G1 Z-10.|N2 X39.6 Z-15.|",
               "R40.4,2 R36.4,2 F36.4,-13.2 R37.4,-12.7 R37.4,2 R32.4,2 F32.4,-11.2 R33.4,-10.7 R33.4,2 R30,2 F30,-10 "
               "F40,-15 R40,2");
        addRow("a local call", fanuc + "M98 Q50|M98 H50|M30|N50 G1 W-1.|M99", "F40,1 F40,0");
        addRow("a fine metric feed", "G0 X25. Z0|G1 Z-5. F.02", "F25,-5");
        addRow("C before turning", "G21 G99|G0 C0|G96 S100 M3|G0 X25. Z0|G1 Z-5. F.2", "F25,-5");
        addRow("system C", "G71 G95|G0 X40. Z2. F.2|G73 U2. R.5|G73 P1 Q2|" + profile, roughed);
        addRow("G70 and a repeated number", "N1 " + fanuc + "G70 P1 Q2|M30|" + profile, "R30,2 F30,-10 F40,-15 R40,2");
        addRow("G72", fanuc + "G72 W3. R.5|G72 P1 Q2|N1 G0 Z-2.|G1 X20.|N2 Z2.",
               "R40,-1 F20,-1 R21,-0.5 R40,-0.5 R40,-2 F20,-2 F20,2 R40,2");
        addRow("G73", fanuc + "G73 U1. W0 R2|G73 P1 Q2|" + profile,
               "R42,2 R32,2 F32,-10 F42,-15 R40,2 R30,2 F30,-10 F40,-15 R40,2");
        addRow("G74", fanuc + "G0 X0|G74 R1.|G74 Z-6. Q5000", "R0,2 D0,-3 R0,-2 D0,-6 R0,2");
        addRow("G75", fanuc + "G75 R.5|G75 X34. W-2. P2000 Q2000",
               "P36,2 R37,2 P34,2 R40,2 R40,0 P36,0 R37,0 P34,0 R40,0 R40,2");
        addRow("G76", fanuc + "G76 X36. Z-8. K1. D.8 F2.", "R36.4,2 T36.4,-8 R40,-8 R40,2 R36,2 T36,-8 R40,-8 R40,2");
        addRow("system B", "G21 G95|G92 S900|G0 X40. Z2.|G91 G1 X-2. Z-1. F.2|G90 G77 X30. Z-5.",
               "F38,1 R30,1 F30,-5 F38,-5 R38,1");
        addRow("arithmetic", fanuc + "#1=2+3*4|#2=FUP[-1.2]+ATAN[1]/[1]|#[#1+86]=#1 MOD 4|G1 X#2 Z-[#100*SIN[30]] U#7",
               "F43,-1");
        addRow("loops",
               fanuc + "#1=0|WHILE[#1 LT 2]DO1|G1 W-1.|#1=#1+1|END1|IF[#1 EQ 2]GOTO7|X1.|N7 IF[#3 EQ #0]THEN #1=9|X#1",
               "F40,1 F40,0 F9,0");
        addRow("calls",
               fanuc + "M98 P20009|G65 P8 A3. X5.|M97 P50|M30|N50 G1 X1.|M99|O9|G1 W-1.|M99|O8|G1 X#24 Z#1|M99",
               "F40,1 F40,0 F5,3 F1,3");
        addRow("a shifted zero", fanuc + "G50 W1.|G1 Z0|G52 Z-3.|G1 Z0", "F40,-1 F40,-4");

        const QByteArray siemens = "G18 G710 DIAMON|G95 S500 M3 F.2|G0 X40 Z2|";
        addRow("Siemens words", siemens + "R1=3|G1X=IC(-2*R1) Z=AC(0) ; note (open|G91 Z-1 CHR=.5|G90 X40|DIAMOF|X21",
               "F34,0 F34,-0.5 F35,-1 F40,-1 F42,-1");
        addRow("Siemens arcs", siemens + "G2 X50 Z-3 CR=5|G3 X60 Z-8 I=AC(50) K=AC(-8)|TRANS Z-2|G1 Z-8",
               "A50,-3 A60,-8 F60,-10");
        addRow("Siemens flow",
               siemens + "DEF INT CN|FOR CN=1 TO 2|IF CN==1|G1 Z=-CN|ELSE|X30|ENDIF|ENDFOR|AA: R1=0|BB: "
                         "R1=R1+1|Z=IC(-1)|IF R1<2 GOTOB BB|STEP(4)|M30|PROC STEP(REAL DX)|X=IC(DX)|RET",
               "F40,-1 F30,-1 F30,-2 F30,-3 F34,-3");
        addRow("CYCLE95", siemens + "CYCLE95(\"AA:BB\",2,0,0,0,.3,.1,.1,1,,,1)|M30|AA: G1 X34 Z0|Z-9|BB: X40",
               "R40,1 R37,1 F37,-9 R39,-8 R39,1 R34,1 F34,0 F34,-9 F40,-9 R42,-9 R42,1");
        addRow("CYCLE95 in a bore", siemens + "CYCLE95(\"AA:BB\",2,0,0,0,.3,.1,.1,7,,,1)|M30|AA: G1 X20 Z-9|X26|BB: Z0",
               "R26,1 F26,0 F26,-9 F20,-9 R18,-9 R18,1");

        const QByteArray linuxCnc = "G18 G21 G8 G95 F.2 S500 M3|G0 X20 Z2|";
        addRow("O words",
               linuxCnc + "o<cut> sub|G1 Z#1|o<cut> endsub|#<n>=0|o1 do|#<n>=[#<n>+1]|o2 if [#<n> eq 1]|o<cut> call "
                          "[-1]|o2 elseif [#<n> eq 2]|o1 continue|o2 else|G1 X[2**3]|o2 endif|o1 while [#<n> lt 3]",
               "F40,-1 F16,-1");
        addRow("G7 and G92", linuxCnc + "G7 G92 Z0|G1 X30 Z-1|G92.1|Z-1", "F30,1 F30,-1");
    }

    void followsThePath()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(traceOf(readText(text)), expected);
    }

    /// In diameter mode I is still a radius, and G2 is clockwise with Z to the right and X upwards.
    void arcsStayOnTheirCircle()
    {
        for (const char* arc : {"G2 X50. Z-5. I5. K0", "G2 X50. Z-5. R5."}) {
            for (const Move& move : readText(QByteArray("G21 G99\nG0 X40. Z0 F.1\n") + arc).path.moves) {
                QVERIFY(std::abs((move.from.towards(move.to, 0.5) - Point{0, 25 * mm}).length() - 5 * mm) < 2.1e-6);
                QVERIFY(move.to.z < 0 && move.to.x <= 25 * mm);
            }
        }
    }

    void tellsTheDialect_data()
    {
        addColumns();
        addRow("Fanuc", "T0101|G50 S900|G0 X9. Z1.|G1 Z0 F.1", "0");
        addRow("Haas", "O01234|G20 G99|G0 X1. Z1.|G1 Z0 F.01", "1");
        addRow("Siemens", "T1 D1|G71 G95|G0 X9 Z1|G1 Z0 F.1", "2");
        addRow("Siemens with a comment", "; G7 (start|LIMS=900|G0 X9 Z1|G1 Z0 F.1", "2");
        addRow("LinuxCNC", "G7|G0 X9 Z1|G1 Z0 F50", "3");
        addRow("words in comments", "(LIMS=5 G7)|G0 X9. Z1.|G1 Z0 F.1", "0");
    }

    void tellsTheDialect()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(static_cast<int>(readText(text).dialect), expected.toInt());
    }

    void knowsTheSpeed_data()
    {
        addColumns();
        const QByteArray cut = "|G0 X20. Z1.|G1 Z0 F.1";
        addRow("surface speed", "G21|G96 S100 M3" + cut, "1592");
        addRow("its cap", "G21|G50 S900|G96 S100 M3" + cut, "900");
        addRow("feet", "G20|G96 S1000 M3" + cut, "191");
        addRow("G97 keeps the speed", "G21|G0 X100. Z1.|G96 S100|G97" + cut, "318");
        addRow("Fanuc's cap spares G97", "G21|G50 S900|G97 S1200" + cut, "1200");
        addRow("Haas's does not", "O01234|G21|G50 S900|G97 S1200" + cut, "900");
        addRow("a driven tool's speed", "G21|G97 S700 M3|T0101|G97 S3000 M103|T0202|G97 S2000 M3 P12|T0303" + cut,
               "700");
        addRow("a dwell names no spindle", "G21|G4 P2 S700 M3" + cut, "700");
        addRow("LIMS with an index", "G710|LIMS[1]=900|G96 S100" + cut, "900");
        addRow("LIMS stays", "G710|LIMS=900|G96 S100|G97 S1200" + cut, "900");
        addRow("a Siemens dwell", "G710|G95 S700|G4 S3" + cut, "700");
        addRow("LinuxCNC's D", "G21 G7 G95|G96 D1000 S100" + cut, "1000");
        addRow("G92 shifts the axis too", "G21 G7 G95|G0 X40 Z1|G92 X20|G96 D3000 S100" + cut, "1592");
        addRow("S in a roughing profile", "G21|G97 S700|G0 X30. Z1.|G71 P1 Q2 D9. F.2|N1 G0 X20. S2000|N2 G1 Z-5.",
               "700");
        addRow("and in its finish", "G21|G97 S700|G0 X30. Z1.|G70 P1 Q2 F.2|M30|N1 G0 X20. S2000|N2 G1 Z-5.", "2000");
    }

    void knowsTheSpeed()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        const std::vector<Move> moves = readText(text).path.moves;
        const Move& fed = *std::find_if(moves.begin(), moves.end(), [](const Move& move) { return !move.isRapid(); });
        QCOMPARE(std::round(fed.spindle.rpmAt(fed.to.x, 6000)), expected.toDouble());
    }

    void refusesWithLineAndCause_data()
    {
        addColumns();
        const QByteArray start = "G21 G99|G0 X40. Z2.|";
        addRow("an unknown code", start + "G68|G1 Z0 F.1", "Line 3, \"G68\": G68 is not understood");
        addRow("an unknown word", start + "G1 Z0 J3. F.1", "J3. is not understood");
        addRow("a rotation", "G710|ROT Y10|G1 X1", "Line 2");
        addRow("a value of the machine", start + "G1 X#510", "does not set #510");
        addRow("an offset", start + "#2001=1.", "variable of the control");
        addRow("a loop without end", start + "N1 G1 W-.1 F.1|W.1|GOTO1", "loop without end");
        addRow("a call of itself", "O1|" + start + "M98 P1", "nested more than 16");
        addRow("deep brackets", start + "#1=" + QByteArray(99, '['), "nested at most 32");
        addRow("a division by zero", start + "#1=1/0", "no value");
        addRow("a missing block", start + "G71 P1 Q2 D1.|N1 G0 X9.", "no block N2");
        addRow("a profile that turns back", start + "G71 P1 Q2 D1.|N1 G0 X9.|G1 Z-9.|N2 Z-5. X40.",
               "turns back along Z");
        addRow("too many passes", start + "G71 U.001|G71 P1 Q2|N1 G0 X9.|N2 G1 Z-9.", "more than 5,000 passes");
        addRow("an open arc", start + "G2 X50. Z-9. I5.", "does not lie on its circle");
        addRow("a corner too large", start + "G1 Z0 R5. F.1|X50.", "too large");
        addRow("two blocks on a line", start + "G1 Z0 F.1; X50.;", "follows the semicolon");
        addRow("a hidden speed", start + "G0 X9.; S900 (SLOW);", "follows the semicolon");
        addRow("a restored state", "G7|M70|S5|M72", "M72 is not understood");
        addRow("codes of two systems", "G50 S900|G91 G28 X0|G0 X9. Z1.|G90 X8. Z-5. F.1", "G91 is not understood");
        addRow("a mill", "G17 G90|G0 X0 Y5.|G1 Z-1. F100", "Line 2, \"G0 X0 Y5.\": The program mills");
        addRow("Okuma", "G0 X9 Z1|CALL OSUB", "Okuma");
        addRow("prose", "Dear colleague,|see below.", "Line 1");
        addRow("no feed", start, "no feed move");
        addRow("nothing", "", "empty");
        addRow("not text", QByteArray(200, '\x01'), "not text");
        addRow("a long line", QByteArray(5000, ' '), "Line 1 is longer");
    }

    void refusesWithLineAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QLocale::setDefault(QLocale(QLocale::English));
        VERIFY_CONTAINS(errorOf([&] { return readText(text); }), expected);
    }

    void aLongToolWordEndsInItsOffset()
    {
        for (const auto& [word, tool] : {std::pair("T101", 1), {"T1212", 12}, {"T05005", 5}, {"T10010", 10}}) {
            const QByteArray text = "G21 G99\n" + QByteArray(word) + "\nG0 X9. Z1.\nG1 Z0 F.1\n";
            QCOMPARE(readText(text).path.moves.back().tool, tool);
        }
    }

    void aSiemensFixedSpeedFeedsPerRevolution()
    {
        QVERIFY(readText("G710 DIAMON G94 S500 M3\nG0 X9 Z1\nG1 Z0 F.1\n").path.moves.back().isPerMinute);
        QVERIFY(!readText("G710 DIAMON G94\nG97 S500 M3\nG0 X9 Z1\nG1 Z0 F.1\n").path.moves.back().isPerMinute);
    }

    void aDoubledCarriageReturnEndsOneLine()
    {
        QCOMPARE(readText(QByteArray(twoPasses).replace('\n', "\r\r\n")).path.moves.back().line,
                 readText(twoPasses).path.moves.back().line);
    }

    void listsWhatItCannotFollow()
    {
        const Program program = readText(
            "G21 G99 G97 S500 M3\nG1 X9. Z0 F.1\nM98 P77\nT0202\nG0 C0\nG112\nG1 X5. C3.\nT0303\nG0 X9. Z1.\nG1 Z0\n");
        QCOMPARE(program.unread.size(), std::size_t{3});
        QVERIFY(program.unread[0].cause == Unread::UnknownStart && program.unread[1].name == "O77");
        QVERIFY(program.unread[2].cause == Unread::Milling);
        QCOMPARE(std::pair(program.unread[2].line, program.unread[2].lastLine), std::pair(5, 7));
        QCOMPARE(traceOf(program), "F9,0");
        QCOMPARE(program.path.moves.back().spindle.word, 0.0);
    }

    void theUserOverrulesWhatIsInferred()
    {
        const QByteArray text = "G0 X30 Z2\nG1 Z-10 F.2\n";
        QCOMPARE(traceOf(readText(text)), "F30,-10");
        QCOMPARE(traceOf(readText(text, {.units = UnitSystem::Inch})), "F762,-254");
        QCOMPARE(traceOf(readText(text, {.units = UnitSystem::Metric, .wholeNumbers = WholeNumbers::Steps})),
                 "F0.03,-0.01");
        QCOMPARE(traceOf(readText(text, {.dialect = Dialect::LinuxCnc})), "F60,-10");
    }

    void readsEveryEncodingAlike()
    {
        const QString expected = traceOf(readText(twoPasses));
        QStringEncoder wide(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& bytes :
             {QByteArray(twoPasses).replace('\n', '\r'), "\xEF\xBB\xBF" + twoPasses.toLower(),
              QByteArray(twoPasses).replace(' ', "\xC2\xA0").replace("FIRST", "\xD8 25"),
              QByteArray(twoPasses).replace('\n', ";\r\n"), QByteArray(wide(QString(twoPasses)))}) {
            QCOMPARE(traceOf(readText(bytes)), expected);
        }
    }
};

STILLCUT_TEST(ReadingTest)
#include "reading_test.moc"
