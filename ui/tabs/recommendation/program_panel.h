#pragma once

#include "ui/document/document.h"
#include "ui/document/page_job.h"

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

private:
    void refresh();
    /// Shows how an export goes, unless there is none.
    void follow(const ExportJob* job);

    Document& m_document;

    QPlainTextEdit* m_blocks;
    QPushButton* m_copy;
    QLabel* m_status;
    PageJob m_job{m_document, *this, [this] { refresh(); }};
};

} // namespace stillcut
