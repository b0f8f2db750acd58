#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace stillcut {

class ExportJob;

/// What goes to the programmer for the operating point: the blocks, the set-up sheet and the speed table.
class ProgramPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProgramPanel(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void exportSheet();
    void exportTable();
    [[nodiscard]] QString askForFile(const QString& title, const QString& filter);
    [[nodiscard]] ExportJob& newExport();
    [[nodiscard]] static QString save(const QString& path, const QByteArray& bytes);

    Document& m_document;

    QPlainTextEdit* m_blocks;
    QPushButton* m_copy;
    QLabel* m_status;
    Job m_job;
};

} // namespace stillcut
