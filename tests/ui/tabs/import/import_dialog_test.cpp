#include "core/assessment/insert_limits.h"
#include "core/formats/project/project_file.h"
#include "core/modal/estimates.h"
#include "core/text/files.h"
#include "tests/core/modal/synthetic_taps.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"
#include "ui/shell/measurement_importer.h"
#include "ui/tabs/import/import_dialog.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

#include <QDialogButtonBox>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>
#include <QTreeWidget>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

const Mode bar{.frequency = 600, .stiffness = 5e6, .dampingRatio = 0.02};
const Mode holder{.frequency = 1500, .stiffness = 20e6, .dampingRatio = 0.04};

QString writeCurve(const WindowDriver& app)
{
    QByteArray text;
    for (const ReceptancePoint& point : tabulated({bar, holder}, 1, 3000)) {
        text += QString("%1 %2 %3\n").arg(point.frequency).arg(point.value.real()).arg(point.value.imag()).toUtf8();
    }
    writeFile(app.folder.filePath("curve.txt"), text);
    return app.folder.filePath("curve.txt");
}

QString writeChannel(const WindowDriver& app, const QString& name, const QByteArray& heading, double step,
                     const std::vector<double>& values, double scale)
{
    QByteArray text = "Time (s)," + heading + '\n';
    for (std::size_t i = 0; i < values.size(); ++i) {
        text += QByteArray::number(static_cast<double>(i) * step, 'g', 10) + ',' +
                QByteArray::number(scale * values[i], 'g', 8) + '\n';
    }
    writeFile(app.folder.filePath(name), text);
    return app.folder.filePath(name);
}

/// The things a user does in the dialog. Each waits for its result.
struct DialogDriver {
    ImportDialog& dialog;

    void settle() const
    {
        QVERIFY(QTest::qWaitFor([this] { return dialog.isCurrent(); }, 60'000));
    }
    [[nodiscard]] QString text(const QString& name) const { return dialog.findChild<QLabel*>(name)->text(); }
    [[nodiscard]] QTreeWidget& modes() const { return *dialog.findChild<QTreeWidget*>(); }
    [[nodiscard]] const Chart& chart() const { return dialog.findChild<ChartPanel*>()->view().chart(); }
    [[nodiscard]] bool canImport() const
    {
        return dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
    }
    void click(const QString& text) const
    {
        WindowDriver::click(dialog, text);
        settle();
    }
    void select(const QString& flag, const QString& key) const
    {
        auto* list = dialog.findChild<QComboBox*>(flag);
        QVERIFY2(list != nullptr && list->findData(key) >= 0, qPrintable(flag));
        list->setCurrentIndex(list->findData(key));
        settle();
    }
    void type(const QString& name, const QString& text) const
    {
        auto* field = dialog.findChild<QWidget*>(name);
        QVERIFY2(field != nullptr, qPrintable(name));
        auto* edit = field->inherits("QLineEdit") ? qobject_cast<QLineEdit*>(field) : field->findChild<QLineEdit*>();
        edit->setFocus();
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
        QVERIFY(dialog.isVisible());
        settle();
    }
};

/// Runs `steps` in the dialog that `open` brings up, and cancels it if they leave it open.
void inDialog(const std::function<void()>& open, const std::function<void(const DialogDriver&)>& steps)
{
    bool done = false;
    WindowDriver::answering({[&](QDialog& dialog) {
                                const DialogDriver driver{dynamic_cast<ImportDialog&>(dialog)};
                                driver.settle();
                                steps(driver);
                                if (dialog.isVisible()) {
                                    dialog.reject();
                                }
                                done = true;
                            }},
                            open);
    QVERIFY(done);
}

void importing(const WindowDriver& app, const QStringList& paths, const std::function<void(const DialogDriver&)>& steps)
{
    inDialog([&] { app.window->importer().importMeasurement(paths, 0); }, steps);
}

} // namespace

class ImportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void aMeasurementReplacesAnEstimatedHolderButKeepsItsDimensions()
    {
        const WindowDriver app;
        Project own = example("boring-bar");
        own.name = own.notes = "Our own bar";
        own.insert = {};
        app.document().replace(own, {});
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            QVERIFY(user.dialog.findChild<QComboBox*>("material")->isVisible());
            user.click("Keep the present modes as well");
            QVERIFY(user.dialog.project().cutters[0].holder);
            user.click("Keep the present modes as well");
            user.click("Import");
        });
        QVERIFY(app.project().cutters[0].measured && !app.project().isEstimated());
        QVERIFY(app.project().cutting == own.cutting);
        // The insert is the same as before, also once the project has been saved.
        const Project saved = parseProject(formatProject(app.project())).project;
        VERIFY_CLOSE(assumedInsert(saved).maxCuttingSpeed.value_or(0), assumedInsert(own).maxCuttingSpeed.value_or(1),
                     1e-12);
        VERIFY_CLOSE(assumedInsert(saved).maxDepth.value_or(0), assumedInsert(own).maxDepth.value_or(1), 1e-12);

        VERIFY_CONTAINS(app.find<QLabel>("standIn").text(), "Boring bar");
        QCOMPARE(saved.cutters[0].dimensions()->overhang, own.cutters[0].holder->overhang);
        WindowDriver::click(*app.window, "Change the Holder");
        QVERIFY(!app.project().cutters[0].measured);
        VERIFY_CLOSE(modesOf(app.project().cutters[0].holder.value())[0].stiffness, bar.stiffness, 0.01);
        app.settle();
        VERIFY_CONTAINS(app.find<QLabel>("grounds").text(), "Carried over from a tap test.");
    }

    void fittedModesKeepTheAxisOfTheirCurve()
    {
        const WindowDriver app;
        Project project = example("boring-bar");
        const auto table = std::make_shared<const ReceptanceTable>(tabulated({bar}, 1, 2000));
        project.cutters[0] = {{}, MeasuredResponse{table, "tap", {10, 2000}, 0, MachineAxis::Radial}};
        app.document().replace(project, {});
        inDialog([&] { app.window->importer().refit(0); },
                 [](const DialogDriver& user) {
                     user.click("Use the fitted modes");
                     user.dialog.accept();
                 });
        QVERIFY(!app.project().cutters[0].measured && app.project().cutters[0].modes[0].axis == MachineAxis::Radial);
    }

    void theCurveIsKeptUnlessTheModesAreChosen()
    {
        const WindowDriver app;
        const Project before = example("petrakov");
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            QVERIFY(user.dialog.width() <= 1366 && user.dialog.height() <= 728);
            QCOMPARE(user.modes().topLevelItemCount(), 2);
            VERIFY_CONTAINS(user.chart().statement, "600 Hz");
            VERIFY_CONTAINS(user.text("assumptions"), "m/N");
            const Cutter cutter = user.dialog.project().cutters[0];
            QVERIFY(cutter.measured && cutter.modes.empty());
            user.type("angle_deg", "30");
            user.click("Use the fitted modes");
            user.dialog.accept();
        });
        const Cutter cutter = app.project().cutters[0];
        QVERIFY(!cutter.measured && cutter.modes.size() == 2);
        VERIFY_CLOSE(cutter.modes[0].stiffness, bar.stiffness, 1e-3);
        VERIFY_CLOSE(cutter.modes[1].angle, 30 * degree, 1e-9);
        app.document().undoStack().undo();
        QVERIFY(app.project() == before);
    }

    void modesAreDroppedAndAddedAndFollowTheBand()
    {
        const WindowDriver app;
        const Project before = example("petrakov");
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            user.click("Use the fitted modes");
            for (const int left : {1, 0}) {
                user.modes().setCurrentItem(user.modes().topLevelItem(0));
                user.click("Drop Mode");
                QCOMPARE(user.modes().topLevelItemCount(), left);
                QCOMPARE(user.canImport(), left > 0);
            }
            user.click("Add Mode");
            user.click("Add Mode");
            QCOMPARE(user.modes().topLevelItem(1)->text(0).remove(','), "1500 Hz");
            user.type("band_to_hz", "800");
            QCOMPARE(user.modes().topLevelItemCount(), 1);
            VERIFY_CONTAINS(user.text("assumptions"), "800 Hz");
        });
        QVERIFY(app.project() == before);
    }

    void anAnswerRescalesTheCurveAndKeepsTheUsersBand()
    {
        const WindowDriver app;
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            user.type("band_from_hz", "100");
            user.select("force-unit", "lbf");
            user.dialog.accept();
        });
        const std::optional<MeasuredResponse> measured = app.project().cutters[0].measured;
        QVERIFY(measured);
        QCOMPARE(measured->band.low, 100.0);
        VERIFY_CLOSE(measured->at(600).imag(), -1 / (2 * 0.02 * 5e6) / 4.44822, 0.001);
    }

    void aTapInTwoFilesAsksForItsSensitivity()
    {
        const WindowDriver app;
        const TapRecord record = tapped(bar, {{0.01, 200}, {0.02, 80}, {0.5, 150}}, 1);
        const QStringList paths{
            writeChannel(app, "hammer.csv", "Force (N)", record.step, record.force, 1),
            writeChannel(app, "sensor.csv", "Acceleration (V)", record.step, record.response, 0.01 / 9.80665)};
        importing(app, paths, [](const DialogDriver& user) {
            VERIFY_CONTAINS(user.text("importProblem"), "voltage");
            user.dialog.accept();
            QVERIFY(user.dialog.isVisible() && user.chart().panels.empty());
            user.type("sensitivity", "10");
            VERIFY_CONTAINS(user.text("warnings"), "Double hit");
            QCOMPARE(user.chart().panels.size(), 3U);
            user.type("sensitivity", "<b>ten");
            VERIFY_CONTAINS(user.text("importProblem"), "<b>ten");
            QVERIFY(!user.canImport() && user.modes().topLevelItemCount() == 0);
            user.type("sensitivity", "10");
            user.click("Use the fitted modes");
            user.dialog.accept();
        });
        VERIFY_CLOSE(app.project().cutters[0].modes[0].stiffness, bar.stiffness, 0.02);
        VERIFY_CLOSE(app.project().cutters[0].modes[0].dampingRatio, bar.dampingRatio, 0.02);
    }

    void aRefitKeepsTheRestOfTheProject()
    {
        const WindowDriver app;
        const std::vector<Mode> present = app.project().cutters[0].modes;
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            user.click("Keep the present modes as well");
            user.type("band_from_hz", "100");
            user.dialog.accept();
        });
        const Project imported = app.project();
        QVERIFY(imported.cutters[0].measured && imported.cutters[0].modes == present);
        inDialog([&] { app.window->importer().refit(0); },
                 [&](const DialogDriver& user) {
                     QVERIFY(user.dialog.project() == imported);
                     user.click("Use the fitted modes");
                     user.dialog.accept();
                 });
        QVERIFY(!app.project().cutters[0].measured);
        QCOMPARE(app.project().cutters[0].modes.size(), present.size() + 2);
    }

    void theRowsShowEachColumnsRoleAndUnit()
    {
        const WindowDriver app;
        QByteArray text = "Tap <b>3</b>\nHz,A (mm/foo),B (mm/foo)\n";
        for (const ReceptancePoint& point : tabulated({bar}, 1, 3000)) {
            text += QString("%1,%2,%3\n")
                        .arg(point.frequency)
                        .arg(1e4 * point.value.imag())
                        .arg(1e4 * point.value.real())
                        .toUtf8();
        }
        writeFile(app.folder.filePath("odd.csv"), text);
        importing(app, {app.folder.filePath("odd.csv")}, [](const DialogDriver& user) {
            const auto shown = [&](const char* name) { return user.dialog.findChild<QComboBox*>(name)->currentText(); };
            const auto* rows = user.dialog.findChild<QTableWidget*>();
            QVERIFY(rows->isVisible());
            QCOMPARE(rows->verticalHeaderItem(2)->text(), "3");
            VERIFY_CONTAINS(user.text("importProblem"), "line 2, column 2");
            QCOMPARE((QStringList{shown("role-1"), shown("role-2"), shown("unit-2")}),
                     (QStringList{"Frequency", "Real part", "mm/foo"}));
            user.select("role-2", "imaginary");
            QCOMPARE(shown("role-3"), "Real part");
            user.type("unit-3", "mm/daN");
            QCOMPARE((QStringList{shown("unit-1"), shown("unit-2"), shown("force-unit")}),
                     (QStringList{"Hz", "mm/daN", "daN"}));
            QVERIFY(rows->isVisible() && user.canImport());
            QCOMPARE(user.text("warnings"), "");
            user.type("unit-3", "mm/mN");
            VERIFY_CONTAINS(user.text("importProblem"), "no tool or workpiece");
            user.type("unit-3", "um/daN");
            VERIFY_CONTAINS(user.text("warnings"), "no lathe tool");
            user.type("unit-3", "mm/daN");
            user.dialog.accept();
        });
        VERIFY_CLOSE(app.project().cutters[0].measured.value().at(600).imag(), -1 / (2 * 0.02 * 5e6), 0.001);
    }

    void modesCannotHideThatTheBandMissesOne()
    {
        const WindowDriver app;
        importing(app, {writeCurve(app)}, [](const DialogDriver& user) {
            user.click("Use the fitted modes");
            user.type("band_to_hz", "605");
            VERIFY_CONTAINS(user.text("warnings"), "ends at 605 Hz");
            QVERIFY(user.dialog.project().cutters[0].measured);
            user.dialog.accept();
        });
        const Chart chart = lobeChart({app.project(), UnitSystem::Metric}, {});
        const auto isCalm = [](const auto& one) { return one.ink == Ink::Stable; };
        QVERIFY(std::none_of(chart.panels[0].series.begin(), chart.panels[0].series.end(), isCalm));
        QVERIFY(std::none_of(chart.panels[0].labels.begin(), chart.panels[0].labels.end(), isCalm));
        VERIFY_CONTAINS(chart.readout({1500, 1e-3}, 0).text, "Unknown");
    }

    void threeFilesAreRefused()
    {
        const WindowDriver app;
        WindowDriver::answering({[](QDialog& dialog) {
                                    const QString message = dynamic_cast<QMessageBox&>(dialog).text();
                                    dialog.accept();
                                    VERIFY_CONTAINS(message, "one file, or two");
                                }},
                                [&] {
                                    app.window->importer().importMeasurement({"a", "b", "c"}, 0);
                                });
    }
};

STILLCUT_TEST(ImportDialogTest)
#include "import_dialog_test.moc"
