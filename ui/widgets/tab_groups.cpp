#include "ui/widgets/tab_groups.h"

#include <QScopedValueRollback>
#include <QTabBar>
#include <QVBoxLayout>

namespace stillcut {

TabGroups::TabGroups(std::function<QWidget*(int)> build, QWidget* parent)
    : QTabWidget(parent), m_build(std::move(build))
{
    QFont bold;
    bold.setBold(true);
    tabBar()->setFont(bold);
    tabBar()->setAccessibleName(tr("Steps of the work"));
    setDocumentMode(true);
    connect(this, &QTabWidget::currentChanged, this, &TabGroups::followChoice);
}

void TabGroups::addGroup(const QString& title, const QStringList& pageTitles)
{
    const QScopedValueRollback switching(m_isSwitching, true);
    auto* group = new QTabWidget;
    group->setDocumentMode(true);
    group->setTabBarAutoHide(true);
    if (pageTitles.size() == 1) {
        // The Tab key would stick at the hidden bar.
        group->setFocusPolicy(Qt::NoFocus);
    }
    group->tabBar()->setAccessibleName(title);
    for (const QString& pageTitle : pageTitles) {
        auto* frame = new QWidget;
        (new QVBoxLayout(frame))->setContentsMargins({});
        group->addTab(frame, pageTitle);
        m_pages.append({group, frame});
    }
    addTab(group, title);
    connect(group, &QTabWidget::currentChanged, this, &TabGroups::followChoice);
}

int TabGroups::currentPage() const
{
    const QWidget* frame = static_cast<QTabWidget*>(currentWidget())->currentWidget();
    return static_cast<int>(std::ranges::find(m_pages, frame, &Page::frame) - m_pages.begin());
}

QWidget& TabGroups::page(int index)
{
    Page& wanted = m_pages[index];
    if (wanted.content == nullptr) {
        wanted.content = m_build(index);
        wanted.frame->layout()->addWidget(wanted.content);
        wanted.content->show();
    }
    return *wanted.content;
}

void TabGroups::openPage(int index)
{
    {
        const QScopedValueRollback switching(m_isSwitching, true);
        m_pages[index].group->setCurrentWidget(m_pages[index].frame);
        setCurrentWidget(m_pages[index].group);
    }
    followChoice();
}

void TabGroups::stepInto(int group)
{
    auto* pages = static_cast<QTabWidget*>(widget(group));
    if (currentIndex() == group) {
        pages->setCurrentIndex((pages->currentIndex() + 1) % pages->count());
    }
    setCurrentIndex(group);
}

void TabGroups::followChoice()
{
    if (!m_isSwitching) {
        (void)page(currentPage());
        emit pageOpened(currentPage());
    }
}

} // namespace stillcut
