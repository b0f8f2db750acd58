#include "ui/shell/project_actions.h"

#include "core/formats/project/project_file.h"
#include "ui/tabs/import/import_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace stillcut {
namespace {

constexpr const char* tablePatterns = "*.txt *.csv *.tsv *.dat *.frf *.xlsx";
constexpr const char* uffPatterns = "*.uff *.unv *.ufb";
constexpr const char* soundPatterns = "*.wav *.flac *.aif *.aiff";

struct Reading {
    MeasurementFiles files;
    Import import;
};

/// Throws InputError for a problem that leaves the user nothing to answer.
Reading readMeasurement(const QStringList& paths)
{
    Reading reading;
    for (const QString& path : paths) {
        reading.files.push_back(readMeasurementFile(path));
    }
    reading.import = interpretMeasurement(reading.files, {});
    if (!reading.import.response && reading.import.questions.empty()) {
        throw InputError(reading.import.problem);
    }
    return reading;
}

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void addRecentFile(const QString& path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, 8));
    rememberFolderOf(path);
}

QString projectFilter()
{
    return ProjectActions::tr("Stillcut projects (*.stillcut)");
}

} // namespace

ProjectActions::ProjectActions(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window), m_recovery(document, Recovery::usualFolder())
{
    connect(&m_recovery, &Recovery::failed, this,
            [this](const QString& cause) { emit message(tr("No safety copy of your changes: %1").arg(cause)); });
    connect(&m_reading, &Job::waiting, this, [this] { emit message(tr("Reading…")); });
    connect(&m_reading, &Job::failed, this, [this](const QString& cause) {
        showError(m_window, tr("The file was not loaded. Your project is unchanged."), cause);
    });
}

/// A number that is typed but not yet entered counts as part of the project.
void ProjectActions::commitTyping()
{
    if (QWidget* focused = m_window->focusWidget()) {
        focused->clearFocus();
        focused->setFocus();
    }
}

bool ProjectActions::mayDiscard()
{
    commitTyping();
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

void ProjectActions::open(const QString& path)
{
    m_reading.start([path](const Monitor&) { return loadProject(path); },
                    [this, path = QFileInfo(path).absoluteFilePath()](const LoadedProject& loaded) {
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
    commitTyping();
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

void ProjectActions::askAndImport(std::optional<std::size_t> cutter)
{
    const QStringList filters{
        tr("Measurements (%1)").arg(QStringList{tablePatterns, uffPatterns, "*.lvm *.mat", soundPatterns}.join(' ')),
        tr("Tables (%1)").arg(tablePatterns),
        tr("Universal files (%1)").arg(uffPatterns),
        tr("LabVIEW files (%1)").arg("*.lvm"),
        tr("MATLAB files (%1)").arg("*.mat"),
        tr("Sound files (%1)").arg(soundPatterns),
        tr("All files (*)")};
    const QStringList paths =
        QFileDialog::getOpenFileNames(m_window, tr("Import Measurement"), lastFolder(), filters.join(";;"));
    if (!paths.isEmpty()) {
        importMeasurement(paths, cutter);
    }
}

void ProjectActions::importMeasurement(const QStringList& paths, std::optional<std::size_t> cutter)
{
    if (paths.isEmpty() || paths.size() > 2) {
        showError(m_window, tr("The file was not loaded. Your project is unchanged."),
                  tr("Choose one file, or two with the force and the response of a tap test."));
        return;
    }
    if (const auto cutters = static_cast<int>(m_document.project().cutters.size()); !cutter && cutters > 1) {
        bool chosen = false;
        cutter = QInputDialog::getInt(m_window, tr("Import Measurement"), tr("For which cutter?"), 1, 1, cutters, 1,
                                      &chosen) -
                 1;
        if (!chosen) {
            return;
        }
    }
    rememberFolderOf(paths.front());
    m_reading.start([paths](const Monitor&) { return readMeasurement(paths); },
                    [this, cutter](const Reading& reading) {
                        emit message({});
                        const std::size_t last = m_document.project().cutters.size() - 1;
                        ImportDialog dialog(m_document, std::min(cutter.value_or(0), last), reading.files,
                                            reading.import, m_window);
                        applyIfAccepted(dialog);
                    });
}

void ProjectActions::refit(std::size_t cutter)
{
    commitTyping();
    if (const std::vector<Cutter>& cutters = m_document.project().cutters;
        cutter < cutters.size() && cutters[cutter].measured) {
        ImportDialog dialog(m_document, cutter, m_window);
        applyIfAccepted(dialog);
    }
}

void ProjectActions::applyIfAccepted(ImportDialog& dialog)
{
    if (dialog.exec() == QDialog::Accepted) {
        m_document.addSourceFiles(dialog.sourceFiles());
        emit m_document.replaced();
        m_document.edit(dialog.windowTitle(), [&](Project& project) { project = dialog.project(); });
    }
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
