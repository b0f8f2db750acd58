#pragma once

#include "core/planning/advice.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QWidget>

class QGridLayout;
class QProgressBar;
class QScrollArea;

namespace stillcut {

class AnswerCard;
class RemovalBars;

/// The best cuts beside today's, each a click away, and what goes to the programmer.
class RecommendationTab : public QWidget {
    Q_OBJECT

public:
    explicit RecommendationTab(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }

signals:
    void changesRequested();
    void sheetRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void present(const Advice& result);
    void presentAnswer(const Advice& result);
    void apply(Cut cut);
    void addRow(const QString& name, Cut cut, const QString& remark, bool canApply);

    Document& m_document;
    Job m_job{m_document.cache()};

    QProgressBar* m_progress = nullptr;
    QScrollArea* m_scroller;
    QWidget* m_results;
    AnswerCard* m_card;
    QGridLayout* m_rows;
    RemovalBars* m_bars;
};

} // namespace stillcut
