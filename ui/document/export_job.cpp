#include "ui/document/export_job.h"

#include "ui/widgets/dialogs.h"

#include <QMessageBox>

#include <algorithm>

namespace stillcut {
namespace {

QWidget* outermost(QWidget* widget)
{
    return widget->parentWidget() == nullptr ? widget : outermost(widget->parentWidget());
}

} // namespace

ExportJob::ExportJob(QWidget& origin, const QString& failure) : Job(outermost(&origin)), m_failure(failure)
{
    connect(this, &Job::waiting, this, [this] { emit message(tr("Working…")); });
    connect(this, &Job::failed, this, &ExportJob::fail);
}

void ExportJob::conclude(const std::function<QString()>& finish)
{
    try {
        emit message(finish());
        deleteLater();
    } catch (const InputError& error) {
        fail(error.message());
    }
}

void ExportJob::fail(const QString& cause)
{
    emit message({});
    showError(static_cast<QWidget*>(parent()), m_failure, cause);
    deleteLater();
}

bool ExportJob::mayAbandon(QWidget& window)
{
    const QList<ExportJob*> jobs = window.findChildren<ExportJob*>(Qt::FindDirectChildrenOnly);
    return std::ranges::none_of(jobs, [](const ExportJob* job) { return job->isRunning(); }) ||
           QMessageBox::warning(
               &window, QCoreApplication::applicationName(), tr("An export is not finished yet. Close without it?"),
               QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard;
}

} // namespace stillcut
