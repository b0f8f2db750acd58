#include "core/text/files.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"

#include <random>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

ImportAnswers sensitivities()
{
    return {{"quantity", "acceleration"}, {"sensitivity", "10"}, {"force-sensitivity", "2.25"}};
}

QByteArray storedFile(const QString& name)
{
    return readFile(STILLCUT_TESTS "/core/formats/measurement/files/" + name);
}

QString whyRefused(const QByteArray& bytes)
{
    return errorOf([&] { return parseMeasurement(bytes, "file"); });
}

} // namespace

class BinaryFormatsTest : public QObject {
    Q_OBJECT

private slots:
    /// Other programs wrote these files, for a mode of 500 Hz, 20 N/µm and 3 % damping.
    void filesOfOtherProgramsAreRead()
    {
        for (const QString& name : QStringList{"frf_workbook.xlsx", "tap_stereo.wav", "frf_matlab.mat"}) {
            const Import result = imported(storedFile(name), name.endsWith("wav") ? sensitivities() : ImportAnswers());
            QCOMPARE(result.problem, "");
            VERIFY_CLOSE(result.response->at(500).imag(), -1 / (2 * 0.03 * 20e6), 0.02);
        }
    }

    void theHammerIsTheChannelWithThePulse()
    {
        const Columns volts = times(times(tapColumns(), 1, -2.25e-3), 2, -0.01);
        QCOMPARE(faultOf(imported(wavFile({volts[1], volts[2]}, 25'600), sensitivities())), "");
        QCOMPARE(faultOf(imported(wavFile({volts[2], volts[1]}, 25'600), sensitivities())), "");
        QCOMPARE(imported(wavFile({volts[1], volts[2]}, 25'600), {{"quantity", "acceleration"}}).problemFlag,
                 "sensitivity");
        VERIFY_CONTAINS(whyRefused("ID3\x03" + QByteArray(100, '\0')), "with loss");
        VERIFY_CONTAINS(whyRefused(wavFile(volts, 25'600, 0x7777)), "damaged");
    }

    void matlabVariablesAreColumnsAndTitles()
    {
        const Columns curve = responseColumns(1 / gravity, 2);
        const QByteArray structure = matStruct("test", {{"G", matNumbers("", curve[1], 1, curve[2])},
                                                        {"f", matNumbers("", curve[0], 400)},
                                                        {"unit", matText("", "g/N")},
                                                        {"position", matNumbers("", {1, 2, 3})}});
        QCOMPARE(faultOf(imported(matFile(matCompressed(structure)))), "");
        const Columns tap = tapColumns();
        QCOMPARE(faultOf(imported(matFile(matNumbers("accel_g", tap[2]) + matNumbers("fs", {tapRate}) +
                                          matNumbers("force_N", tap[1])))),
                 "");
        std::vector<double> matrix;
        for (const std::vector<double>& column : responseColumns()) {
            matrix.insert(matrix.end(), column.begin(), column.end());
        }
        QCOMPARE(faultOf(imported(matFile(matNumbers("data", matrix, 3)))), "");
        VERIFY_CONTAINS(whyRefused(matFile({}, 0x200)), "-v7");
        VERIFY_CONTAINS(whyRefused(matFile(matText("note", "none"))), "no vectors");
    }

    void aWorksheetIsChosenOrAskedFor()
    {
        const QByteArray curve =
            "\tTap 3\n\n\tHz\tµm/N\tµm/N\n\t" + rowsOf(responseColumns(1e6), '\t').replace('\n', "\n\t");
        QCOMPARE(faultOf(imported(workbookFile({"Notes\n1\t2\n3\t4", curve}))), "");
        const Import besideNotes = imported(workbookFile({"1\t2\n3\tx\n5\t6", curve}));
        QCOMPARE(faultOf(besideNotes), "");
        VERIFY_CONTAINS(besideNotes.warnings.join(' '), "Sheet1: line 2");
        const QByteArray both = workbookFile({rowsOf(responseColumns(3), '\t'), curve});
        QCOMPARE(imported(both).problemFlag, "part");
        QCOMPARE(faultOf(imported(both, {{"part", "2"}})), "");
        VERIFY_CONTAINS(imported(workbookFile({QByteArray(curve).replace("µm/N", "µm/foo")})).problem,
                        "line 3, column 3");
        VERIFY_CONTAINS(whyRefused(zipFile({{"data.csv", "1,2,3"}})), "no Excel workbook");
        VERIFY_CONTAINS(whyRefused("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"), "old .xls");
    }

    void whatAFileExpandsToIsBounded()
    {
        VERIFY_CONTAINS(whyRefused(zipFile({{"xl/workbook.xml", "<a/>"}}, largestFile + 1)), "expands to more");
        VERIFY_CONTAINS(whyRefused(zipFile({{"xl/workbook.xml", QByteArray(100'000, ' ')}}, 10)), "damaged");
        VERIFY_CONTAINS(whyRefused(zipFile({{"xl/workbook.xml", "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>"}})),
                        "damaged");
    }

    void whatAMatlabFileExpandsToIsBounded()
    {
        VERIFY_CONTAINS(whyRefused(matFile(matArray(6, "x", 10'000, 10'000, {}))), "limit");
        VERIFY_CONTAINS(whyRefused(matFile(matArray(1, "x", 1000, 1000, {}))), "damaged");
        const QByteArray sparse = matCompressed(matArray(5, "x", 1, 1, QByteArray(8 << 20, '\0')));
        VERIFY_CONTAINS(whyRefused(matFile(sparse.repeated(26))), "expands to more");
    }

    void damagedFilesAreReadOrRefused_data() { addSeeds(30); }

    void damagedFilesAreReadOrRefused()
    {
        QFETCH(int, seed);
        std::mt19937 random(static_cast<unsigned>(seed));
        QByteArray bytes =
            storedFile(QStringList{"frf_matlab.mat", "frf_workbook.xlsx", "tap_stereo.wav"}.at(seed % 3));
        bytes[static_cast<qsizetype>(random() % 260)] = static_cast<char>(random());
        bytes.chop(seed % 2 == 0 ? static_cast<qsizetype>(random() % 3000) : 0);
        try {
            const Import result = imported(bytes);
            QVERIFY(result.response.has_value() == result.problem.isEmpty());
        } catch (const InputError& error) {
            QVERIFY(!error.message().isEmpty());
        }
    }
};

STILLCUT_TEST(BinaryFormatsTest)
#include "binary_formats_test.moc"
