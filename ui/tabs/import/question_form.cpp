#include "ui/tabs/import/question_form.h"

#include "ui/widgets/dialogs.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace stillcut {
namespace {

void showQuestion(QWidget& row, const ImportQuestion& question, bool urgent)
{
    auto* label = row.findChild<QLabel*>();
    QFont font = label->font();
    font.setBold(urgent);
    label->setFont(font);
    label->setText(question.label);
    auto* control = row.findChild<QWidget*>(question.flag);
    control->setAccessibleName(question.label);
    if (auto* list = qobject_cast<QComboBox*>(control)) {
        const QSignalBlocker quiet(list);
        list->clear();
        for (qsizetype i = 0; i < question.keys.size(); ++i) {
            list->addItem(question.titles.value(i, question.keys[i]), question.keys[i]);
        }
        list->setCurrentIndex(list->findData(question.answer));
        list->setToolTip("<p>" + list->currentText().toHtmlEscaped() + "</p>");
    } else if (auto* edit = qobject_cast<QLineEdit*>(control); edit != nullptr && !edit->isModified()) {
        const std::optional<double> number = parseNumber(question.answer);
        edit->setText(number ? editableNumber(*number) : question.answer);
    }
}

} // namespace

QuestionForm::QuestionForm(QWidget* parent) : QWidget(parent), m_layout(new QVBoxLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->setSpacing(3);
}

void QuestionForm::setQuestions(const std::vector<ImportQuestion>& questions, const QString& urgentFlag)
{
    QMap<QString, QWidget*> former = std::exchange(m_rows, {});
    QWidget* previous = this;
    for (const ImportQuestion& question : questions) {
        if (question.flag == "columns") {
            continue; // The view of the rows asks this one.
        }
        QWidget* row = former.value(question.flag);
        if (row != nullptr && (row->findChild<QComboBox*>() == nullptr) == question.keys.isEmpty()) {
            former.remove(question.flag);
            m_layout->removeWidget(row);
        } else {
            row = newRow(question);
        }
        m_layout->addWidget(row);
        m_rows[question.flag] = row;
        showQuestion(*row, question, question.flag == urgentFlag);
        auto* control = row->findChild<QWidget*>(question.flag);
        if (previous != this) {
            setTabOrder(previous, control);
        }
        previous = control;
    }
    for (QWidget* row : former) {
        row->hide();
        row->deleteLater();
    }
}

QWidget* QuestionForm::newRow(const ImportQuestion& question)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    QWidget* control = newControl(question);
    control->setObjectName(question.flag);
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    layout->addWidget(plainLabel(), 2);
    layout->addWidget(control, 3);
    return row;
}

QWidget* QuestionForm::newControl(const ImportQuestion& question)
{
    if (!question.keys.isEmpty()) {
        auto* list = new QComboBox;
        list->setPlaceholderText(tr("Choose…"));
        connect(list, &QComboBox::currentIndexChanged, this,
                [this, list, flag = question.flag] { emit answered(flag, list->currentData().toString()); });
        return list;
    }
    auto* edit = new QLineEdit;
    edit->setAlignment(Qt::AlignRight);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, flag = question.flag] {
        if (edit->isModified()) {
            edit->setModified(false);
            const std::optional<double> number = parseNumber(edit->text());
            emit answered(flag, number ? plainNumber(*number) : edit->text().trimmed());
        }
    });
    return edit;
}

} // namespace stillcut
