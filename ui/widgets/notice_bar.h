#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace stillcut {

/// A few sentences above the verdict that introduce an example or a lesson, until they are closed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    /// With `next`, a button leads on to the next lesson.
    void present(const QString& title, const QString& text, std::function<void()> next = {});

private:
    QLabel* m_title;
    QLabel* m_text;
    QPushButton* m_nextButton;
    std::function<void()> m_next;
};

} // namespace stillcut
