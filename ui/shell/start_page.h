#pragma once

#include <QScrollArea>

class QListWidget;
class QPushButton;

namespace stillcut {

/// The questions with which a user comes.
enum class Way { Chatter, Plan, Program, Learn };

[[nodiscard]] QString titleOf(Way way);

/// The first page: the four ways in, the recent projects and the examples.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage();

    /// Offers the way back to the job that is open.
    void offerReturn();

signals:
    void wayChosen(stillcut::Way way);
    void projectChosen(const QString& path);
    void exampleChosen(const QString& name);
    void openRequested();
    void returnRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QLayout* buildWays();
    [[nodiscard]] QLayout* buildLists();

    QListWidget* m_recent = nullptr;
    QPushButton* m_return;
};

} // namespace stillcut
