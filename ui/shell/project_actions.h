#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/recovery.h"

class QMenu;

namespace stillcut {

/// The projects that were opened or saved last, the newest first.
[[nodiscard]] QStringList recentFiles();

/// New, open and save, with the questions they ask. A failure leaves the document as it was.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Document& document, QWidget* window);

    /// False if the user would rather keep the open project.
    bool startFrom(const Project& project);
    [[nodiscard]] static bool hasAbandonedWork() { return !Recovery::abandonedIn(Recovery::usualFolder()).isEmpty(); }
    /// Offers the newest work that a crash has left. Older work is offered at the next start.
    void offerAbandonedWork();
    void askAndOpen();
    /// `then` is called once the project is open.
    void open(const QString& path, const std::function<void()>& then = {});
    [[nodiscard]] bool isOpening() const { return m_reading.isRunning(); }
    /// False if the user cancelled or the file could not be written.
    bool save();
    bool saveAs();

    /// Whether the project may be closed: it is saved, or the user lets the changes go.
    [[nodiscard]] bool mayDiscard();
    void fillRecentMenu(QMenu& menu);

signals:
    void message(const QString& text);
    /// A project could not be read. The user is about to be told why.
    void failed();
    /// Reports what is doubtful about the measurement files of a project that has just been opened.
    void warned(const QString& text);

private:
    bool saveTo(const QString& path);

    Document& m_document;
    QWidget* m_window;
    Job m_reading;
    Recovery m_recovery;
};

} // namespace stillcut
