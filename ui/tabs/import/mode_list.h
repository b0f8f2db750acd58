#pragma once

#include "core/modal/modal_fit.h"
#include "core/text/units.h"
#include "ui/document/job.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace stillcut {

/// Fits modes to a measurement in the background, lists them, and lets the user add and drop them.
class ModeList : public QWidget {
    Q_OBJECT

public:
    explicit ModeList(UnitSystem units, QWidget* parent = nullptr);

    /// Discards the fit and starts one for this measurement, unless its table and band are the same as before.
    void setMeasurement(const std::optional<MeasuredResponse>& measured);
    /// Returns the latest fit, or nothing until the first fit of this measurement is done.
    [[nodiscard]] const std::optional<ModalFit>& fit() const { return m_fit; }
    [[nodiscard]] bool isFitting() const { return m_job.isRunning(); }

signals:
    /// This signal is emitted when a fit begins, ends or is discarded.
    void changed();
    void failed(const QString& message);

private:
    void start(std::function<ModalFit(const Monitor&)> work);
    void addMode();
    void dropMode();
    void showModes();
    void enableButtons();

    UnitSystem m_units;
    std::shared_ptr<const ReceptanceTable> m_table;
    Interval m_band;
    std::optional<ModalFit> m_fit;
    Job m_job;
    QTreeWidget* m_list;
    QPushButton* m_add;
    QPushButton* m_drop;
};

} // namespace stillcut
