#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QToolBar;

namespace stillcut {

class ProgressLine;

/// The line above a chart: its readout, the progress of its job, and its buttons, which fold away if it is narrow.
class ChartHeading : public QWidget {
    Q_OBJECT

public:
    ChartHeading();

    QAction* addButton(const QString& text, const QString& toolTip);
    /// Inserts a control into the heading, just before the buttons.
    void addControl(QWidget* control);
    void setText(const QString& text);
    void showProgress(double fractionDone);
    void hideProgress();

signals:
    void cancelled();

private:
    QHBoxLayout* m_layout;
    QLabel* m_readout;
    ProgressLine* m_progress;
    QToolBar* m_buttons;
};

} // namespace stillcut
