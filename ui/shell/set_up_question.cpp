#include "ui/shell/set_up_question.h"

#include "core/calibration/set_up_record.h"
#include "ui/editors/dynamic_form.h"
#include "ui/widgets/dialogs.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace stillcut {

SetUpQuestion::SetUpQuestion(Document& document)
{
    setObjectName("setUpQuestion");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->addWidget(plainLabel(tr("What has changed since your test cuts?")), 1);
    const auto addAnswer = [&](const QString& text, const QString& help, Changed changed) {
        QPushButton* button = editButton(document, text, [=](Project& project) { answerQuestion(project, changed); });
        button->setToolTip(help);
        layout->addWidget(button);
    };
    addAnswer(tr("Only the Description"), tr("The lathe is as it was, so the test cuts still count"),
              Changed::Description);
    addAnswer(tr("The Set-up"), tr("The lathe is different now, so the test cuts are set aside"), Changed::SetUp);
    hide();
    const auto follow = [this, &document] { setVisible(!questionedOf(document.project()).empty()); };
    connect(&document, &Document::changed, this, follow);
    // A widget that is shown before it has a parent would be a window of its own.
    QMetaObject::invokeMethod(this, follow, Qt::QueuedConnection);
}

} // namespace stillcut
