#include "ui/shell/project_actions.h"

#include "core/formats/project/project_file.h"
#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace stillcut {
namespace {

void addRecentFile(const QString& path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, 8));
    rememberFolderOf(path);
}

} // namespace

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

ProjectActions::ProjectActions(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window), m_recovery(document, Recovery::usualFolder())
{
    connect(&m_recovery, &Recovery::failed, this,
            [this](const QString& cause) { emit message(tr("No safety copy of your changes: %1").arg(cause)); });
    connect(&m_reading, &Job::waiting, this, [this] { emit message(tr("Reading…")); });
    connect(&m_reading, &Job::failed, this, [this](const QString& cause) {
        emit failed();
        showLoadError(m_window, cause);
    });
}

bool ProjectActions::mayDiscard()
{
    commitTyping(*m_window);
    if (!m_document.isModified()) {
        return true;
    }
    const auto answer = QMessageBox::warning(
        m_window, QCoreApplication::applicationName(), tr("The project has changes that are not saved. Save them?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectActions::startFrom(const Project& project)
{
    if (!mayDiscard()) {
        return false;
    }
    m_document.replace(project, {});
    return true;
}

void ProjectActions::offerAbandonedWork()
{
    const QString copy = Recovery::abandonedIn(Recovery::usualFolder()).value(0);
    if (copy.isEmpty()) {
        return;
    }
    try {
        const QString title = oneLine(Recovery::titleOf(copy), 60);
        QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(), {}, QMessageBox::Discard, m_window);
        box.setTextFormat(Qt::PlainText);
        box.setText(tr("Stillcut ended with unsaved changes to \"%1\".").arg(title.isEmpty() ? tr("Untitled") : title));
        QPushButton* restore = box.addButton(tr("Restore"), QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton(tr("Ask Next Time"), QMessageBox::RejectRole));
        box.setDefaultButton(restore);
        box.exec();
        if (box.clickedButton() == restore) {
            m_recovery.restore(copy);
        } else if (box.clickedButton() == box.button(QMessageBox::Discard)) {
            Recovery::discard(copy);
        }
    } catch (const InputError& error) {
        // Kept for the user to look at, but out of the way of older copies.
        QFile::rename(copy, copy + ".damaged");
        showError(m_window, tr("The work could not be restored."), error.message());
    }
}

void ProjectActions::askAndOpen()
{
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Open Project"), lastFolder(),
                                                      projectFilter() + ";;" + tr("All files (*)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void ProjectActions::open(const QString& path, const std::function<void()>& then)
{
    m_reading.start([path](const Monitor&) { return loadProject(path); },
                    [this, then, path = QFileInfo(path).absoluteFilePath()](const LoadedProject& loaded) {
                        const bool wasModified = m_document.isModified();
                        if (!mayDiscard()) {
                            return;
                        }
                        // If the answer was to save over this very file, what was read from it is out of date.
                        if (!wasModified || m_document.isModified() || m_document.path() != path) {
                            m_document.replace(loaded.project, path, loaded.measurementFiles);
                        }
                        addRecentFile(path);
                        emit message(loaded.assumptions.join(' '));
                        if (!loaded.warnings.isEmpty()) {
                            emit warned(loaded.warnings.join(' '));
                        }
                        if (then) {
                            then();
                        }
                    });
}

bool ProjectActions::save()
{
    return m_document.path().isEmpty() ? saveAs() : saveTo(m_document.path());
}

bool ProjectActions::saveAs()
{
    const QString name = m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                                     : QFileInfo(m_document.path()).completeBaseName();
    const QString path =
        askFileToWrite(m_window, tr("Save Project"), name, {projectFilter()}, m_document.sourceFiles());
    return !path.isEmpty() && saveTo(path);
}

bool ProjectActions::saveTo(const QString& path)
{
    commitTyping(*m_window);
    try {
        m_document.saveAs(path);
    } catch (const InputError& error) {
        showError(m_window, tr("The project was not saved."), error.message());
        return false;
    }
    addRecentFile(path);
    emit message(tr("Saved to %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

void ProjectActions::fillRecentMenu(QMenu& menu)
{
    menu.clear();
    for (const QString& path : recentFiles()) {
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent projects"))->setEnabled(false);
    }
}

} // namespace stillcut
