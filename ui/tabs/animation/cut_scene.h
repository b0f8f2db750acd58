#pragma once

#include "ui/tabs/animation/film.h"

#include <QPolygonF>
#include <QWidget>

namespace stillcut {

/// Draws one frame of the animation: the tool on its spring, the old and the new surface, and the chip between them. A
/// strip below shows the vibration over the whole run.
class CutScene : public QWidget {
public:
    CutScene();

    void setFilm(Film film);
    void setSample(int sample);
    [[nodiscard]] const Film& film() const { return m_film; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    class Stage;

    void paintOverview(QPainter& painter, const QRectF& area) const;

    Film m_film;
    /// The outline round the tool's path, with x from 0 to 1 along the run and y from −1 to 1 across it.
    QPolygonF m_envelope;
    double m_peak = 0;
    int m_sample = 0;
};

} // namespace stillcut
