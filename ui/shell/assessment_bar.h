#pragma once

#include "core/report/summaries.h"
#include "ui/document/document.h"
#include "ui/document/page_job.h"
#include "ui/shell/tab_list.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QToolButton;

namespace stillcut {

class DetailsButton;

/// Shows the assessment of the present cut in plain words, with what it rests on and the one step that follows from it.
class AssessmentBar : public QFrame {
    Q_OBJECT

public:
    explicit AssessmentBar(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return m_job.isCurrent(); }
    /// The status on show, or nothing while the text is out of date.
    [[nodiscard]] std::optional<Status> status() const { return m_status; }
    /// A tab that has an answer and an action of its own needs none from the bar.
    void setOpenTab(Tab tab);

signals:
    /// The user has asked for the step that the bar offers.
    void tabRequested(stillcut::Tab tab);
    void sheetRequested();
    void knockRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void present(const Assessment& assessment);
    void setStatus(std::optional<Status> status);
    void showParts();

    Document& m_document;
    PageJob m_job{m_document, *this, [this] { refresh(); }};
    std::optional<Status> m_status;
    std::optional<Tab> m_next; ///< The tab to which the step leads. Without one it is the set-up sheet.
    bool m_wantsKnock = false; ///< Whether the part that would chatter is only estimated.
    Tab m_open = Tab::Lobes;
    QLabel* m_headline;
    QLabel* m_grounds;
    QLabel* m_detail;
    DetailsButton* m_more;
    QToolButton* m_knock;
    QPushButton* m_step;
};

} // namespace stillcut
