#include "core/formats/project/force_rows.h"
#include "core/formats/project/test_cut_rows.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QStringEncoder>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// Saves a table in one of the ways in which people and their programs do. Qt's locales spell the numbers.
class TableSaver {
public:
    explicit TableSaver(Random& random)
        : m_random(random), m_isWorkbook(random.chance(0.2)),
          m_locale(m_isWorkbook ? "C" : oneOf<QString>({"C", "en_US", "de_DE", "fr_FR", "de_CH", "uk_UA"}))
    {
    }

    [[nodiscard]] QString number(double value, int decimals) const { return m_locale.toString(value, 'f', decimals); }

    QString note()
    {
        return oneOf<QString>({"", "bar 7", "a\tb", "dry; new, sharp", "2\" bar", "two\nlines", "12 14"});
    }

    /// The file with the columns in any order.
    QByteArray saved(QList<QStringList> rows)
    {
        for (qsizetype i = rows.front().size() - 1; i > 0; --i) {
            const auto other = static_cast<qsizetype>(m_random.uniform(0, static_cast<double>(i + 1)));
            for (QStringList& row : rows) {
                row.swapItemsAt(i, other);
            }
        }
        rows.insert(2, m_random.chance(0.3) ? 1 : 0, QStringList(rows.front().size()));
        rows.insert(0, m_random.chance(0.5) ? 1 : 0, oneOf<QStringList>({{"2026-03-04"}, {"Diameter:", "40", "mm"}}));
        rows.insert(rows.size(), m_random.chance(0.3) ? 1 : 0, {"Exported on 4 March"});
        const QChar separator = m_isWorkbook ? '\t' : oneOf<QChar>({'\t', ';', ','});
        QStringList lines;
        for (QStringList& row : rows) {
            for (QString& cell : row) {
                cell = m_isWorkbook ? cell.replace('\t', ' ').replace('\n', ' ') : quoted(cell, separator);
            }
            lines += row.join(separator);
        }
        if (m_isWorkbook) {
            return workbookFile({"Notes\nLathe\t3", lines.join('\n').toUtf8()});
        }
        QStringEncoder encoder(oneOf({QStringEncoder::Utf8, QStringEncoder::Utf16LE}), QStringEncoder::Flag::WriteBom);
        return encoder(lines.join('\n').replace('\n', oneOf<QString>({"\n", "\r\n", "\r", "\r\r\n"})));
    }

private:
    template <class Item>
    Item oneOf(std::initializer_list<Item> items)
    {
        return std::data(items)[static_cast<std::size_t>(m_random.uniform(0, static_cast<double>(items.size())))];
    }

    /// The cell as RFC 4180 writes it.
    static QString quoted(QString cell, QChar separator)
    {
        const bool needsMarks = cell.contains(separator) || cell.contains('"') || cell.contains('\n');
        return needsMarks ? QString('"' + cell.replace('"', "\"\"") + '"') : cell;
    }

    Random& m_random;
    bool m_isWorkbook; ///< A workbook stores its numbers alike in every locale.
    QLocale m_locale;
};

QList<double> cuttingForcesIn(const QByteArray& bytes)
{
    QList<double> forces;
    for (const ForceReading& reading : parseForceRows(bytes, UnitSystem::Metric)) {
        forces += reading.cuttingForce.value();
    }
    return forces;
}

} // namespace

class ShortTablesTest : public QObject {
    Q_OBJECT

private slots:
    void forcesReadAlikeHoweverTheyAreSaved_data() { addSeeds(150); }
    void forcesReadAlikeHoweverTheyAreSaved()
    {
        QFETCH(int, seed);
        Random random(seed);
        TableSaver saver(random);
        QList<QStringList> rows{{"feed_mm_per_rev", "Depth [mm]", "Cutting force (N)", "Remarks"}};
        std::vector<std::array<double, 3>> truth;
        const int decimals = random.chance(0.5) ? 1 : 3;
        for (int i = 0; i < 4; ++i) {
            truth.push_back({std::round(random.uniform(5, 60)) / 100, std::round(random.uniform(500, 4000)) / 1000,
                             std::round(random.spread(2000, 50'000)) / 10});
            rows += {saver.number(truth[i][0], 2), saver.number(truth[i][1], 3), saver.number(truth[i][2], decimals),
                     saver.note()};
        }
        const QByteArray file = saver.saved(rows);
        const QString problem = errorOf([&] { return parseForceRows(file, {}); });
        QVERIFY2(problem.isEmpty(), qPrintable(problem + " in " + file.toPercentEncoding(" ,;\"()")));
        const std::vector<ForceReading> readings = parseForceRows(file, {});
        QCOMPARE(readings.size(), truth.size());
        for (std::size_t i = 0; i < truth.size(); ++i) {
            VERIFY_CLOSE(readings[i].feed, truth[i][0] * mm, 1e-12);
            VERIFY_CLOSE(readings[i].depth, truth[i][1] * mm, 1e-12);
            VERIFY_CLOSE(readings[i].cuttingForce.value(), truth[i][2], 1e-12);
        }
    }

    void testCutsReadAlikeHoweverTheyAreSaved_data() { addSeeds(150); }
    void testCutsReadAlikeHoweverTheyAreSaved()
    {
        QFETCH(int, seed);
        Random random(seed);
        TableSaver saver(random);
        QList<QStringList> rows{{"speed_rpm", "Depth (mm)", "Outcome", "Roughness (µm)", "Remarks"}};
        std::vector<TestCut> truth;
        for (int i = 0; i < 3; ++i) {
            const TestCut cut{.rpm = std::round(random.spread(200, 12'000)),
                              .depth = std::round(random.uniform(5, 40)) / 10 * mm,
                              .outcome = random.chance(0.5) ? Outcome::Stable : Outcome::Chatter,
                              .note = saver.note().toStdString()};
            truth.push_back(cut);
            rows += {saver.number(cut.rpm, 0), saver.number(cut.depth / mm, 1),
                     cut.outcome == Outcome::Stable ? "stable" : "Chatter", saver.number(1.6, 2),
                     QString::fromStdString(cut.note)};
        }
        const QByteArray file = saver.saved(rows);
        const QString problem = errorOf([&] { return parseTestCuts(file, UnitSystem::Metric); });
        QVERIFY2(problem.isEmpty(), qPrintable(problem + " in " + file.toPercentEncoding(" ,;\"()")));
        const std::vector<TestCut> cuts = parseTestCuts(file, UnitSystem::Metric);
        QCOMPARE(cuts.size(), truth.size());
        for (std::size_t i = 0; i < truth.size(); ++i) {
            QCOMPARE(cuts[i].rpm, truth[i].rpm);
            VERIFY_CLOSE(cuts[i].depth, truth[i].depth, 1e-12);
            QVERIFY(cuts[i].outcome == truth[i].outcome && !cuts[i].heardFrequency);
            VERIFY_CLOSE(cuts[i].roughness.value(), 1.6e-6, 1e-12);
            QCOMPARE(QString::fromStdString(cuts[i].note).simplified(),
                     QString::fromStdString(truth[i].note).simplified());
        }
    }

    void theOtherCellsSettleAMarkBeforeThreeDigits()
    {
        QCOMPARE(cuttingForcesIn("0.1\t2\t607\n0.2\t2\t1,076"), QList<double>({607, 1076}));
        QCOMPARE(cuttingForcesIn("0,1;2;607\n0,2;2;1.076"), QList<double>({607, 1076}));
        QCOMPARE(cuttingForcesIn("0,1;0,01;6,07\n0,2;0,01;9,076"), QList<double>({6.07, 9.076}));
        QCOMPARE(cuttingForcesIn("0.1,2,607.400\n0.2,2,876.000"), QList<double>({607.4, 876}));
    }

    void forcesMayHaveUnitsBelowTheHeadingsOrInTheCells()
    {
        const QList<double> forces{607, 1076};
        QCOMPARE(cuttingForcesIn("Feed;Depth;Cutting force\nmm/rev;mm;[N]\n0,1;2;607\n0,2;2;1 076"), forces);
        QCOMPARE(cuttingForcesIn("0.1\t2 mm\t607 N\t-\n0.2\t2 mm\t1076N\t#N/A"), forces);
        QCOMPARE(cuttingForcesIn("Feed (mm/rev)  Depth (mm)  Cutting force (N)  Note\n0.1 2 607\n0.2 2 1076 bar 2"),
                 forces);
        QCOMPARE(cuttingForcesIn(",feed_mm_per_rev,depth_mm,cutting_force_n\n0,0.1,2,607\n#1,0.1,2,5\n2,0.2,2,1076"),
                 forces);
    }

    void aRowThatCannotBeReadIsNamedAndNeverSkipped()
    {
        const auto problemWith = [](const QByteArray& bytes) {
            return errorOf([&] { return cuttingForcesIn(bytes); });
        };
        const QByteArray start = "feed_mm_per_rev,depth_mm,cutting_force_n\r\r\n0.1,2,607\r\r\n0.2,2,990\r\r\n";
        VERIFY_CONTAINS(problemWith(start + "0.3,2,1.4 kN"),
                        "Row 4: Cutting force (N): \"1.4 kN\" is not a number in N");
        VERIFY_CONTAINS(problemWith(start + "O.3,2,1400"), "Row 4: Feed");
        VERIFY_CONTAINS(problemWith(start + "0.3;2;1400"), "Row 4: Feed");
        VERIFY_CONTAINS(problemWith(start + "0.3,2,1,400"), "Row 4: Column 4 has no heading");
        VERIFY_CONTAINS(problemWith("feed_mm_per_rev depth_mm feed_force_n cutting_force_n\n0.1 2 300 607\n0.2 2 990"),
                        "Row 3: There are 4 headings, but 3 cells");
        const QByteArray sheet = "feed_mm_per_rev\tdepth_mm\tcutting_force_n\n\n0.1\t2\tmuch";
        VERIFY_CONTAINS(problemWith(workbookFile({"Notes", sheet})), "Sheet2: Row 3: Cutting force");
        VERIFY_CONTAINS(problemWith(workbookFile({sheet, sheet})), "Several sheets hold such a table: Sheet1, Sheet2");
        VERIFY_CONTAINS(errorOf([] { return parseTestCuts("Speed (m/min),Depth,Outcome\n180,1,stable", {}); }),
                        "Row 1: \"Speed (m/min)\" is not one of");
    }
};

STILLCUT_TEST(ShortTablesTest)
#include "short_tables_test.moc"
