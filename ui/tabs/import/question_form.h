#pragma once

#include "core/formats/measurement/import.h"

#include <QWidget>

class QVBoxLayout;

namespace stillcut {

/// Shows a list or a number field for each question about a measurement. Each control has the question's flag as its
/// object name.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionForm(QWidget* parent = nullptr);

    /// Shows these questions, with the one for `urgentFlag` in bold. A question that was already shown keeps its
    /// control, so that the focus is not lost.
    void setQuestions(const std::vector<ImportQuestion>& questions, const QString& urgentFlag);

signals:
    /// Reports the user's answer to a question. The answer is empty if the user took it back.
    void answered(const QString& flag, const QString& answer);

private:
    [[nodiscard]] QWidget* newRow(const ImportQuestion& question);
    [[nodiscard]] QWidget* newControl(const ImportQuestion& question);

    QVBoxLayout* m_layout;
    QMap<QString, QWidget*> m_rows;
};

} // namespace stillcut
