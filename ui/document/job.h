#pragma once

#include "core/numerics/monitor.h"

#include <QObject>
#include <QTimer>

#include <atomic>
#include <chrono>
#include <memory>
#include <optional>

namespace stillcut {

/// The time that the lobes of an estimate have the cores to themselves, which is two frames.
inline constexpr std::chrono::milliseconds lobesHeadStart{33};

/// Runs one computation at a time on a worker thread. Starting another cancels the one before,
/// whose result is then never delivered. The work must own all its data: it may outlive the job.
class Job : public QObject {
    Q_OBJECT

public:
    explicit Job(QObject* parent = nullptr);
    /// Its work keeps results in this cache, and not in one of its own.
    explicit Job(std::shared_ptr<Cache> cache);
    ~Job() override;
    Q_DISABLE_COPY_MOVE(Job)

    /// `work(monitor)` runs on a worker thread, and `deliver(result)` on this one.
    template <class Work, class Deliver>
    void start(Work work, Deliver deliver)
    {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const Monitor&>>>();
        launch([result, work = std::move(work)](const Monitor& monitor) { *result = work(monitor); },
               [result, deliver = std::move(deliver)] { deliver(std::move(**result)); });
    }

    /// Makes later work wait this long on its thread before it begins. That leaves the cores to a more urgent job, and
    /// during a drag most of the work is cancelled unbegun.
    void setDelay(std::chrono::milliseconds delay) { m_delay = delay; }

    void cancel();
    [[nodiscard]] bool isRunning() const { return m_running; }

signals:
    /// This signal repeats while a result is noticeably late. Replacing a running computation does not restart the
    /// wait.
    void waiting(double fractionDone);
    /// This signal is emitted when the job stops running, whether with a result, with a failure or through `cancel`.
    void ended();
    void failed(const QString& message);

private:
    void launch(std::function<void(const Monitor&)> work, std::function<void()> deliver);
    void finish();

    std::shared_ptr<Cache> m_cache = std::make_shared<Cache>();
    std::stop_source m_stop;
    std::shared_ptr<std::atomic<double>> m_progress;
    QTimer m_ticker;
    std::chrono::milliseconds m_delay{0};
    bool m_running = false;
};

} // namespace stillcut
