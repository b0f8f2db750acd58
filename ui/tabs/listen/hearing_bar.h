#pragma once

#include "core/formats/recording/listening.h"
#include "core/planning/trial_speeds.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace stillcut {

/// Says what a recording has shown, and offers to log its cut and to try another speed.
class HearingBar : public QWidget {
    Q_OBJECT

public:
    explicit HearingBar(Document& document, QWidget* parent = nullptr);

    /// Shows the answer to a request, for a cut of this depth.
    void present(const ListenRequest& request, std::shared_ptr<const Listening> listening, double depth);
    /// Shows these words in place of an answer.
    void say(const QString& text);
    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }

signals:
    void message(const QString& text);

private:
    [[nodiscard]] const Hearing* hearing() const;
    void findTrials();
    void showAnswer(const std::optional<std::vector<TrialSpeed>>& trials);
    void logCut();
    void tryEdit(const QString& description, const std::function<void(Project&)>& change);

    Document& m_document;
    Job m_job{m_document.cache()};
    QLabel* m_answer;
    QPushButton* m_log;
    QPushButton* m_try;
    ListenRequest m_request;
    std::shared_ptr<const Listening> m_listening;
    TestCut m_test;
};

} // namespace stillcut
