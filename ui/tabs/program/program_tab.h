#pragma once

#include "core/formats/program/mending.h"
#include "ui/document/document.h"
#include "ui/document/page_job.h"

#include <QFileSystemWatcher>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace stillcut {

class ProgramBrowser;

/// Checks a lathe program against the project, and mends its speeds. It follows the project and the file.
class ProgramTab : public QWidget {
    Q_OBJECT

public:
    explicit ProgramTab(Document& document, QWidget* parent = nullptr);

    /// Returns the path that the user chooses, or nothing.
    [[nodiscard]] static QString askForProgram(QWidget* parent);

    void open(const QString& path);
    void askAndOpen();
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool isCurrent() const { return m_job.isCurrent(); }

signals:
    void message(const QString& text);

private:
    struct Outcome;

    /// Empties the page, since its program belonged to another job.
    void forgetJob();
    void load();
    void refresh();
    void present(const Outcome& outcome);
    void refuse(const QString& why);
    void setBusy(bool isBusy);
    void mend();
    void exportReport();
    [[nodiscard]] ReadOptions options() const;
    [[nodiscard]] QStringList inputFiles() const { return m_document.inputFiles() << m_path; }

    Document& m_document;
    PageJob m_job{m_document, *this, [this] { refresh(); }};
    QFileSystemWatcher m_watcher;
    QString m_path;
    std::shared_ptr<const Listing> m_listing;
    std::shared_ptr<const CheckedProgram> m_checked;
    std::shared_ptr<const Mending> m_mending; ///< That of the present check, once it has been asked for.
    bool m_mendsNext = false;                 ///< The check under way is followed by a mending.
    ProgramBrowser* m_browser;
    QLabel* m_headline;
    QLabel* m_figures;
    QComboBox* m_dialect = nullptr;
    QComboBox* m_units = nullptr;
    QComboBox* m_wholeNumbers = nullptr;
    QPushButton* m_mend = nullptr;
    QPushButton* m_export = nullptr;
};

} // namespace stillcut
