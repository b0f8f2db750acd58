#pragma once

#include "core/formats/gcode/gcode.h"
#include "core/planning/recommendation.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace stillcut {

class ExportJob;

/// What goes to the programmer for the operating point: the blocks, the set-up sheet and the speed table.
class ProgramPanel : public QWidget {
    Q_OBJECT

public:
    /// `caution` is asked at each export.
    ProgramPanel(Document& document, std::function<Caution()> caution, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] GcodeStyle gcodeStyle() const;
    void refresh();
    void exportSheet();
    void exportTable();
    [[nodiscard]] QString askForFile(const QString& title, const QString& filter);
    [[nodiscard]] ExportJob& newExport();
    [[nodiscard]] static QString save(const QString& path, const QByteArray& bytes);

    Document& m_document;
    std::function<Caution()> m_caution;
    QComboBox* m_dialect;
    QComboBox* m_mode;
    QPlainTextEdit* m_blocks;
    QPushButton* m_copy;
    QLabel* m_status;
    Job m_job;
};

} // namespace stillcut
