#pragma once

#include "core/report/summaries.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QFrame>

class QLabel;

namespace stillcut {

/// Says in plain words whether the present cut chatters.
class AssessmentBar : public QFrame {
    Q_OBJECT

public:
    explicit AssessmentBar(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void enlargeHeadline();
    void refresh();
    void present(std::optional<Outlook> outlook, const QString& headline, const QString& detail);

    Document& m_document;
    Job m_job;
    std::optional<Outlook> m_outlook; ///< None while the text is out of date.
    QLabel* m_headline;
    QLabel* m_detail;
};

} // namespace stillcut
