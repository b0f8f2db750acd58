#pragma once

#include <QWidget>

class QHBoxLayout;
class QToolButton;
class QVBoxLayout;

namespace stillcut {

/// A group of fields under a heading that folds it away.
class Section : public QWidget {
public:
    enum class Level {
        Group,
        Fixed, ///< It looks like a group, and cannot be folded.
        Subgroup,
        Bare, ///< The section has no heading.
    };

    Section(const QString& title, Level level, QWidget* parent = nullptr);

    void add(QWidget* widget);
    /// Puts a button at the right of the heading.
    QToolButton* addButton(const QString& text, const QString& toolTip);
    void setExpanded(bool expanded);
    /// Adds a subgroup that starts folded.
    Section& addFolded(const QString& title);

private:
    QToolButton* m_heading;
    QHBoxLayout* m_headingRow;
    QWidget* m_body;
    QVBoxLayout* m_bodyLayout;
};

} // namespace stillcut
