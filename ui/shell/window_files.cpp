// Where MainWindow takes the files that are dropped on it.

#include "ui/shell/main_window.h"

#include "core/numerics/mapped.h"
#include "core/text/files.h"
#include "ui/editors/test_cut_table.h"
#include "ui/shell/job_form.h"
#include "ui/shell/measurement_importer.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/workspace.h"
#include "ui/tabs/forces/force_dialog.h"
#include "ui/tabs/library/library_tab.h"
#include "ui/tabs/listen/listen_tab.h"
#include "ui/widgets/dialogs.h"

#include <QDir>
#include <QDropEvent>
#include <QMimeData>

namespace stillcut {
namespace {

/// The paths of a drop, or none if any of it is not a local file.
QStringList droppedPaths(const QDropEvent& event)
{
    const auto paths = mapped<QStringList>(event.mimeData()->urls(), &QUrl::toLocalFile);
    return paths.contains(QString()) ? QStringList() : paths;
}

/// Hands the bytes of a table to `take`, or says why it cannot be read.
void withTable(QWidget* window, const QString& path, const std::function<void(const QByteArray&)>& take)
{
    try {
        take(readFile(path));
    } catch (const InputError& error) {
        showLoadError(window, error.within(QDir::toNativeSeparators(path)).message());
    }
}

} // namespace

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    openFiles(droppedPaths(*event));
}

void MainWindow::start(const QStringList& paths)
{
    // A project alone is read while the window comes up, and needs no start page before it.
    const bool isEarly =
        paths.size() == 1 && sortFiles(paths, false).projects == paths && !ProjectActions::hasAbandonedWork();
    if (isEarly) {
        openFiles(paths);
    }
    show();
    if (!isEarly) {
        m_actions->offerAbandonedWork();
        openFiles(paths);
    }
}

void MainWindow::openFiles(const QStringList& paths)
{
    // The form of a job that chatters asks for a recording, so a sound of two channels is one there too.
    const bool wantsSound =
        shownForm() != nullptr && shownForm()->way() == Way::Chatter && paths.size() == 1 && isSound(paths.front());
    const DroppedFiles files =
        sortFiles(paths, wantsSound || (showsWorkspace() && m_workspace->currentTab() == Tab::Listen));
    if (files.areTooMany()) {
        showLoadError(this, tr("Only one project, one program and one recording can be open at a time."));
        return;
    }
    keepInLibrary(files.entries);
    if (!files.projects.isEmpty()) {
        m_actions->open(files.projects.front(), [this, files] { routeToJob(files); });
    } else if (files.entries.size() < paths.size()) {
        showsWorkspace() ? routeToJob(files) : routeToForm(files);
    }
}

void MainWindow::keepInLibrary(const QStringList& paths)
{
    const QStringList names = addToLibrary(this, paths);
    if (names.isEmpty()) {
        return;
    }
    showMessage(tr("Added to your library: %1").arg(listOf(names)));
    if (showsWorkspace()) {
        showWorkspace(Tab::Library).tab<LibraryTab>(Tab::Library).reload();
    }
}

void MainWindow::routeToForm(const DroppedFiles& files)
{
    Way way = shownForm() != nullptr ? shownForm()->way() : Way::Plan;
    if (!files.programs.isEmpty()) {
        way = Way::Program;
    } else if (!files.recordings.isEmpty() && shownForm() == nullptr) {
        way = Way::Chatter;
    }
    JobForm& form = showForm(way);
    DroppedFiles later = files;
    if (QStringList& attached = way == Way::Program ? later.programs : later.recordings;
        way != Way::Plan && !attached.isEmpty()) {
        form.attach(attached.takeFirst());
    }
    m_waiting.recordings = later.recordings.isEmpty() ? m_waiting.recordings : later.recordings;
    m_waiting.testCuts += later.testCuts;
    m_waiting.forces = later.forces.isEmpty() ? m_waiting.forces : later.forces;
    if (!(later.recordings + later.testCuts + later.forces).isEmpty()) {
        showMessage(tr("Describe the job first. The file is opened after that."));
    }
    if (!files.measurements.isEmpty()) {
        form.importer().importMeasurement(files.measurements, {});
    }
}

void MainWindow::routeToJob(const DroppedFiles& files)
{
    for (const QString& path : files.testCuts) {
        withTable(this, path, [this](const QByteArray& table) {
            showWorkspace(Tab::TestCuts).findChild<TestCutTable*>()->addRows(table);
        });
    }
    for (const QString& path : files.recordings) {
        showWorkspace(Tab::Listen).tab<ListenTab>(Tab::Listen).open(path);
    }
    for (const QString& path : files.programs) {
        showWorkspace().checkProgram(path);
    }
    for (const QString& path : files.forces) {
        withTable(this, path, [this](const QByteArray& table) {
            ForceDialog dialog(*m_document, this);
            dialog.addRows(table);
            dialog.exec();
        });
    }
    if (!files.measurements.isEmpty()) {
        m_importer->importMeasurement(files.measurements, {});
    }
}

void MainWindow::askForMeasurement()
{
    if (showsWorkspace()) {
        m_importer->askAndImport({});
    } else {
        showForm(shownForm() != nullptr ? shownForm()->way() : Way::Plan).importer().askAndImport({});
    }
}

void MainWindow::askForProgram()
{
    showsWorkspace() ? m_workspace->checkProgram() : takeWay(Way::Program);
}

} // namespace stillcut
