#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QAbstractButton;
class QPushButton;
class QVBoxLayout;

namespace stillcut {

/// A form whose fields depend on the project. It is built anew whenever its outline changes.
class DynamicForm : public QWidget {
    Q_OBJECT

public:
    /// An outline lists the numbers that decide which fields there are, such as the count of modes.
    using Outline = std::vector<std::size_t>;

    DynamicForm(Document& document, std::function<Outline(const Project&)> outlineOf,
                std::function<void(QVBoxLayout&)> build);

private:
    void rebuildIfNeeded();

    Document& m_document;
    std::function<Outline(const Project&)> m_outlineOf;
    std::function<void(QVBoxLayout&)> m_build;
    Outline m_outline;
    QWidget* m_content = nullptr;
};

/// A form that holds what `build` returns while the optional member `part` of the project has a value.
template <class Member, class Build>
[[nodiscard]] QWidget* optionalForm(Document& document, Member part, Build build)
{
    return new DynamicForm(
        document, [part](const Project& project) { return DynamicForm::Outline{project.*part ? 1U : 0U}; },
        [=, &document](auto& list) {
            if (document.project().*part) {
                list.addWidget(build(document));
            }
        });
}

/// Runs `edit`. If that is not allowed, it shows why in a tooltip at the widget `at` and returns false.
bool doOrExplain(const QWidget& at, const std::function<void()>& edit);

/// Applies `change` in that way, as one undoable edit.
bool editOrExplain(const QWidget& at, Document& document, const QString& description,
                   const std::function<void(Project&)>& change);

/// Makes a click on the button apply `change` through `editOrExplain`.
void editOnClick(QAbstractButton* button, Document& document, const QString& description,
                 const std::function<void(Project&)>& change);

/// Creates a button that applies `change` through `editOrExplain`. Its text also names the edit in the undo history.
[[nodiscard]] QPushButton* editButton(Document& document, const QString& text,
                                      const std::function<void(Project&)>& change);

/// Returns a widget that holds the given ones side by side.
[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& widgets);

} // namespace stillcut
