#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace stillcut {

class DetailsButton;

/// An answer as one sentence with one action, a line that must be read with it, and the rest on request.
class AnswerCard : public QFrame {
    Q_OBJECT

public:
    struct Answer {
        QString sentence;
        QString remark;
        QStringList details;
        QString action; ///< The text of the button, which is hidden without one.
        std::function<void()> act;
    };

    /// Tests find the sentence by `name`, and the details by that name with "Details" added.
    explicit AnswerCard(const QString& name);

    void present(Answer answer);

protected:
    void changeEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void showDetails();

    QLabel* m_sentence;
    QLabel* m_remark;
    QLabel* m_details;
    QPushButton* m_action;
    DetailsButton* m_more;
    std::function<void()> m_act;
};

/// Gives a label the large bold type of an answer, in proportion to `base`.
void setHeadlineFont(QLabel& label, QFont base, double factor = 1.25);

} // namespace stillcut
