#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace stillcut {

/// A bar above the verdict that introduces an example or a lesson in a few sentences, until the user closes it.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    /// Shows the bar with this title and text. If `next` is given, a "Next Lesson" button calls it.
    void present(const QString& title, const QString& text, std::function<void()> next = {});

private:
    QLabel* m_title;
    QLabel* m_text;
    QPushButton* m_nextButton;
    std::function<void()> m_next;
};

} // namespace stillcut
