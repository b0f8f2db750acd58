#pragma once

#include "core/formats/measurement/import.h"

#include <QWidget>

class QVBoxLayout;

namespace stillcut {

/// A list or a number field for each question about a measurement, named by the question's flag.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionForm(QWidget* parent = nullptr);

    /// A question that stays keeps its control, and so the focus. The one with `urgentFlag` stands out.
    void setQuestions(const std::vector<ImportQuestion>& questions, const QString& urgentFlag);

signals:
    /// The answer is empty if the user took it back.
    void answered(const QString& flag, const QString& answer);

private:
    [[nodiscard]] QWidget* newRow(const ImportQuestion& question);
    [[nodiscard]] QWidget* newControl(const ImportQuestion& question);

    QVBoxLayout* m_layout;
    QMap<QString, QWidget*> m_rows;
};

} // namespace stillcut
