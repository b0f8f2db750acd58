#pragma once

#include "ui/document/document.h"
#include "ui/document/page_job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace stillcut {

class CutScene;

/// The simulated cut in slow motion, and its sound.
class AnimationTab : public QWidget {
    Q_OBJECT

public:
    explicit AnimationTab(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return m_job.isCurrent(); }

signals:
    void message(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void moveBy(double waves);
    void saveSound();

    Document& m_document;
    PageJob m_job{m_document, *this, [this] { refresh(); }};
    QTimer m_clock;
    CutScene* m_scene;
    QLabel* m_statement;
    QPushButton* m_play = nullptr;
    QComboBox* m_pace = nullptr;
    QSlider* m_position = nullptr;
    double m_fraction = 0; ///< Of a sample, carried from frame to frame.
};

} // namespace stillcut
