#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/recovery.h"

class QMenu;

namespace stillcut {

class ImportDialog;

/// New, open, save and import, with the questions they ask. A failure leaves the document as it was.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Document& document, QWidget* window);

    /// False if the user would rather keep the open project.
    bool startFrom(const Project& project);
    /// Offers the newest work that a crash has left. Older work is offered at the next start.
    void offerAbandonedWork();
    void askAndOpen();
    void open(const QString& path);
    /// False if the user cancelled or the file could not be written.
    bool save();
    bool saveAs();
    /// With no cutter named, a head asks which one.
    void askAndImport(std::optional<std::size_t> cutter);
    /// One file, or two with a channel of a tap test each.
    void importMeasurement(const QStringList& paths, std::optional<std::size_t> cutter);
    /// Fits modes to the measurement that the cutter has, if it has one.
    void refit(std::size_t cutter);

    /// Whether the project may be closed: it is saved, or the user lets the changes go.
    [[nodiscard]] bool mayDiscard();
    void fillRecentMenu(QMenu& menu);

signals:
    void message(const QString& text);
    /// Reports what is doubtful about the measurement files of a project that has just been opened.
    void warned(const QString& text);

private:
    bool saveTo(const QString& path);
    void commitTyping();
    void applyIfAccepted(ImportDialog& dialog);

    Document& m_document;
    QWidget* m_window;
    Job m_reading;
    Recovery m_recovery;
};

} // namespace stillcut
