#include "ui/document/page_job.h"

#include "ui/widgets/progress_line.h"

#include <QEvent>

namespace stillcut {

PageJob::PageJob(const Document& document, QWidget& page, std::function<void()> compute)
    : Job(document.cache()), m_page(page), m_compute(std::move(compute))
{
    setParent(&page);
    page.installEventFilter(this);
    connect(&document, &Document::changed, this, &PageJob::refresh);
}

void PageJob::refresh()
{
    m_isOutdated = !m_page.isVisible();
    emit outdated();
    if (!m_isOutdated) {
        m_compute();
    }
}

void PageJob::interrupt()
{
    m_isOutdated = m_isOutdated || isRunning();
    cancel();
}

ProgressLine* PageJob::newProgressLine()
{
    auto* line = new ProgressLine;
    connect(this, &Job::waiting, line, &ProgressLine::showProgress);
    connect(this, &Job::ended, line, &QWidget::hide);
    connect(this, &PageJob::outdated, line, [this, line] { line->setVisible(line->isVisible() && isRunning()); });
    connect(line, &ProgressLine::restarted, this, &PageJob::refresh);
    connect(line, &ProgressLine::cancelled, this, [this, line] {
        interrupt();
        line->showCancelled();
    });
    return line;
}

bool PageJob::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show && m_isOutdated) {
        refresh();
    } else if (event->type() == QEvent::Hide) {
        interrupt();
    }
    return false;
}

} // namespace stillcut
