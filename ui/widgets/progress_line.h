#pragma once

#include <QWidget>

class QProgressBar;
class QToolButton;

namespace stillcut {

/// The progress of a computation that is late, with a button that cancels it. It is hidden at other times.
class ProgressLine : public QWidget {
    Q_OBJECT

public:
    ProgressLine();

    /// A computation that has reported nothing yet is shown as busy.
    void showProgress(double fractionDone);
    /// Offers to start a cancelled computation again.
    void showCancelled();

signals:
    void cancelled();
    void restarted();

private:
    QProgressBar* m_bar;
    QToolButton* m_cancel;
    QToolButton* m_restart;
};

} // namespace stillcut
