#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QLockFile>
#include <QStringList>

namespace stillcut {

/// Keeps a copy of unsaved work in a folder, and removes it once the work is saved or let go.
/// A copy whose program has stopped running was left by a crash, and can be restored.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, const QString& folder, QObject* parent = nullptr);
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// Returns the folder for the copies. It lies in the user's data folder, unless the setting `unsavedFolder` names
    /// another.
    [[nodiscard]] static QString usualFolder();
    /// Returns the paths of the copies in `folder` that no running program owns, the newest first.
    [[nodiscard]] static QStringList abandonedIn(const QString& folder);

    /// The name of the file or the job that a copy belongs to. Throws InputError if it cannot be read.
    [[nodiscard]] static QString titleOf(const QString& copy);
    static void discard(const QString& copy);

    /// Loads a copy into the document as unsaved work, with the path that its project had. Throws InputError if the
    /// copy cannot be read.
    void restore(const QString& copy);

signals:
    void failed(const QString& message);

private:
    void keep();
    /// Writes the copy. If that is not possible, it emits `failed` and returns false.
    bool store(const QByteArray& project);

    Document& m_document;
    QString m_path;
    QLockFile m_lock;
    QTimer m_pause;
    Job m_job;
};

} // namespace stillcut
