#pragma once

#include "core/planning/advice.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QScrollArea>

class QGridLayout;
class QLabel;

namespace stillcut {

class AnswerCard;

/// What to do about the cut: the one best change, and under it all that help, each with its gain and a click away.
class RemediesTab : public QScrollArea {
    Q_OBJECT

public:
    explicit RemediesTab(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }
    /// Whether the list belongs to the present project, although a speed variation may still be added to it.
    [[nodiscard]] bool hasAnswer() const { return !m_isOutdated; }

signals:
    void sheetRequested();
    /// A speed variation has been applied, which only its own tab takes into account.
    void variationApplied();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void tryVariation();
    void present(const Advice& advice);
    void presentAnswer();
    void apply(std::size_t index, const QString& description);

    Document& m_document;
    Job m_job{m_document.cache()};
    Advice m_advice; ///< That of the rows on show.
    AnswerCard* m_card;
    QGridLayout* m_rows;
    QLabel* m_pending;
    bool m_isOutdated = true; ///< Whether the rows on show belong to an earlier project.
};

} // namespace stillcut
