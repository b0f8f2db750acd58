#include "core/formats/project/project_file.h"
#include "core/stability/limits/limits.h"
#include "core/stability/loop/root_count.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project withModeForCurve(Project project)
{
    Cutter& cutter = project.cutters.front();
    cutter.modes.push_back(
        {.frequency = 500, .stiffness = 20e6, .dampingRatio = 0.05, .angle = cutter.measured->angle});
    cutter.measured.reset();
    return project;
}

} // namespace

/// The files in saved/ were written by earlier releases, and must never be edited or written again.
class SavedProjectsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("stem");
        const QDir folder(STILLCUT_TESTS "/core/formats/project/saved/version-1");
        const QFileInfoList files = folder.entryInfoList({"*.stillcut"});
        QVERIFY(files.size() >= 6);
        for (const QFileInfo& file : files) {
            QTest::newRow(qPrintable(file.baseName())) << folder.filePath(file.baseName());
        }
    }

    void savesBackToTheSameJson()
    {
        QFETCH_GLOBAL(QString, stem);
        const LoadedProject loaded = loadProject(stem + ".stillcut");
        QCOMPARE(loaded.assumptions, QStringList());
        QCOMPARE(QJsonDocument::fromJson(formatProject(loaded.project)),
                 QJsonDocument::fromJson(readFile(stem + ".stillcut")));
    }

    void givesTheSameLimits()
    {
        QFETCH_GLOBAL(QString, stem);
        const RegenerativeLoop loop(loadProject(stem + ".stillcut").project);
        const QJsonArray points = QJsonDocument::fromJson(readFile(stem + ".limits.json"))["points"].toArray();
        QVERIFY(!points.isEmpty());
        for (const QJsonValue point : points) {
            const SpeedLimits limits = limitsAt(loop, std::vector{point["speed_rpm"].toDouble()}, {}).front();
            QVERIFY(limits.limit && limits.robustDepth);
            const ChatterLimit limit = limits.limit.value_or(ChatterLimit());
            if (loop.hasEdge()) {
                // That release took the edge as one chord, which was wrong. The root count stands in for its answer.
                QCOMPARE(unstableRoots(loop, {limits.speed, 0.9999 * limit.depth}), 0);
                QCOMPARE(unstableRoots(loop, {limits.speed, 1.0001 * limit.depth}), 2);
                continue;
            }
            if (loop.isMeasured()) {
                // That release joined the lines straight across the trough, which put the limit too high. The mode
                // from which the curve was made stands in for its answer.
                const SpeedLimits exact =
                    limitsAt(RegenerativeLoop(withModeForCurve(loadProject(stem + ".stillcut").project)),
                             std::vector{limits.speed.rpm}, {})
                        .front();
                VERIFY_CLOSE(limits.robustDepth.value_or(0), exact.robustDepth.value_or(0), 2e-3);
                if (limit.frequency < 690) {
                    VERIFY_CLOSE(limit.depth, exact.limit.value_or(ChatterLimit()).depth, 2e-3);
                    continue;
                }
            }
            VERIFY_CLOSE(limit.depth, point["limit_mm"].toDouble() * mm, 1e-6);
            VERIFY_CLOSE(limit.frequency, point["chatter_hz"].toDouble(), 1e-6);
            QCOMPARE(QJsonValue(limit.lobe), point["lobe"]);
            if (!loop.isMeasured()) {
                VERIFY_CLOSE(limits.robustDepth.value_or(0), point["robust_limit_mm"].toDouble() * mm, 1e-6);
            }
        }
    }
};

STILLCUT_TEST(SavedProjectsTest)
#include "saved_projects_test.moc"
