#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/receptance_file.h"
#include "tests/support/checks.h"

#include <QDataStream>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

QByteArray uffHeader(const QByteArray& dataset, int type, int points, bool even, const QByteArray& unit = "NONE")
{
    return "    -1\n    " + dataset + "\nBar\n    -1\nNONE\nNONE\nNONE\n" +
           "    4         0    0         0 NONE               1   1 NONE               1   1\n" +
           QString::asprintf("%10d%10d%10d  1.00000E+02  5.00000E+01  0.00000E+00\n", type, points, even ? 1 : 0)
               .toLatin1() +
           "        18    0    0    0 NONE                 NONE\n         8    1    0    0 NONE                 " +
           unit +
           "\n        13    0    1    0 NONE                 NONE\n         0    0    0    0 NONE                 "
           "NONE\n";
}

/// Five points n − n/4·i at 100, 150, … Hz. Byte order 0 is text.
QByteArray uffFile(int type, bool even, int byteOrder, const QByteArray& lineEnd)
{
    QByteArray text;
    QByteArray binary;
    QDataStream stream(&binary, QIODevice::WriteOnly);
    stream.setByteOrder(byteOrder == 2 ? QDataStream::BigEndian : QDataStream::LittleEndian);
    const auto put = [&](double value, bool isDouble) {
        stream.setFloatingPointPrecision(isDouble ? QDataStream::DoublePrecision : QDataStream::SinglePrecision);
        stream << value;
        text += QString::asprintf(isDouble ? "%20.12E" : "%13.5E", value).toLatin1();
    };
    for (int n = 1; n <= 5; ++n) {
        if (!even) {
            put(50 + 50 * n, false);
        }
        put(n, type % 2 == 0 && type > 2);
        if (type >= 5) {
            put(-n / 4.0, type == 6);
        }
        text += n % 2 == 0 || n == 5 ? lineEnd : "";
    }
    const QByteArray dataset =
        byteOrder == 0
            ? "58"
            : QString::asprintf("58b%6d%6d%12d%12d", byteOrder, 2, 11, static_cast<int>(binary.size())).toLatin1();
    return uffHeader(dataset, type, 5, even).replace("\n", lineEnd) +
           (byteOrder == 0 ? text : binary + (even ? lineEnd : "")) + "    -1" + lineEnd;
}

QByteArray lvmSegment(const QByteArray& rows)
{
    return "\nChannels\t2\nSamples\t2\t2\nY_Unit_Label\tNewtons\tg\nX_Dimension\tTime\tTime\nX0\t0\t0\n"
           "Delta_X\t2,5E-4\t2,5E-4\n***End_of_Header***\nX_Value\tHammer\tSensor\tComment\n" +
           rows;
}

QByteArray lvmHeader(const QByteArray& xColumns)
{
    return "LabVIEW Measurement\t\nWriter_Version\t2\nX_Columns\t" + xColumns + "\n***End_of_Header***\n";
}

QString refusalOf(const QByteArray& bytes)
{
    return errorOf([&] { return parseMeasurement(bytes, "file"); });
}

} // namespace

class ReadersTest : public QObject {
    Q_OBJECT

private slots:
    void everyUffLayout_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("isComplex");
        for (const int type : {2, 4, 5, 6}) {
            for (int variant = 0; variant < 18; ++variant) {
                const QByteArray lineEnd = QByteArrayList{"\n", "\r\n", "\r"}.at(variant / 6);
                QTest::addRow("type %d, variant %d", type, variant)
                    << uffFile(type, variant % 2 == 0, variant / 2 % 3, lineEnd) << (type >= 5);
            }
        }
    }

    void everyUffLayout()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(bool, isComplex);
        const auto file = parseMeasurement(bytes + bytes, "file");
        QCOMPARE(file->records.size(), 2U);
        QCOMPARE(file->records[1].x, (std::vector<double>{100, 150, 200, 250, 300}));
        QCOMPARE(file->records[1].y[4], Complex(5, isComplex ? -1.25 : 0));
        VERIFY_CONTAINS(refusalOf(bytes.chopped(16)), "truncated");
    }

    void uffQuirks()
    {
        const QByteArray data = "1.000000E-0072.000000E-008-3.00000D-007-4.00000D-007 0.00000E+000\n 0.0 0.0\n    -1";
        const auto file = parseMeasurement(uffHeader("58", 5, 2, true, "\xB5m/N") + data, "file");
        QCOMPARE(file->records[0].y, (std::vector<Complex>{{1e-7, 2e-8}, {-3e-7, -4e-7}}));
        QCOMPARE(file->records[0].meaning.motion.unit->size, 1e-6);
        VERIFY_CONTAINS(refusalOf(uffHeader("58", 5, 1, true) + " 1.0 2.0 3.0 4.0\n    -1\n"),
                        "line 14: The record holds more");
        VERIFY_CONTAINS(refusalOf(uffHeader("58", 5, 1, true) + " 1.0 two\n    -1\n"), "line 14: Expected numbers");
        VERIFY_CONTAINS(refusalOf(uffHeader("58", 5, 900'000'000, true) + " 1.0 2.0\n    -1\n"), "but holds 1");
    }

    void uffUnitFactorsApply()
    {
        const QByteArray units = "    -1\n   164\n         7Inch\n  3.93700787401574814D+01  2.24808943099710489D-01  "
                                 "1.8D+00\n  4.5967D+02\n    -1\n";
        const ImportedResponse imported = importReceptance(
            parseMeasurement(units + uffHeader("58", 5, 2, true) + " 1E-4 -1E-5 1E-4 -2E-5\n    -1\n", "file"));
        VERIFY_CLOSE(imported.response.table->front().value.real(), 1e-4 * 0.0254 / 4.4482216152605, 1e-12);
        VERIFY_CONTAINS(refusalOf(units), "no measured function");
    }

    void labviewSegmentsAreJoined()
    {
        for (const QByteArray& text :
             {QByteArray(lvmHeader("No") + lvmSegment("\t1\t2\n\t3\t4\tnote\n") + lvmSegment("\t5\t6\n\t7\t8,5\n")),
              QByteArray(lvmHeader("One") + lvmSegment("0\t1\t2\n0,00025\t3\t4\n") +
                         lvmSegment("0\t5\t6\n0,00025\t7\t8,5\n"))}) {
            const auto file = parseMeasurement(text, "file");
            QCOMPARE(file->records.size(), 2U);
            QVERIFY(file->records[0].meaning.isForce);
            QCOMPARE(file->records[1].meaning.sensed, Sensed::Acceleration);
            QCOMPARE(file->records[1].y, (std::vector<Complex>{2, 4, 6, 8.5}));
            QCOMPARE(file->records[1].blockStarts, std::vector<std::size_t>{2});
            VERIFY_CLOSE(file->records[1].x[3] - file->records[1].x[2], 2.5e-4, 1e-12);
        }
        VERIFY_CONTAINS(refusalOf(lvmHeader("No") + lvmSegment("\t1\t2\n")), "truncated");
        VERIFY_CONTAINS(refusalOf(lvmHeader("No") + lvmSegment("\t1\tx\n")), "line 14: \"x\" is not a number");
    }

    void tooManyRowsAreRefused()
    {
        VERIFY_CONTAINS(refusalOf(QByteArray("1 2\n").repeated(mostMeasuredPoints + 1)), "limit of 2000000 rows");
    }
};

STILLCUT_TEST(ReadersTest)
#include "readers_test.moc"
