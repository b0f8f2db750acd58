#pragma once

#include "core/text/text.h"
#include "ui/document/job.h"

class QWidget;

namespace stillcut {

/// One export, on a worker thread. It belongs to the main window and deletes itself, so that neither an edit,
/// another export nor the end of the widget that asked for it cancels it.
class ExportJob : public Job {
    Q_OBJECT

public:
    /// An error is shown after the words `failure`.
    ExportJob(QWidget& origin, const QString& failure);

    /// `work(monitor)` runs on a worker thread. `finish(result)` runs on this one, perhaps when the origin is gone, and
    /// returns what to tell the user. Both may throw InputError.
    template <class Work, class Finish>
    void run(Work work, Finish finish)
    {
        start(std::move(work),
              [this, finish = std::move(finish)](const auto& result) { conclude([&] { return finish(result); }); });
    }

    /// False if one is still running for this window, and the user would rather wait for it.
    [[nodiscard]] static bool mayAbandon(QWidget& window);

signals:
    /// That it is working, or how it ended. Empty after a failure.
    void message(const QString& text);

private:
    void conclude(const std::function<QString()>& finish);
    void fail(const QString& cause);

    QString m_failure;
};

} // namespace stillcut
