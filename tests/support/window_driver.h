#pragma once

#include "core/text/files.h"
#include "tests/support/checks.h"
#include "ui/document/examples.h"
#include "ui/shell/assessment_bar.h"
#include "ui/shell/main_window.h"
#include "ui/shell/workspace.h"
#include "ui/tabs/chart_panel.h"
#include "ui/widgets/tab_groups.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

namespace stillcut::testing {

/// Markup that a file's name may hold. Windows allows no angle brackets there.
#ifdef Q_OS_WIN
inline const QString markupInName = "&lt;b&gt;";
#else
inline const QString markupInName = "<b>";
#endif

/// The real window with settings of its own, and the things a user does to it.
class WindowDriver {
public:
    enum Beginning { Example, StartPage };
    using Answer = std::function<void(QDialog&)>;

    /// Most tests begin with Petrakov's example open.
    explicit WindowDriver(Beginning beginning = Example) : m_beginning(beginning)
    {
        QCoreApplication::setOrganizationName("Stillcut");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
        QSettings().setValue("unsavedFolder", folder.filePath("unsaved"));
        QSettings().setValue("dataFolder", folder.filePath("data"));
        reopen();
    }

    /// Drops the window, if there is one, and starts another with the same settings.
    void reopen()
    {
        window.reset();
        window = std::make_unique<MainWindow>();
        if (m_beginning == Example) {
            document().replace(example("petrakov"), {});
        }
        window->resize(1366, 728);
        window->show();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
        settle();
    }

    [[nodiscard]] Document& document() const { return window->document(); }
    [[nodiscard]] const Project& project() const { return document().project(); }

    [[nodiscard]] Workspace& workspace() const { return find<Workspace>(); }
    [[nodiscard]] bool showsWorkspace() const
    {
        return window->findChild<Workspace*>() != nullptr && workspace().isVisible();
    }

    /// The widget of that name that is on show, or else any.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const
    {
        const QList<Widget*> all = window->findChildren<Widget*>(name);
        const auto shown = std::find_if(all.begin(), all.end(), [](Widget* widget) { return widget->isVisible(); });
        if (all.isEmpty()) {
            qFatal("There is no widget called %s", qPrintable(name));
        }
        return **(shown == all.end() ? all.begin() : shown);
    }

    [[nodiscard]] ChartView& chart(const QString& name) const { return find<ChartPanel>(name).view(); }
    [[nodiscard]] QString statement(const QString& name) const
    {
        return find<ChartPanel>(name).findChild<QLabel*>("statement")->text();
    }

    [[nodiscard]] QString verdict() const
    {
        settle();
        return find<QLabel>("verdict").text();
    }

    /// Waits until every result on show is current.
    void settle() const
    {
        const auto isSettled = [this] {
            const QList<ChartPanel*> panels = window->findChildren<ChartPanel*>();
            const auto* bar = window->findChild<AssessmentBar*>();
            return (bar == nullptr || !bar->isVisible() || bar->isCurrent()) &&
                   std::all_of(panels.begin(), panels.end(),
                               [](ChartPanel* panel) { return !panel->isVisible() || panel->isCurrent(); });
        };
        QCoreApplication::processEvents();
        QVERIFY(QTest::qWaitFor(isSettled, 120'000));
    }

    void type(const QString& key, const QString& text) const
    {
        QCoreApplication::processEvents();
        auto* edit = find<QWidget>(key).findChild<QLineEdit*>();
        edit->setFocus();
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
    }

    void choose(const QString& menuText) const
    {
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->text().remove('&') == menuText && action->menu() == nullptr) {
                action->trigger();
                return;
            }
        }
        qFatal("There is no menu entry %s", qPrintable(menuText));
    }

    /// Selects an entry of the combo box that is on show, and waits for the result.
    void select(const QString& name, const QString& entry) const
    {
        auto& box = find<QComboBox>(name);
        QVERIFY2(box.findText(entry) >= 0, qPrintable(entry));
        box.setCurrentText(entry);
        settle();
    }

    /// Writes a file into the folder, and drops it on the window or on a dialog.
    void drop(const QString& name, const QByteArray& bytes, QWidget* dialog = nullptr) const
    {
        QWidget* target = dialog != nullptr ? dialog : window.get();
        writeFile(folder.filePath(name), bytes);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.filePath(name))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent dropped({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(target, &enter);
        QCoreApplication::sendEvent(target, &dropped);
    }

    static void click(const QWidget& within, const QString& text)
    {
        QCoreApplication::processEvents();
        for (auto* button : within.findChildren<QAbstractButton*>()) {
            if (button->isVisible() && (button->text().remove('&') == text || button->toolTip() == text)) {
                QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
                return;
            }
        }
        qFatal("There is no button %s", qPrintable(text));
    }

    static void drag(ChartView& view, QPointF from, QPointF to)
    {
        const Projection shown = view.projection(0);
        const QPoint start = shown.toPixel(from).toPoint();
        const QPoint end = shown.toPixel(to).toPoint();
        QTest::mousePress(&view, Qt::LeftButton, {}, start);
        QTest::mouseMove(&view, (start + end) / 2);
        QTest::mouseMove(&view, end);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, end);
    }

    /// Answers a file dialog.
    static Answer file(const QString& path)
    {
        return [path](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog.accept();
        };
    }

    /// Answers a message box, and copies its text.
    static Answer button(QMessageBox::StandardButton which, QString* text = nullptr)
    {
        return [=](QDialog& dialog) {
            auto& box = dynamic_cast<QMessageBox&>(dialog);
            if (text != nullptr) {
                *text = box.text();
            }
            box.button(which)->click();
        };
    }

    /// Runs `action`, and hands each modal dialog that it brings up to the next of `answers`.
    static void answering(const QList<Answer>& answers, const std::function<void()>& action)
    {
        qsizetype next = 0;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, [&] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                if (next == answers.size()) {
                    qFatal("An unexpected dialog: %s", qPrintable(dialog->windowTitle()));
                }
                answers[next++](*dialog);
            }
        });
        poll.start(5);
        action();
        QVERIFY(QTest::qWaitFor([&] { return next == answers.size(); }, 120'000));
    }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;

private:
    Beginning m_beginning;
};

} // namespace stillcut::testing
