#include "ui/editors/dynamic_form.h"

#include <QPushButton>
#include <QToolTip>
#include <QVBoxLayout>

namespace stillcut {

DynamicForm::DynamicForm(Document& document, std::function<Outline(const Project&)> outlineOf,
                         std::function<void(QVBoxLayout&)> build)
    : m_document(document), m_outlineOf(std::move(outlineOf)), m_build(std::move(build))
{
    (new QVBoxLayout(this))->setContentsMargins({});
    // The form connects before any of its fields does, so that no field ever reads a value that has left the project.
    connect(&document, &Document::replaced, this, &DynamicForm::rebuildIfNeeded);
    connect(&document, &Document::changed, this, &DynamicForm::rebuildIfNeeded);
    rebuildIfNeeded();
}

void DynamicForm::rebuildIfNeeded()
{
    const Outline outline = m_outlineOf(m_document.project());
    if (std::exchange(m_outline, outline) == outline && m_content != nullptr) {
        return;
    }
    if (m_content != nullptr) {
        // The old fields are disconnected at once but deleted later, because a click on one of them may still be
        // running.
        for (QObject* child : m_content->findChildren<QObject*>()) {
            disconnect(&m_document, nullptr, child, nullptr);
            child->blockSignals(true);
        }
        m_content->hide();
        m_content->deleteLater();
    }
    m_content = new QWidget(this);
    auto* list = new QVBoxLayout(m_content);
    list->setContentsMargins({});
    list->setSpacing(3);
    m_build(*list);
    layout()->addWidget(m_content);
}

bool doOrExplain(const QWidget& at, const std::function<void()>& edit)
{
    try {
        edit();
        return true;
    } catch (const InputError& error) {
        QToolTip::showText(at.mapToGlobal(at.rect().center()), "<p>" + error.message().toHtmlEscaped() + "</p>");
        return false;
    }
}

bool editOrExplain(const QWidget& at, Document& document, const QString& description,
                   const std::function<void(Project&)>& change)
{
    return doOrExplain(at, [&] { document.edit(description, change); });
}

void editOnClick(QAbstractButton* button, Document& document, const QString& description,
                 const std::function<void(Project&)>& change)
{
    QObject::connect(button, &QAbstractButton::clicked, &document,
                     [=, &document] { editOrExplain(*button, document, description, change); });
}

QPushButton* editButton(Document& document, const QString& text, const std::function<void(Project&)>& change)
{
    auto* button = new QPushButton(text);
    editOnClick(button, document, text, change);
    return button;
}

QWidget* rowOf(const QList<QWidget*>& widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return row;
}

} // namespace stillcut
