#include "ui/tabs/recommendation/program_panel.h"

#include "core/formats/project/project_file.h"
#include "core/report/speed_table.h"
#include "core/text/files.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QFileDialog>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

struct Bench {
    Bench() { panel.show(); }

    [[nodiscard]] QString blocks() const { return panel.findChild<QPlainTextEdit*>()->toPlainText(); }
    [[nodiscard]] bool canCopy() const { return panel.findChild<QPushButton*>("copyBlocks")->isEnabled(); }

    Document document{petrakov()};
    ProgramPanel panel{document};
};

} // namespace

class ProgramPanelTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("Stillcut");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

    void init() { QSettings().clear(); }

    void followsTheCutAndTheChoices()
    {
        Bench bench;
        QTRY_VERIFY(bench.blocks().contains("G97 S1250"));
        VERIFY_CONTAINS(bench.blocks(), "CHATTERS");
        QVERIFY(bench.panel.minimumSizeHint().width() <= 380);

        bench.document.edit("Speed", [](Project& project) { project.operation.rpm = 1600; });
        QVERIFY(!bench.canCopy());
        QTRY_VERIFY(bench.canCopy());
        QVERIFY(!bench.blocks().contains("CHATTERS"));

        bench.panel.findChild<QComboBox*>("dialect")->setCurrentText("Siemens");
        bench.panel.findChild<QComboBox*>("speedMode")->setCurrentText("Constant surface speed");
        bench.panel.findChild<QComboBox*>("programUnits")->setCurrentText("Inch");
        QTRY_VERIFY(bench.canCopy());
        WindowDriver::click(bench.panel, "Copy");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "G700\nG96 S");
        QVERIFY(parseProject(formatProject(bench.document.project())).project.planning ==
                (Planning{.dialect = Dialect::Siemens,
                          .speedMode = SpeedMode::ConstantSurfaceSpeed,
                          .units = UnitSystem::Inch}));
        for (int step = 0; step < 3; ++step) {
            bench.document.undoStack().undo();
        }
        QCOMPARE(bench.panel.findChild<QComboBox*>("dialect")->currentText(), "Fanuc");
        QTRY_VERIFY(bench.blocks().contains("G21\nG97 S1600"));
    }

    void savesTheSheetAndTheTable()
    {
        Bench bench;
        bench.document.edit("Margin", [](Project& project) { project.planning.margin = 0.4; });
        const QString sheet = m_folder.filePath("sheet.pdf");
        WindowDriver::answering({WindowDriver::file(sheet)},
                                [&] { WindowDriver::click(bench.panel, "Set-up Sheet…"); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(sheet), 60'000);
        QVERIFY(readFile(sheet).startsWith("%PDF"));

        const QString table = m_folder.filePath("table.csv");
        WindowDriver::answering({WindowDriver::file(table)}, [&] { WindowDriver::click(bench.panel, "Speed Table…"); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(table), 60'000);
        QCOMPARE(readFile(table), formatCsv(speedTable(planned(petrakov(), {.margin = 0.4})), {}));
    }

    void reportsAnExportThatFails()
    {
        Bench bench;
        bench.document.edit("Risk", [](Project& project) { project.planning.risk = 0.05; });
        const QString path = m_folder.filePath("refused.csv");
        QString said;
        const auto read = [&](QDialog& dialog) {
            for (const QLabel* label : dialog.findChildren<QLabel*>()) {
                said += label->text();
            }
            dialog.accept();
        };
        WindowDriver::answering({WindowDriver::file(path), read},
                                [&] { WindowDriver::click(bench.panel, "Speed Table…"); });
        VERIFY_CONTAINS(said, "uncertainty");
        QVERIFY(!QFile::exists(path));
    }
};

STILLCUT_TEST(ProgramPanelTest)
#include "program_panel_test.moc"
