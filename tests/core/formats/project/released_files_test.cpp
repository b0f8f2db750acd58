#include "core/formats/project/library.h"
#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "tests/support/checks.h"

#include <QDir>
#include <QJsonDocument>

using namespace stillcut;

class ReleasedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everyFileSavesBackToTheSameJson_data()
    {
        QTest::addColumn<QString>("path");
        const QFileInfoList releases = QDir(STILLCUT_TESTS "/core/formats/project/saved").entryInfoList({"release-*"});
        QVERIFY(!releases.isEmpty());
        for (const QFileInfo& release : releases) {
            for (const QFileInfo& file : QDir(release.filePath()).entryInfoList(QDir::Files)) {
                QTest::newRow(qPrintable(release.fileName() + '/' + file.fileName())) << file.filePath();
            }
        }
    }

    void everyFileSavesBackToTheSameJson()
    {
        QFETCH(QString, path);
        const QByteArray saved =
            path.endsWith(".json") ? formatEntry(loadEntry(path)) : formatProject(loadProject(path).project);
        QCOMPARE(QJsonDocument::fromJson(saved), QJsonDocument::fromJson(readFile(path)));
    }
};

STILLCUT_TEST(ReleasedFilesTest)
#include "released_files_test.moc"
