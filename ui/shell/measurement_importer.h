#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

namespace stillcut {

class ImportDialog;

/// Brings a measurement into a document, with the questions that this asks. A failure leaves the document as it was.
class MeasurementImporter : public QObject {
    Q_OBJECT

public:
    MeasurementImporter(Document& document, QWidget* window);

    /// With no cutter named, a head asks which one.
    void askAndImport(std::optional<std::size_t> cutter);
    /// One file, or two with a channel of a tap test each.
    void importMeasurement(const QStringList& paths, std::optional<std::size_t> cutter);
    /// Fits modes to the measurement that the cutter has, if it has one.
    void refit(std::size_t cutter);
    [[nodiscard]] bool isReading() const { return m_reading.isRunning(); }

signals:
    void message(const QString& text);

private:
    void applyIfAccepted(ImportDialog& dialog);

    Document& m_document;
    QWidget* m_window;
    Job m_reading;
};

} // namespace stillcut
