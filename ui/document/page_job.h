#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

namespace stillcut {

class ProgressLine;

/// The job that keeps a page in step with the document. It computes only while the page is visible, and only if the
/// document has changed since its last answer, so coming back to the page costs nothing.
class PageJob : public Job {
    Q_OBJECT

public:
    /// `compute` is called whenever an answer is due, and starts this job.
    PageJob(const Document& document, QWidget& page, std::function<void()> compute);

    /// Whether the page shows the answer to the present document, or has failed to find one.
    [[nodiscard]] bool isCurrent() const { return !m_isOutdated && !isRunning(); }
    /// Says that the answer is out of date for a reason that lies outside the document.
    void refresh();
    /// Makes a line that shows the progress, and that cancels the job or starts it again. It goes into the page.
    [[nodiscard]] ProgressLine* newProgressLine();

signals:
    void outdated();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Cancels the job if it runs. Its answer is then still due.
    void interrupt();

    QWidget& m_page;
    std::function<void()> m_compute;
    bool m_isOutdated = true;
};

} // namespace stillcut
