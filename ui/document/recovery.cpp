#include "ui/document/recovery.h"

#include "core/formats/project/project_file.h"
#include "core/text/files.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace stillcut {
namespace {

/// Beside each copy lies a file with the path of the project, which may be empty, and those of its source files.
/// Null characters part them.
QString originFile(const QString& copy)
{
    return copy + ".origin";
}

QStringList originsOf(const QString& copy)
{
    QFile file(originFile(copy));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return QString::fromUtf8(bytes.constData(), bytes.size()).split(QChar::Null);
}

} // namespace

Recovery::Recovery(Document& document, const QString& folder, QObject* parent)
    : QObject(parent), m_document(document),
      m_path(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".stillcut")), m_lock(m_path + ".lock")
{
    QDir().mkpath(folder);
    m_lock.tryLock();
    m_pause.setSingleShot(true);
    m_pause.setInterval(1000);
    connect(&m_pause, &QTimer::timeout, this, &Recovery::keep);
    // A change does not restart the timer, or no copy would be written during a long spell of editing.
    const auto schedule = [this] {
        if (!m_pause.isActive()) {
            m_pause.start();
        }
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::statusChanged, this, schedule);
}

Recovery::~Recovery()
{
    discard(m_path);
}

QString Recovery::usualFolder()
{
    const QString data = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    return QSettings().value("unsavedFolder", data + "/unsaved").toString();
}

QStringList Recovery::abandonedIn(const QString& folder)
{
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.stillcut"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // Only the end of its program frees a lock, and never its age.
        if (lock.tryLock()) {
            paths += file.filePath();
        }
    }
    return paths;
}

void Recovery::keep()
{
    if (!m_document.isModified()) {
        m_job.cancel();
        discard(m_path);
        return;
    }
    m_job.start([project = m_document.project()](const Monitor&) { return formatProject(project); },
                [this](const QByteArray& text) { store(text); });
}

bool Recovery::store(const QByteArray& project)
{
    try {
        writeFile(originFile(m_path),
                  (QStringList(m_document.path()) + m_document.sourceFiles()).join(QChar::Null).toUtf8());
        writeFile(m_path, project);
        return true;
    } catch (const InputError& error) {
        emit failed(error.message());
        return false;
    }
}

QString Recovery::titleOf(const QString& copy)
{
    const QString origin = originsOf(copy).front();
    return origin.isEmpty() ? QString::fromStdString(loadProject(copy).project.name) : QFileInfo(origin).fileName();
}

void Recovery::discard(const QString& copy)
{
    QFile::remove(copy);
    QFile::remove(originFile(copy));
}

void Recovery::restore(const QString& copy)
{
    const QStringList origins = originsOf(copy);
    m_document.replace(loadProject(copy).project, origins.front(), origins.mid(1));
    m_document.undoStack().resetClean();
    // The old copy is removed only once the new one is written.
    if (store(formatProject(m_document.project()))) {
        discard(copy);
    }
}

} // namespace stillcut
