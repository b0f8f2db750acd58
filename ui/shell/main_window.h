#pragma once

#include "ui/document/document.h"

#include <QMainWindow>

#include <optional>

namespace stillcut {

class ChartPanel;
class ProjectActions;
class Workspace;

/// The application's window, which owns the document, the menus and the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] ProjectActions& projectActions() const { return *m_actions; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Builds the workspace and the menus. It is called again when the language changes.
    void build();
    void buildFileMenu();
    void buildEditMenu();
    void buildViewMenu();
    void buildExamplesMenu();
    void buildClassroomMenu();
    void buildHelpMenu();
    void onCurrentChart(void (ChartPanel::*act)());
    void startLesson(qsizetype index);
    void introduceLesson();
    void setPresenting(bool presenting);
    void showTitle();
    void showMessage(const QString& text);

    Document* m_document;
    ProjectActions* m_actions;
    Workspace* m_workspace = nullptr;
    QAction* m_present = nullptr;
    std::optional<qsizetype> m_lesson; ///< The index of the lesson whose project is open, if there is one.
    QString m_lessonTitle;
};

} // namespace stillcut
