#include "core/formats/measurement/time_jitter.h"
#include "core/formats/table/clock_cell.h"
#include "core/text/files.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QTime>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// The tap of the known tool, with the text that `stamp` gives for the time of each sample.
QByteArray stampedTap(const std::function<QString(double)>& stamp, char separator = ',')
{
    const TapRecord record = tapped(knownMode, {{0.005, 200}}, 0.12);
    QByteArray text = QByteArray("Time,Force (N),Acceleration (g)\n").replace(',', separator);
    for (std::size_t i = 0; i < record.force.size(); ++i) {
        text += stamp(static_cast<double>(i) / tapRate).toUtf8() + separator +
                rowsOf({{record.force[i]}, {record.response[i] / gravity}}, separator);
    }
    return text;
}

/// A time of day in a format of QTime, in which "%1" stands for the microseconds.
QString clockText(double seconds, const QString& format)
{
    const qint64 micro = std::llround(1e6 * seconds);
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(micro / 1'000'000));
    return QLocale::c().toString(time, format).arg(micro % 1'000'000, 6, 10, QChar('0'));
}

} // namespace

class TimeStampsTest : public QObject {
    Q_OBJECT

private slots:
    void clockTimesGiveTheRate_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<double>("start");
        QTest::addColumn<char>("separator");
        QTest::newRow("plain") << "HH:mm:ss.%1" << 36'907.0 << ',';
        QTest::newRow("decimal comma") << "HH:mm:ss,%1" << 36'907.0 << ';';
        QTest::newRow("over midnight") << "HH:mm:ss.%1" << 86'399.97 << '\t';
        QTest::newRow("from twelve to one") << "h:mm:ss.%1 AP" << 46'799.97 << ',';
        QTest::newRow("minutes only") << "mm:ss.%1" << 3599.97 << ',';
        QTest::newRow("ISO 8601") << "'2026-03-04T'HH:mm:ss.%1'+01:00'" << 36'959.97 << ',';
        QTest::newRow("after a date") << "'04.03.2026 'HH:mm:ss.%1" << 36'907.0 << ';';
    }
    void clockTimesGiveTheRate()
    {
        QFETCH(QString, format);
        QFETCH(double, start);
        QFETCH(char, separator);
        const QByteArray file = stampedTap([&](double time) { return clockText(start + time, format); }, separator);
        QCOMPARE(faultOf(imported(file)), QString());
    }

    void aWorkbookStoresClockTimesInDays()
    {
        QByteArray rows;
        QByteArrayList lines =
            stampedTap([](double time) { return QString::number((36'907 + time) / 86'400, 'g', 17); })
                .trimmed()
                .split('\n');
        const QByteArrayList headings = lines.takeFirst().split(',');
        for (const QByteArray& heading : headings) {
            rows += "<c t=\"inlineStr\"><is><t>" + heading + "</t></is></c>";
        }
        for (const QByteArray& line : lines) {
            rows += "</row><row><c s=\"1\"><v>" + QByteArray(line).replace(',', "</v></c><c><v>") + "</v></c>";
        }
        const QByteArray file = zipFile(
            {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="Tap" r:id="r1"/></sheets></workbook>)"},
             {"xl/_rels/workbook.xml.rels", R"(<Relationships><Relationship Id="r1" Target="1.xml"/></Relationships>)"},
             {"xl/styles.xml", R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="47"/></cellXfs></styleSheet>)"},
             {"xl/1.xml", "<worksheet><sheetData><row>" + rows + "</row></sheetData></worksheet>"}});
        QCOMPARE(faultOf(imported(file)), QString());
    }

    void otherTextsWithColonsAreNoClockTimes()
    {
        for (const char* text : {"10:15", "1:2:3:4", "10:75:00.5", "Gain: 2.5", "12.5", ":"}) {
            QVERIFY2(!readClockCell(text), text);
        }
    }

    void jitterLeavesTheResultAsItIs_data() { addSeeds(12); }
    void jitterLeavesTheResultAsItIs()
    {
        QFETCH(int, seed);
        Random random(seed);
        const double reach = random.spread(0.02, 1) / tapRate;
        const QByteArray file = stampedTap([&](double time) {
            const double stamp = 36'907 + time + random.uniform(-reach, reach);
            return seed % 2 == 0 ? clockText(stamp, "HH:mm:ss.%1") : QString::number(stamp - 36'906, 'f', 8);
        });
        QCOMPARE(faultOf(imported(file)), QString());
    }

    void aLostSampleIsToldFromJitter_data() { addSeeds(40); }
    void aLostSampleIsToldFromJitter()
    {
        QFETCH(int, seed);
        Random random(seed);
        const double step = random.spread(1e-5, 1e-3);
        const double reach = random.spread(0.01, 0.4);
        const auto lost = static_cast<std::size_t>(random.uniform(200, 2800));
        std::vector<double> stamps;
        for (std::size_t i = 0; i < 3000; ++i) {
            stamps.push_back(step * (static_cast<double>(i < lost ? i : i + 1) + random.uniform(-reach, reach)));
        }
        const SteadiedTimes steadied = steadiedTimes(stamps).value();
        QVERIFY(!steadied.uneven);
        QCOMPARE(steadied.losses.size(), 1U);
        QCOMPARE(steadied.losses[0].before, lost);
        QCOMPARE(steadied.losses[0].count, 1U);
        VERIFY_CLOSE(steadied.times[1] - steadied.times[0], step, 1e-4);
    }

    void wildStampsAskForTheRateAndAddNoSamples_data() { addSeeds(6); }
    void wildStampsAskForTheRateAndAddNoSamples()
    {
        QFETCH(int, seed);
        Random random(seed);
        const QByteArray file = stampedTap(
            [&](double time) { return QString::number(1 + time + random.uniform(-5, 5) / tapRate, 'f', 8); });
        QCOMPARE(imported(file).problemFlag, "rate");
        const Import result = imported(file, {{"rate", QString::number(tapRate)}});
        QCOMPARE(faultOf(result), QString());
        QVERIFY(!result.warnings.join(' ').contains("filled in"));
    }

    void aRateThatChangesIsNoJitter()
    {
        Random random(1);
        const QByteArray file = stampedTap([&](double time) {
            return QString::number(1 + time + 0.05 * std::max(0.0, time - 0.06) + random.uniform(-1e-5, 1e-5), 'f', 8);
        });
        VERIFY_CONTAINS(imported(file).problem, "even steps");
    }

    void returnsBeforeALineFeedAreOneLineEnd()
    {
        QCOMPARE(normalisedText("a\r\r\nb\r\r\n\r\r\nc\r\rd\r\n"), "a\nb\n\nc\n\nd\n");
        const QByteArray file = stampedTap([](double time) { return QString::number(time, 'f', 9); });
        QCOMPARE(faultOf(imported(QByteArray(file).replace('\n', "\r\r\n"))), QString());
    }
};

STILLCUT_TEST(TimeStampsTest)
#include "time_stamps_test.moc"
