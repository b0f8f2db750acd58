#pragma once

#include "core/planning/advice.h"
#include "ui/document/document.h"
#include "ui/document/page_job.h"

#include <QScrollArea>

class QGridLayout;

namespace stillcut {

class AnswerCard;

/// What to do about the cut: the one best change, and under it all that help, each with its gain and a click away.
class RemediesTab : public QScrollArea {
    Q_OBJECT

public:
    explicit RemediesTab(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return m_job.isCurrent(); }

signals:
    void sheetRequested();
    /// A speed variation has been applied, which only its own tab takes into account.
    void variationApplied();

private:
    void refresh();
    void present(const Advice& advice);
    void presentAnswer();
    void apply(std::size_t index, const QString& description);

    Document& m_document;
    PageJob m_job{m_document, *this, [this] { refresh(); }};
    Advice m_advice; ///< That of the rows on show.
    QWidget* m_answer;
    AnswerCard* m_card;
    QGridLayout* m_rows;
};

} // namespace stillcut
