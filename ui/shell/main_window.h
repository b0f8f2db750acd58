#pragma once

#include "ui/document/document.h"
#include "ui/shell/dropped_files.h"
#include "ui/shell/start_page.h"
#include "ui/shell/tab_list.h"

#include <QMainWindow>

#include <optional>

class QStackedWidget;
class QUndoGroup;

namespace stillcut {

class ChartPanel;
class JobForm;
class MeasurementImporter;
class ProjectActions;
class Workspace;

/// The application's window, which owns the document and the menus. It shows one of three pages: the start page, a
/// form that describes a job, or the workspace. There is no workspace until there is a job.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] ProjectActions& projectActions() const { return *m_actions; }
    [[nodiscard]] MeasurementImporter& importer() const { return *m_importer; }

    /// Shows the window, offers any work that a crash has left, and opens the files of the command line.
    void start(const QStringList& paths);
    /// Takes each file to the place that is for its kind.
    void openFiles(const QStringList& paths);

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showPage(QWidget* page);
    void showStartPage();
    /// Shows the form of a way, which keeps what was entered the last time unless that was finished.
    JobForm& showForm(Way way);
    JobForm& addForm(Way way, const Project& start);
    /// Shows the workspace on the given tab, or else on the one that it has open.
    Workspace& showWorkspace(std::optional<Tab> tab = {});
    void takeWay(Way way);
    [[nodiscard]] bool mayDiscardForms();
    void startJob(JobForm& form, const Project& project);
    void openExample(const QString& name);
    /// The form on show, or null.
    [[nodiscard]] JobForm* shownForm() const;
    [[nodiscard]] bool showsWorkspace() const;
    /// Builds the pages and the menus anew, in another language.
    void rebuild();

    void routeToForm(const DroppedFiles& files);
    void routeToJob(const DroppedFiles& files);
    void keepInLibrary(const QStringList& paths);
    void askForMeasurement();
    void askForProgram();

    void buildMenus();
    void buildFileMenu();
    void buildEditMenu();
    void buildViewMenu();
    void buildExamplesMenu();
    void buildClassroomMenu();
    void buildHelpMenu();
    void enableActions();
    void setUnits(UnitSystem units);
    void onCurrentChart(void (ChartPanel::*act)());

    /// Opens a lesson, in a window of its own if this one holds the user's work.
    void openLesson(qsizetype index);
    void startLesson(qsizetype index);
    void introduceLesson();
    void setPresenting(bool presenting);
    void showTitle();
    void showMessage(const QString& text);

    Document* m_document;
    ProjectActions* m_actions;
    MeasurementImporter* m_importer;
    QUndoGroup* m_undo;
    QStackedWidget* m_pages;
    StartPage* m_start = nullptr;
    Workspace* m_workspace = nullptr;
    QList<JobForm*> m_forms;
    DroppedFiles m_waiting;        ///< These files need a job, and are opened once its form is finished.
    QList<QAction*> m_jobActions;  ///< These need a job to be open.
    QList<QAction*> m_viewActions; ///< These need the workspace to be on show.
    QAction* m_present = nullptr;
    std::optional<qsizetype> m_lesson; ///< The index of the lesson whose project is open, if there is one.
    QString m_lessonTitle;
};

} // namespace stillcut
