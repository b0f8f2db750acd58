#pragma once

#include <QTabWidget>

#include <functional>

namespace stillcut {

/// Tabs in two levels: a row of groups, and under it the pages of one group. The pages are numbered through all groups.
/// Each is built when it is first needed, which keeps the start quick.
class TabGroups : public QTabWidget {
    Q_OBJECT

public:
    explicit TabGroups(std::function<QWidget*(int page)> build, QWidget* parent = nullptr);

    void addGroup(const QString& title, const QStringList& pageTitles);

    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] int currentPage() const;
    [[nodiscard]] QWidget& page(int index);
    /// The page, or null if nothing has needed it yet.
    [[nodiscard]] QWidget* builtPage(int index) const { return m_pages.at(index).content; }

    void openPage(int index);
    /// Opens a group or, if it is open already, its next page.
    void stepInto(int group);

signals:
    void pageOpened(int index);

private:
    struct Page {
        QTabWidget* group = nullptr;
        QWidget* frame = nullptr;
        QWidget* content = nullptr;
    };

    void followChoice();

    std::function<QWidget*(int)> m_build;
    QList<Page> m_pages;
    bool m_isSwitching = false;
};

} // namespace stillcut
