#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

/// A project's study must give the same answer as the flags that it stands for, and give way to other flags.
class StudyFlagsTest : public QObject {
    Q_OBJECT

    /// Returns the JSON that the command prints for the project, without its timing. It is empty for bad input.
    static QJsonObject answer(const QString& command, Project project, const Study& study, const QString& flags = {})
    {
        const QTemporaryDir folder;
        project.study = study;
        writeFile(folder.filePath("job"), formatProject(project));
        QProcess process;
        process.start(STILLCUT_CLI,
                      QStringList{command, folder.filePath("job"), "--json"} + flags.split(' ', Qt::SkipEmptyParts));
        process.waitForFinished(300'000);
        QJsonObject json = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        json.remove("solve_seconds");
        return json;
    }

    static void compare(const QString& command, const Project& project, const Study& study, const QString& sameFlags,
                        const QString& usualFlags)
    {
        const QJsonObject usual = answer(command, project, {});
        const QJsonObject studied = answer(command, project, study);
        QVERIFY(!usual.isEmpty() && !studied.isEmpty() && studied != usual);
        QVERIFY(answer(command, project, {}, sameFlags) == studied);
        QVERIFY(answer(command, project, study, usualFlags) == usual);
    }

private slots:
    void simulateFollowsTheStudy()
    {
        Project project = petrakov();
        project.operation.rpm = 1250;
        project.operation.depth = 6 * mm;
        compare("simulate", project, {Start::Knock, 12, true}, "--start knock --revolutions 12 --leave-cut",
                "--start feed-in --revolutions 20 --stay-in-cut");
        QVERIFY(answer("simulate", project, {}, "--leave-cut --stay-in-cut").isEmpty());
    }

    void cycleFollowsTheStudy() { compare("cycle", chandiramani(), {.kick = 0.25 * mm}, "--kick 0.25", "--kick 0.01"); }

    void detuneFollowsTheStudy()
    {
        compare("detune", reith(), {.detuning = DetunedProperty::Mass}, "--by mass", "--by stiffness");
    }
};

STILLCUT_TEST(StudyFlagsTest)
#include "study_flags_test.moc"
