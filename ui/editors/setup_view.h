#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/tabs/setup/charts/drawing_painter.h"

#include <QWidget>

namespace stillcut {

/// The drawing of the set-up. It marks the dimension whose field has the focus, and its dimensions can be dragged or
/// changed with the arrow keys.
class SetupView : public QWidget {
    Q_OBJECT

public:
    /// A thumbnail only shows, and takes no input.
    using Size = DrawingLayout::Size;
    enum class Vibration { Hidden, Shown };

    /// The name of the property that gives the index of a workpiece's step, on a widget that holds its fields.
    static constexpr const char* stepProperty = "step";

    SetupView(Document& document, Size size, Vibration vibration, QWidget* parent = nullptr);

    [[nodiscard]] const SetupDrawing& drawing() const { return m_drawing; }
    [[nodiscard]] DrawingLayout drawingLayout() const;
    /// The dimension in hand, or null.
    [[nodiscard]] const Dimension* marked() const;
    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }

signals:
    /// Says which part vibrates, once that is known for the present set-up.
    void described(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        Dimension dimension;
        DrawingLayout layout; ///< It stays as it was, or the drawing would shrink away under the pointer.
        QPointF start;
    };

    void follow();
    void findVibration();
    void followFocus(const QWidget* focused);
    void mark(const Dimension& dimension);
    [[nodiscard]] std::optional<std::size_t> markedIndex() const;
    [[nodiscard]] const Dimension* dimensionAt(QPointF pixel) const;
    void change(const Dimension& dimension, double value);

    Document& m_document;
    Size m_size;
    Vibration m_vibration;
    Job m_job{m_document.cache()};
    SetupDrawing m_drawing;
    std::optional<WeakPart> m_weak;
    std::optional<double> m_cut; ///< Its place on the shaft, once that has been found.
    std::optional<std::tuple<SetUp, Insert, double>>
        m_examined; ///< The project for which `m_weak` holds, or is being found.
    QString m_markedKey;
    int m_markedStep = -1;
    std::optional<Drag> m_drag;
};

} // namespace stillcut
