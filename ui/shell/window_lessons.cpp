// The classroom of MainWindow: its lessons and its presentation mode.

#include "ui/shell/main_window.h"

#include "ui/document/lessons.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/notice_bar.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QScreen>

namespace stillcut {

void MainWindow::openLesson(qsizetype index)
{
    if (m_lesson || m_workspace == nullptr) {
        startLesson(index);
        return;
    }
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->startLesson(index);
    window->show();
    window->m_present->setChecked(m_present->isChecked());
}

void MainWindow::startLesson(qsizetype index)
{
    const Lesson lesson = lessons().at(index);
    if (!m_actions->startFrom(lesson.project)) {
        return;
    }
    m_document->markAsScratch();
    m_lesson = index;
    const Tab tab = tabWithKey(lesson.tab).value();
    const QWidget& page = showWorkspace(tab).tab<QWidget>(tab);
    if (lesson.view >= 0) {
        page.findChild<QComboBox*>("view")->setCurrentIndex(lesson.view);
    }
    showMessage(tr("A lesson has a project of its own. Changes to it are kept only if you save them."));
    introduceLesson();
    showTitle();
}

void MainWindow::introduceLesson()
{
    if (!m_lesson) {
        return;
    }
    const QList<Lesson> all = lessons();
    const qsizetype next = *m_lesson + 1;
    m_lessonTitle = all[*m_lesson].title;
    m_workspace->notice().present(m_lessonTitle, all[*m_lesson].text,
                                  next < all.size() ? [this, next] { startLesson(next); } : std::function<void()>());
}

/// Switches to full screen with large type, or back. Charts take the weight of their lines from the size of the type.
void MainWindow::setPresenting(bool presenting)
{
    QFont type;
    if (presenting) {
        // The type is as large as it can be while the charts still have room beside the parameters.
        const double factor = std::clamp(screen()->size().width() / 1050.0, 1.2, 2.0);
        type.setPointSizeF(factor * QApplication::font().pointSizeF());
    }
    setFont(type);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    showMessage(presenting ? tr("Press F11 or Esc to end the presentation.") : QString());
}

} // namespace stillcut
