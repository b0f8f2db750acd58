// The menus of MainWindow.

#include "ui/shell/main_window.h"

#include "core/text/language.h"
#include "ui/document/examples.h"
#include "ui/document/lessons.h"
#include "ui/shell/help.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/workspace.h"
#include "ui/tabs/chart_exporter.h"
#include "ui/tabs/chart_panel.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/dialogs.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QUndoGroup>

namespace stillcut {
namespace {

struct MenuChoice {
    QString text;
    std::function<bool()> isChosen;
    std::function<void()> choose;
};

/// Entries of which one is ticked. Another window may change the setting, so the ticks are set as the menu opens.
void addChoices(QMenu& menu, const QList<MenuChoice>& choices)
{
    auto* group = new QActionGroup(&menu);
    for (const MenuChoice& choice : choices) {
        QAction* action = group->addAction(menu.addAction(choice.text, &menu, choice.choose));
        action->setCheckable(true);
        QObject::connect(&menu, &QMenu::aboutToShow, action,
                         [action, isChosen = choice.isChosen] { action->setChecked(isChosen()); });
    }
}

/// A choice that is kept in the settings.
MenuChoice setting(const QString& text, const char* key, const QString& value, void (*apply)(const QString&))
{
    return {text, [=] { return QSettings().value(key).toString() == value; },
            [=] {
                QSettings().setValue(key, value);
                apply(value);
            }};
}

void fillPageMenu(QMenu& menu)
{
    QList<MenuChoice> sizes;
    for (const QPageSize::PageSizeId size : pageSizes()) {
        sizes.append({QPageSize::name(size), [=] { return exportPage().size == size; },
                      [=] {
                          setExportPage({size, exportPage().portrait});
                      }});
    }
    addChoices(menu, sizes);
    menu.addSeparator();
    const auto orientation = [](const QString& text, bool portrait) {
        return MenuChoice{text, [=] { return exportPage().portrait == portrait; },
                          [=] {
                              setExportPage({exportPage().size, portrait});
                          }};
    };
    addChoices(menu, {orientation(MainWindow::tr("Landscape"), false), orientation(MainWindow::tr("Portrait"), true)});
}

void fillLanguageMenu(QMenu& menu)
{
    QList<MenuChoice> choices;
    for (const Language& language : QList<Language>{{{}, MainWindow::tr("As the System")}} + languages()) {
        choices += setting(language.name, "language", language.code, installLanguage);
    }
    addChoices(menu, choices);
    menu.addSeparator();
    menu.addAction(MainWindow::tr("All but English are model-translated"))->setEnabled(false);
}

} // namespace

void MainWindow::buildMenus()
{
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_jobActions.clear();
    m_viewActions.clear();
    buildFileMenu();
    buildEditMenu();
    buildViewMenu();
    buildExamplesMenu();
    buildClassroomMenu();
    buildHelpMenu();
    enableActions();
}

void MainWindow::enableActions()
{
    for (QAction* action : m_jobActions) {
        action->setEnabled(m_workspace != nullptr);
    }
    for (QAction* action : m_viewActions) {
        action->setEnabled(showsWorkspace());
    }
}

void MainWindow::buildFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New"), QKeySequence::New, this, &MainWindow::showStartPage);
    file->addAction(tr("&Open…"), QKeySequence::Open, m_actions, &ProjectActions::askAndOpen);
    QMenu* recent = file->addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { m_actions->fillRecentMenu(*recent); });
    m_viewActions += file->addAction(tr("&Save"), QKeySequence::Save, m_actions, &ProjectActions::save);
    m_viewActions +=
        file->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, m_actions, &ProjectActions::saveAs);
    file->addSeparator();
    file->addAction(tr("&Import Measurement…"), Qt::CTRL | Qt::Key_I, this, &MainWindow::askForMeasurement);
    m_viewActions += file->addAction(tr("Measure by a &Knock…"), this, [this] { m_workspace->knock(); });
    file->addAction(tr("&Check Program…"), Qt::CTRL | Qt::Key_K, this, &MainWindow::askForProgram);
    m_viewActions += file->addAction(tr("Set-&up Sheet…"), Qt::CTRL | Qt::Key_P, this, [this] {
        commitTyping(*this);
        m_workspace->exportSheet();
    });
    m_viewActions += file->addAction(tr("&Export Chart…"), Qt::CTRL | Qt::Key_E, this,
                                     [this] { onCurrentChart(&ChartPanel::exportChart); });
    fillPageMenu(*file->addMenu(tr("Export &Page")));
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::buildEditMenu()
{
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_undo->createUndoAction(edit, tr("&Undo"));
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = m_undo->createRedoAction(edit, tr("&Redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    m_viewActions += edit->addAction(tr("&Copy Chart"), QKeySequence::Copy, this,
                                     [this] { onCurrentChart(&ChartPanel::copyChart); });
}

void MainWindow::onCurrentChart(void (ChartPanel::*act)())
{
    if (ChartPanel* chart = m_workspace->currentChart()) {
        (chart->*act)();
    } else {
        showMessage(tr("This tab has no chart to copy or export."));
    }
}

void MainWindow::buildViewMenu()
{
    QMenu* view = menuBar()->addMenu(tr("&View"));
    const auto system = [this](const QString& text, UnitSystem units) {
        return MenuChoice{text, [this, units] { return m_document->units() == units; },
                          [this, units] { setUnits(units); }};
    };
    addChoices(*view, {system(tr("&Metric"), UnitSystem::Metric), system(tr("&Inch"), UnitSystem::Inch)});
    view->addSeparator();
    fillLanguageMenu(*view->addMenu(tr("&Language")));
    addChoices(*view->addMenu(tr("&Appearance")), {setting(tr("As the System"), "appearance", {}, applyAppearance),
                                                   setting(tr("Light"), "appearance", "light", applyAppearance),
                                                   setting(tr("Dark"), "appearance", "dark", applyAppearance)});
    view->addSeparator();
    m_viewActions += view->addAction(tr("&Parameters"), Qt::Key_F6, this, [this] { m_workspace->toggleFocus(); });
    int index = 0;
    for (const TabGroup& group : tabGroups()) {
        QMenu* menu = view->addMenu(group.title);
        for (const Tab tab : group.tabs) {
            m_jobActions += menu->addAction(titleOf(tab), this, [this, tab] { showWorkspace(tab); });
        }
        menu->addSeparator();
        m_jobActions +=
            menu->addAction(tr("This Group, or Its Next Tab"), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), this,
                            [this, index] { showWorkspace().stepInto(index); });
        ++index;
    }
}

void MainWindow::buildExamplesMenu()
{
    QMenu* examples = menuBar()->addMenu(tr("E&xamples"));
    for (const QString& name : exampleNames()) {
        examples->addAction(exampleTitle(name), this, [this, name] { openExample(name); });
    }
}

void MainWindow::buildClassroomMenu()
{
    QMenu* classroom = menuBar()->addMenu(tr("&Classroom"));
    const QStringList titles = lessonTitles();
    for (qsizetype index = 0; index < titles.size(); ++index) {
        classroom->addAction(titles[index], this, [this, index] { openLesson(index); });
    }
    classroom->addSeparator();
    m_present = classroom->addAction(tr("&Presentation Mode"));
    m_present->setShortcut(Qt::Key_F11);
    m_present->setCheckable(true);
    m_present->setChecked(isFullScreen());
    connect(m_present, &QAction::toggled, this, &MainWindow::setPresenting);
}

void MainWindow::buildHelpMenu()
{
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), Qt::Key_F1, this, [this] {
        showManual(this, showsWorkspace() ? manualPageOf(m_workspace->currentTab()) : QStringLiteral("window.md"));
    });
    help->addAction(tr("&About Stillcut"), this, [this] {
        const QString about = tr("Stillcut %1 finds the spindle speeds and depths that turn a part without chatter.\n\n"
                                 "It is free software under the GNU General Public License, version 3 or later, "
                                 "and comes with no warranty.")
                                  .arg(QCoreApplication::applicationVersion());
        QMessageBox::about(this, tr("About Stillcut"), about);
    });
}

} // namespace stillcut
