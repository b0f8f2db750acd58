#include "core/formats/project/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/editors/shelf_view.h"
#include "ui/shell/job_form.h"

#include <QInputDialog>
#include <QListWidget>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

WindowDriver::Answer naming(const QString& name)
{
    return [name](QDialog& dialog) {
        dynamic_cast<QInputDialog&>(dialog).setTextValue(name);
        dialog.accept();
    };
}

} // namespace

class LibraryTabTest : public QObject {
    Q_OBJECT

private slots:
    void aKeptToolServesAnotherJobWhichKeepsItsOwnCopy()
    {
        const WindowDriver app;
        app.document().replace(boringBar(5), {});
        app.choose("Library");
        auto& tools = app.find<ShelfView>("tools");
        const auto* list = tools.findChild<QListWidget*>();
        WindowDriver::answering({naming("<b>Bar</b>")}, [&] { WindowDriver::click(tools, "Keep This Tool…"); });
        QTRY_COMPARE(list->count(), 1);
        QCOMPARE(list->item(0)->text(), "<b>Bar</b>");
        VERIFY_CONTAINS(tools.findChild<QLabel*>("aboutEntry")->text(), "overhang 125 mm");

        // Another tool of that name replaces it only on request.
        app.document().replace(petrakov(), {});
        WindowDriver::answering({naming("<b>Bar</b>"), WindowDriver::button(QMessageBox::No)},
                                [&] { WindowDriver::click(tools, "Keep This Tool…"); });
        WindowDriver::click(tools, "Use");
        QCOMPARE(app.project().cutters[0].holder->overhang, 125 * mm);

        const QString copy = app.folder.filePath("copy.json");
        WindowDriver::answering({WindowDriver::file(copy)}, [&] { WindowDriver::click(tools, "Share…"); });
        WindowDriver::answering({WindowDriver::button(QMessageBox::Yes)},
                                [&] { WindowDriver::click(tools, "Remove"); });
        QTRY_COMPARE(list->count(), 0);
        QCOMPARE(parseProject(formatProject(app.project())).project.cutters[0].holder->overhang, 125 * mm);
        app.document().undoStack().undo();
        QVERIFY(app.project() == petrakov());

        WindowDriver::answering({WindowDriver::file(copy)}, [&] { WindowDriver::click(*app.window, "Add Files…"); });
        QTRY_COMPARE(list->count(), 1);
    }

    void aFormTakesItsToolFromTheLibrary()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("bar.json", formatEntry(entryOf(boringBar(5), Shelf::Tools, "Bar")));
        WindowDriver::click(*app.window, "This job chatters");
        const auto useFirst = [](QDialog& dialog) {
            QTRY_COMPARE(dialog.findChild<QListWidget*>()->count(), 1);
            WindowDriver::click(dialog, "Use");
        };
        WindowDriver::answering({useFirst}, [&] { WindowDriver::click(*app.window, "Library…"); });
        QCOMPARE(app.find<QComboBox>("work").currentText(), "Boring, steel bar");
        QCOMPARE(app.find<JobForm>().draft().project().cutters[0].holder->overhang, 125 * mm);
    }
};

STILLCUT_TEST(LibraryTabTest)
#include "library_tab_test.moc"
