#include "ui/document/job.h"

#include "core/text/text.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>
#include <thread>

namespace stillcut {

Job::Job(QObject* parent) : QObject(parent)
{
    m_ticker.setInterval(120);
    connect(&m_ticker, &QTimer::timeout, this, [this] { emit waiting(*m_progress); });
    // A quick job must not queue behind slow ones, even on a machine with few cores.
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(QThread::idealThreadCount(), 8));
}

Job::Job(std::shared_ptr<Cache> cache) : Job()
{
    m_cache = std::move(cache);
}

Job::~Job()
{
    m_stop.request_stop();
}

void Job::cancel()
{
    m_stop.request_stop();
    if (m_running) {
        finish();
    }
}

void Job::finish()
{
    m_running = false;
    m_ticker.stop();
    emit ended();
}

void Job::launch(std::function<void(const Monitor&)> work, std::function<void()> deliver)
{
    m_stop.request_stop();
    m_stop = {};
    m_progress = std::make_shared<std::atomic<double>>(0);
    if (!std::exchange(m_running, true)) {
        m_ticker.start();
    }

    using Failure = std::optional<QString>;
    const Monitor monitor{m_stop.get_token(), [progress = m_progress](double fraction) { *progress = fraction; },
                          m_cache.get()};
    auto* watcher = new QFutureWatcher<Failure>(this);
    connect(watcher, &QFutureWatcherBase::finished, this,
            [this, watcher, stop = monitor.stop, deliver = std::move(deliver)] {
                watcher->deleteLater();
                if (stop.stop_requested()) {
                    return;
                }
                finish();
                if (const Failure failure = watcher->result()) {
                    emit failed(*failure);
                } else {
                    deliver();
                }
            });
    watcher->setFuture(
        QtConcurrent::run([monitor, cache = m_cache, delay = m_delay, work = std::move(work)]() -> Failure {
            try {
                std::this_thread::sleep_for(delay);
                monitor.check();
                work(monitor);
                return std::nullopt;
            } catch (const InputError& error) {
                return error.message();
            } catch (const std::exception& error) {
                return tr("The computation failed: %1").arg(QString::fromUtf8(error.what()));
            }
        }));
}

} // namespace stillcut
