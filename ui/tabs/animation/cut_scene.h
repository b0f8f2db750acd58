#pragma once

#include "ui/tabs/animation/film.h"

#include <QPolygonF>
#include <QWidget>

namespace stillcut {

/// The tool on its spring, the old and the new surface, and the chip between them, above the whole run in small.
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
    QPolygonF m_envelope; ///< Round the tool's path, from 0 to 1 along the run and from −1 to 1 across it.
    double m_peak = 0;
    int m_sample = 0;
};

} // namespace stillcut
