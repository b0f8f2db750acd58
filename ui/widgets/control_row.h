#pragma once

#include "ui/widgets/flow_layout.h"

#include <QComboBox>
#include <QPushButton>
#include <QVBoxLayout>
#include <QWidget>

namespace stillcut {

/// The row of choices at the top of a tab. It wraps in a narrow window.
class ControlRow : public QWidget {
public:
    ControlRow() : m_layout(new FlowLayout(this)) { m_layout->setContentsMargins(4, 3, 4, 3); }

    /// Appends a field that is already bound to the project and has its own name and label.
    QWidget* addField(QWidget* field)
    {
        // A list is kept narrow in the parameter panel, but here it has room for its longest entry.
        for (QComboBox* box : field->findChildren<QComboBox*>()) {
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        }
        m_layout->addWidget(field);
        return field;
    }

    /// Appends a new widget. Tests find it by `name`, and `description` is its tooltip and its name for screen readers.
    template <class Widget>
    Widget* add(const char* name, const QString& description)
    {
        auto* widget = new Widget;
        widget->setObjectName(name);
        widget->setToolTip(description);
        // A button is named by its own text.
        std::is_base_of_v<QAbstractButton, Widget> ? widget->setAccessibleDescription(description)
                                                   : widget->setAccessibleName(description);
        m_layout->addWidget(widget);
        return widget;
    }

    QPushButton* addButton(const char* name, const QString& text, const QString& description)
    {
        auto* button = add<QPushButton>(name, description);
        button->setText(text);
        return button;
    }

    /// Appends a button without a name, and connects it to `act`.
    template <class Receiver, class Act>
    QPushButton* addCommand(const QString& text, Receiver* receiver, Act act, const QString& toolTip = {})
    {
        auto* button = new QPushButton(text);
        button->setToolTip(toolTip);
        connect(button, &QPushButton::clicked, receiver, act);
        m_layout->addWidget(button);
        return button;
    }

    QComboBox* addChoice(const char* name, const QString& description, const QStringList& items)
    {
        auto* box = add<QComboBox>(name, description);
        box->addItems(items);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        return box;
    }

    /// Appends a widget that comes and goes. Its place is kept, so the row never wraps anew.
    void addPassing(QWidget* widget)
    {
        QSizePolicy policy = widget->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        widget->setSizePolicy(policy);
        m_layout->addWidget(widget);
    }

    /// Lays the tab out with this row at its top and `body` below.
    void head(QWidget& tab, QWidget* body)
    {
        auto* layout = new QVBoxLayout(&tab);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(this);
        layout->addWidget(body, 1);
    }

private:
    FlowLayout* m_layout;
};

} // namespace stillcut
