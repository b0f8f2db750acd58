#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

ImportAnswers voltAnswers()
{
    return {{"quantity", "acceleration"}, {"sensitivity", "10"}, {"force-sensitivity", "2.25"}};
}

/// The text with each of its lines rewritten, given its number from zero.
QByteArray eachLine(const QByteArray& text, const std::function<QByteArray(int, QByteArrayList)>& rewrite)
{
    QByteArray result;
    int number = 0;
    for (const QByteArray& line : text.chopped(1).split('\n')) {
        result += rewrite(number++, line.split(',')) + '\n';
    }
    return result;
}

QByteArray uffFunction(const QByteArray& above, const QByteArray& below, const Columns& columns, int type = 12)
{
    const auto axis = [](int kind, const QByteArray& unit) {
        return QString::asprintf("%10d    0    0    0 NONE                 %s\n", kind, unit.constData()).toLatin1();
    };
    QByteArray text = "    -1\n    58\nTip\nNONE\nNONE\nNONE\nNONE\n    4\n" +
                      QString::asprintf("%10d%10zu%10d  5.0  5.0  0.0\n", 5, columns[0].size(), 1).toLatin1() +
                      axis(18, "Hz") + axis(type, above) + axis(13, below) + axis(0, "NONE");
    for (std::size_t i = 0; i < columns[0].size(); ++i) {
        text += QString::asprintf("%13.5E%13.5E\n", columns[1][i], columns[2][i]).toLatin1();
    }
    return text;
}

QByteArray labviewFile(const QByteArray& tags, const QByteArray& rows)
{
    return "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\nChannels\t2\nY_Unit_Label\tN\tg\n" + tags +
           "***End_of_Header***\nX_Value\tHammer\tTip\tComment\n" + rows;
}

void addFile(const char* name, const QByteArray& text, const ImportAnswers& answers = {})
{
    QTest::newRow(name) << text << answers;
}

void addResponseLayouts()
{
    const Columns microns = responseColumns(1e6);
    const QByteArray rows = rowsOf(microns);
    const QByteArray labels = "Hz,Re (um/N),Im (um/N)\n";
    addFile("header block, index and footer",
            "Time Format:,HH:mm:ss\nX-Axis unit:,Hz\nAmplitudeUnit:,µm/N\nLines,400\n400,5\n" +
                eachLine(rows,
                         [](int i, const QByteArrayList& cells) {
                             return QByteArray::number(i + 1) + ',' + cells.join(',');
                         }) +
                "Max,800,0.83\nTagsEnd:\n");
    addFile("units of response and reference",
            "Response unit: g\nReference unit: daN\n" + rowsOf(responseColumns(10 / gravity, 2)));
    addFile("settings of three words",
            "X axis unit\tHz\nPoint id\ttip X\nHz\tum/N\t\nLinear\tReal\tImag\n" + rowsOf(microns, '\t'));
    addFile("values in the title", "Bar of 20 N/um, bandwidth 2 kHz\n" + rowsOf(responseColumns()));
    addFile("complex cells", "Hz;H (um/N)\n" + eachLine(rows, [](int, const QByteArrayList& c) {
                                 return c[0] + ";(" + c[1] + c[2] + "j)";
                             }));
    addFile("complex cells with blanks", "Unit: um/N\n" + eachLine(rows, [](int, const QByteArrayList& c) {
                                             return c[0] + "  " + c[1] + " - " + c[2].mid(1) + 'i';
                                         }));
    addFile("units in the cells", eachLine(rows, [](int, const QByteArrayList& c) {
                const double hertz = c[0].toDouble();
                return (hertz < 1000 ? c[0] + " Hz" : QByteArray::number(hertz / 1000) + "kHz") + ';' + c[1] +
                       " um/N;" + c[2] + " µm/N";
            }));
    addFile("thousands", "Hz;um/N;um/N\n" + eachLine(rows, [](int, QByteArrayList c) {
                             return (c[0].size() > 3 ? c[0].insert(1, '.') : c[0]) + ';' +
                                    QByteArray(c[1] + ';' + c[2]).replace('.', ',');
                         }));
    addFile("thousands in the axis alone", labels + eachLine(rows, [](int, QByteArrayList c) {
                                               c[0] = c[0].size() > 3 ? c[0].insert(1, '.') : c[0];
                                               return c.join(',');
                                           }));
    addFile("an empty column and remarks",
            "Hz,,Im (um/N),Re (um/N),Note\n" + eachLine(rows, [](int i, const QByteArrayList& c) {
                return c[0] + ",," + c[2] + ',' + c[1] + (i == 7 ? ",3" : (i == 160 ? ",peak" : ","));
            }));
    addFile("falling frequencies",
            labels + eachLine(rows, [&](int i, const QByteArrayList&) { return rows.split('\n').at(399 - i); }));
    addFile("two sides", labels + rows + rowsOf(times(times(microns, 0, -1), 2, -1)));
    addFile("second block", labels + rowsOf(responseColumns(3e6)) + labels + rows, {{"record", "2"}});
    addFile("roles and unit by answer", rowsOf({microns[2], microns[0], microns[0], microns[1]}),
            {{"columns", "imaginary,ignore,frequency,real"}, {"unit", "um/N"}});
    addFile("a curve in volts", "Hz,V/V,V/V\n" + rowsOf(responseColumns(10 / 2.25 / gravity, 2)), voltAnswers());
    addFile("UFF without its end", uffFunction("mg pk", "N", responseColumns(1e3 / gravity, 2)));
    addFile("UFF in volts", uffFunction("mV", "N", responseColumns(10 / gravity, 2)), {{"sensitivity", "10"}});
}

void addTapLayouts()
{
    const Columns tap = tapColumns();
    const Columns volts = times(times(tap, 1, 2.25e-3), 2, 0.01);
    const QByteArray rows = rowsOf(tap);
    addFile("a row of units among settings",
            "Channel,A,B\nUnit,N,g\nRange,500,50\nWindow,Force,Exponential\nTime,1,2\n" + rows);
    addFile("a rate in words", "fs = 25.6 kHz\nN,g\n" + rowsOf({tap[1], tap[2]}));
    addFile("rounded times and a rate", "Sample interval,39.0625 us\ns,N,g\n" + rowsOf(changed(tap, 0, [](double t) {
                                            return std::round(1e3 * t) / 1e3;
                                        })));
    addFile("sample numbers and an increment",
            "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,0,3.90625e-05,\n" +
                rowsOf(changed({volts[0], volts[2], volts[1]}, 0, [](double t) { return std::round(t * tapRate); })),
            voltAnswers());
    addFile(
        "settings beside the rows",
        eachLine(rowsOf(volts),
                 [](int i, const QByteArrayList& c) {
                     return QByteArrayList{"Record Length,1536", "Vertical Units,V"}.value(i, ",") + ",," + c.join(',');
                 }),
        voltAnswers());
    // The second blow is so much weaker that it would pass for a bounce, and each block has its own offset.
    const Columns weaker = changed(tapColumns(40), 2, [](double g) { return g + 3; });
    addFile("hits in blocks", "s,N,g\n" + rows + "\nHit 2\ns,N,g\n" + rowsOf(weaker));
    const QByteArray later = rowsOf(changed(weaker, 0, [](double t) { return t + 2.5; }), '\t');
    addFile("LabVIEW with gaps and tags",
            labviewFile("UUT_Name\tBar\n", rowsOf(tap, '\t') + "Test_Series\t2\n" + later));
    addFile("LabVIEW in milliseconds", labviewFile("X_Unit_Label\tmsec\tmsec\n", rowsOf(times(tap, 0, 1e3), '\t')));
}

} // namespace

class LayoutsTest : public QObject {
    Q_OBJECT

private slots:
    void aUnitMayFollowAChineseWordWithoutASpace()
    {
        // In GBK, these are a title and the headings 频率Hz, 实部mm/N and 虚部mm/N.
        const QByteArray header = QByteArray::fromHex("b3b5b5b6b5c4c6b5c2cacfecd3a6b2e2c1bf") +
                                  "\n\xC6\xB5\xC2\xCAHz,\xCA\xB5\xB2\xBFmm/N,\xD0\xE9\xB2\xBFmm/N\n";
        QCOMPARE(faultOf(imported(header + rowsOf(responseColumns(1e3)))), "");
    }

    void eachLayoutGivesTheTool_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<ImportAnswers>("answers");
        addResponseLayouts();
        addTapLayouts();
    }

    void eachLayoutGivesTheTool()
    {
        QFETCH(QByteArray, text);
        QFETCH(ImportAnswers, answers);
        const Import result = imported(text, answers);
        QCOMPARE(faultOf(result), "");
        QCOMPARE(result.warnings.filter(QRegularExpression("^(?!There is only one hit)")), QStringList());
        QCOMPARE(unusedAnswers(result, answers), QStringList());
    }

    void aQuestionNamesItsPlaceAndTheFlagThatSettlesIt_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("flag");
        QTest::addColumn<QString>("answer");
        const auto row = [](const QByteArray& text, const char* place, const char* flag, const char* answer) {
            QTest::addRow("%s: %s", flag, place) << text << QString(place) << QString(flag) << QString(answer);
        };
        const QByteArray tenfold = rowsOf(responseColumns(10));
        const Columns tap = tapColumns();
        row("Hz,Re (m/dyne),Im (m/dyne)\n" + tenfold, "line 1, column 2", "force-unit", "daN");
        row("Hz,Re (dm/N),Im (dm/N)\n" + tenfold, "\"dm/N\" is not", "unit", "0.1 m");
        row("Freq,Real,Imag\n,EU,EU\n" + tenfold, "line 2, column 2", "unit", "m/daN");
        row("Unit: m/daN\nHz,Re (m/N),Im (m/N)\n" + tenfold, "by line 1", "force-unit", "daN");
        row("Hz,Accelerance re (m/N),Imag\n" + rowsOf(responseColumns()), "means acceleration", "quantity",
            "displacement");
        row("omega,Re,Im\n" + rowsOf(times(responseColumns(), 0, twoPi)), "omega", "x-unit", "rad/s");
        row("Freq,Re,Im\n" + rowsOf(times(responseColumns(), 0, 1e-3)), "too low", "x-unit", "kHz");
        row(rowsOf(responseColumns(1, 2)), "no tool or workpiece", "quantity", "acceleration");
        row(rowsOf(responseColumns(1e3)), "no lathe tool", "unit", "mm");
        row("Time,Force (N),accel_counts\n" + rowsOf(tap), "line 1, column 3", "unit", "g");
        row("Time,N,g\n" + rowsOf(times(tap, 0, 1e3)), "too long", "x-unit", "ms");
        row("Time,N,g\n" + rowsOf(changed(tap, 0, [](double t) { return std::round(t * tapRate); })), "numbers its",
            "rate", "25600");
        row("s,N,g\n" + rowsOf(changed(tap, 0, [](double t) { return std::round(1e3 * t) / 1e3; })), "near 25,600",
            "rate", "25600");
        row("Sample rate: 51200\ns,N,g\n" + rowsOf(tap), "by the times", "rate", "25600");
        row(labviewFile("X_Columns\tNo\nDelta_X\t0.000039\t0.000039\n", rowsOf(tap, '\t')), "rounds its", "rate",
            "25600");
        row("    -1\n   164\n 1 SI\n 1.0 1.0 1.0\n    -1\n" + uffFunction("gee", "N", responseColumns(1 / gravity, 2)),
            "line 16", "unit", "g");
        row(uffFunction("g", "N", responseColumns(1 / gravity, 2), 8), "data type 8", "quantity", "acceleration");
    }

    void aQuestionNamesItsPlaceAndTheFlagThatSettlesIt()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, place);
        QFETCH(QString, flag);
        QFETCH(QString, answer);
        const Import open = imported(text);
        VERIFY_CONTAINS(open.problem.simplified().replace("25600", "25,600"), place);
        QCOMPARE(open.problemFlag, flag);
        QCOMPARE(faultOf(imported(text, {{flag, answer}})), "");
    }

    void aFewMissingValuesAreNamed()
    {
        for (const QByteArray mark : {"NaN", "", "#N/A", "1.#QNAN", "9.91E37"}) {
            const auto spoilt = [&](const Columns& columns, int first, int last, int cell) {
                return eachLine(rowsOf(columns), [&](int i, QByteArrayList cells) {
                    cells[cell] = i >= first && i <= last ? mark : cells[cell];
                    return cells.join(',');
                });
            };
            for (const QByteArray& text : {QByteArray("Hz,Re,Im\n" + spoilt(responseColumns(), 150, 151, 1)),
                                           QByteArray("s,N,g\n" + spoilt(tapColumns(), 150, 151, 2))}) {
                QCOMPARE(faultOf(imported(text)), "");
                VERIFY_CONTAINS(imported(text).warnings.join(' '), "2, the first at line 152");
            }
            VERIFY_CONTAINS(imported(spoilt(responseColumns(), 150, 170, 2)).problem, "line 151: 21 values in a row");
            VERIFY_CONTAINS(imported("s,N,g\n" + spoilt(tapColumns(), 133, 133, 1)).problem,
                            "line 135: A sample of the hammer");
        }
    }

    void aLostRowKeepsTheTimeOfTheRest()
    {
        const Import result =
            imported("s,N,g\n" + eachLine(rowsOf(tapColumns()), [](int i, const QByteArrayList& cells) {
                         return i == 150 || i == 151 ? QByteArray() : cells.join(',');
                     }));
        QCOMPARE(faultOf(result), "");
        VERIFY_CONTAINS(result.warnings.join(' '), "filled in");
    }
};

STILLCUT_TEST(LayoutsTest)
#include "layouts_test.moc"
