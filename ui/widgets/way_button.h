#pragma once

#include <QAbstractButton>

namespace stillcut {

/// A large button with a title, a sentence under it and a pictogram.
class WayButton : public QAbstractButton {
public:
    /// The pictogram is a list of strokes within the unit square.
    WayButton(const QString& title, const QString& sentence, QList<QPolygonF> pictogram);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QList<QPolygonF> m_pictogram;
};

} // namespace stillcut
