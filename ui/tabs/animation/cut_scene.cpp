#include "ui/tabs/animation/cut_scene.h"

#include "core/text/text.h"
#include "ui/render/theme.h"

#include <QPainter>

#include <algorithm>
#include <iterator>

namespace stillcut {

/// Paints one frame. The work moves to the left, so the new surface lies behind the tool and the old one ahead of it.
class CutScene::Stage {
public:
    Stage(const CutScene& scene, QPainter& painter, const QRectF& area)
        : m_film(scene.m_film), m_now(scene.m_sample), m_peak(scene.m_peak), m_painter(painter), m_area(area),
          m_theme(Theme::of(scene.palette())), m_line(scene.fontMetrics().height()),
          m_reach(std::max(1, static_cast<int>(std::min(2.5 * m_film.samplesPerWave, 5000.0)))),
          m_unit(area.height() / (3.4 + 2.6 * std::clamp(scene.m_peak, 0.4, 4.0)))
    {
    }

    void paint()
    {
        paintWork();
        paintPhase();
        paintTool();
        paintLabels();
    }

private:
    [[nodiscard]] QPointF at(int sample, double level) const
    {
        return {m_area.width() * (0.6 + 0.6 * (sample - m_now) / m_reach), 0.7 * m_area.height() - m_unit * level};
    }
    [[nodiscard]] double oldLevel(int sample) const
    {
        return m_film.oldSurface[std::clamp(sample, 0, m_film.length() - 1)];
    }
    [[nodiscard]] double newLevel(int sample) const
    {
        return std::min(m_film.tool[std::clamp(sample, 0, m_film.length() - 1)], oldLevel(sample));
    }
    void setPen(Ink ink, double width, Qt::PenStyle style = Qt::SolidLine)
    {
        m_painter.setPen(QPen(m_theme.colour(ink), width * m_line / 15, style));
    }

    void write(QPointF centre, const QString& text, Ink ink)
    {
        QRectF box({}, QSizeF(m_painter.fontMetrics().horizontalAdvance(text) + 8, m_line));
        box.moveCenter(centre);
        box.moveLeft(std::max(4.0, std::min(box.left(), m_area.width() - box.width() - 4)));
        setPen(ink, 1);
        m_painter.drawText(box, Qt::AlignCenter, text);
    }

    void paintArrow(QPointF from, QPointF to, Ink ink)
    {
        const double length = QLineF(from, to).length();
        if (length < 2) {
            return;
        }
        const QPointF back = (from - to) / length * std::min(0.6 * m_line, length);
        const QPointF across(-0.45 * back.y(), 0.45 * back.x());
        setPen(ink, 2);
        m_painter.drawLine(from, to + back);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_theme.colour(ink));
        m_painter.drawPolygon(QPolygonF{to, to + back + across, to + back - across});
    }

    void paintWork()
    {
        QPolygonF oldSurface;
        QPolygonF newSurface;
        for (int sample = m_now - m_reach; sample <= m_now + m_reach; ++sample) {
            oldSurface.append(at(sample, oldLevel(sample)));
            if (sample <= m_now) {
                newSurface.append(at(sample, newLevel(sample)));
            }
        }
        QPolygonF chip = oldSurface.mid(0, m_reach + 1);
        std::copy(newSurface.rbegin(), newSurface.rend(), std::back_inserter(chip));
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_theme.tint(Ink::Secondary, 0.3F));
        m_painter.drawPolygon(chip);
        m_painter.setBrush(m_theme.tint(Ink::Primary, 0.25F));
        m_painter.drawPolygon(QPolygonF(newSurface + oldSurface.mid(m_reach))
                              << QPointF(oldSurface.back().x(), m_area.bottom()) << m_area.bottomLeft());
        setPen(Ink::Secondary, 2, Qt::DashLine);
        m_painter.drawPolyline(oldSurface);
        setPen(Ink::Primary, 3);
        m_painter.drawPolyline(newSurface);
    }

    void paintPhase()
    {
        const std::optional<Film::Crests> crests = m_film.crestsBefore(m_now);
        constexpr double visible = 1.5; // pixels
        if (!crests || m_unit * m_film.tool[crests->ofNew] < visible ||
            m_unit * (oldLevel(crests->ofOld) - oldLevel(crests->ofOld + static_cast<int>(m_film.samplesPerWave / 2))) <
                2 * visible) {
            return;
        }
        const QPointF ofOld = at(crests->ofOld, oldLevel(crests->ofOld));
        const QPointF ofNew = at(crests->ofNew, newLevel(crests->ofNew));
        const double level = std::min(ofOld.y(), ofNew.y()) - 1.2 * m_line;
        setPen(Ink::Text, 1, Qt::DotLine);
        m_painter.drawLine(ofOld, QPointF(ofOld.x(), level - 4));
        m_painter.drawLine(ofNew, QPointF(ofNew.x(), level - 4));
        paintArrow({ofOld.x(), level}, {ofNew.x(), level}, Ink::Text);
        // The crests are known to a sample, and so the angle to about ten degrees.
        write({(ofOld.x() + ofNew.x()) / 2, level - m_line},
              Text::tr("About %1° out of step").arg(10 * qRound(crests->degreesApart / 10)), Ink::Text);
    }

    void paintTool()
    {
        const QPointF tip = at(m_now, m_film.tool[m_now]);
        const double width = 0.13 * m_area.height();
        const double top = tip.y() - 0.3 * m_area.height();
        const double ceiling = 0.6 * m_line;
        const double springAt = tip.x() - 0.75 * width;
        QPolygonF spring{{springAt, ceiling}};
        constexpr int turns = 10;
        for (int i = 1; i < turns; ++i) {
            spring.append({springAt + (i % 2 == 0 ? 0.2 : -0.2) * width, ceiling + (top - ceiling) * i / turns});
        }
        spring.append({springAt, top});
        setPen(Ink::Text, 2);
        m_painter.drawPolyline(spring);

        // The damper is drawn as a pot on the tool and a piston on the frame.
        const QRectF pot(tip.x() - 0.37 * width, top - 0.2 * m_area.height(), 0.3 * width, 0.2 * m_area.height());
        const double piston = 0.3 * m_area.height();
        m_painter.drawPolyline(QPolygonF{pot.topLeft(), pot.bottomLeft(), pot.bottomRight(), pot.topRight()});
        const double depth = std::clamp(piston, pot.top(), pot.bottom());
        m_painter.drawLine(QLineF(pot.center().x(), ceiling, pot.center().x(), depth));
        m_painter.drawLine(QLineF(pot.left() + 3, depth, pot.right() - 3, depth));

        m_painter.fillRect(QRectF(tip.x() - 2 * width, 0, 3 * width, ceiling), m_theme.colour(Ink::Muted));
        m_painter.setBrush(m_theme.tint(Ink::Text, 0.45F));
        m_painter.drawPolygon(
            QPolygonF{tip, {tip.x(), top}, {tip.x() - width, top}, {tip.x() - width, tip.y() - 1.1 * width}});

        // The force is in proportion to the chip's thickness, so one arrow shows both.
        const QPointF beside(0.8 * m_line, 0);
        paintArrow(tip + beside, at(m_now, std::max(oldLevel(m_now), m_film.tool[m_now])) + beside, Ink::Chatter);
    }

    void paintLabels()
    {
        const auto beside = [this](double share, double level, double lines) {
            return QPointF(share * m_area.width(), at(m_now, level).y() + lines * m_line);
        };
        // The labels stand clear of the largest waves, so that they need not move with the surface.
        const double swing = std::min(m_peak, 0.9);
        write(beside(0, 0.5, 0), Text::tr("Chip"), Ink::Text);
        write(beside(0, -swing, 0.8), Text::tr("New surface"), Ink::Text);
        write(beside(0.88, 1 + swing, -0.8), Text::tr("Old surface"), Ink::Text);
        const QString force = m_film.tool[m_now] < oldLevel(m_now) ? Text::tr("Force") : Text::tr("Out of the cut");
        write(beside(0.6, 0, 0.2) + QPointF(1.4 * m_line + m_painter.fontMetrics().horizontalAdvance(force) / 2.0, 0),
              force, Ink::Chatter);
        write({0, static_cast<double>(m_line)},
              Text::tr("Revolution %1").arg(1 + static_cast<int>(m_now / m_film.samplesPerRevolution)), Ink::Text);
        const double foot = m_area.bottom() - m_line;
        paintArrow({0.92 * m_area.width(), foot}, {0.84 * m_area.width(), foot}, Ink::Text);
        write({0.88 * m_area.width(), foot - m_line}, Text::tr("Workpiece"), Ink::Text);
    }

    const Film& m_film;
    int m_now;
    double m_peak;
    QPainter& m_painter;
    QRectF m_area;
    Theme m_theme;
    int m_line;    ///< The height of the type, which all small sizes follow.
    int m_reach;   ///< The number of samples between the tool and the left edge.
    double m_unit; ///< The thickness of the steady chip in pixels.
};

CutScene::CutScene()
{
    setAccessibleName(Text::tr("The tool on its spring, between the old and the new surface"));
    setMinimumHeight(160);
}

void CutScene::setFilm(Film film)
{
    m_film = std::move(film);
    m_envelope.clear();
    m_peak = 1e-12;
    for (const double level : m_film.tool) {
        m_peak = std::max(m_peak, std::abs(level));
    }
    const int stride = std::max({1, m_film.length() / 600, static_cast<int>(m_film.samplesPerWave)});
    for (int first = 0; first < m_film.length(); first += stride) {
        const auto [low, high] = std::minmax_element(m_film.tool.begin() + first,
                                                     m_film.tool.begin() + std::min(first + stride, m_film.length()));
        const double along = static_cast<double>(first) / m_film.length();
        m_envelope.append({along, *high / m_peak});
        m_envelope.prepend({along, *low / m_peak});
    }
    update();
}

void CutScene::setSample(int sample)
{
    m_sample = sample;
    update();
}

void CutScene::paintOverview(QPainter& painter, const QRectF& area) const
{
    const Theme theme = Theme::of(palette());
    painter.setPen(theme.colour(Ink::Primary));
    painter.setBrush(theme.tint(Ink::Primary, 0.6F));
    painter.drawPolygon(QTransform::fromTranslate(area.left(), area.center().y())
                            .scale(area.width(), -area.height() / 2)
                            .map(m_envelope));
    const double now = area.left() + area.width() * m_sample / m_film.length();
    painter.setPen(QPen(theme.colour(Ink::Text), 2));
    painter.drawLine(QLineF(now, area.top(), now, area.bottom()));
    painter.drawText(
        QRectF(area.left(), area.top() - fontMetrics().height() - 2, area.width(), fontMetrics().height()),
        Text::tr("The vibration over all %1 revolutions").arg(qRound(m_film.length() / m_film.samplesPerRevolution)));
}

void CutScene::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QColor paper = Theme::of(palette()).paper();
    painter.fillRect(rect(), paper);
    if (m_sample >= m_film.length()) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const double strip = 0.13 * height();
    const QRectF stage(0, 0, width(), height() - strip - fontMetrics().height() - 12);
    paintOverview(painter, QRectF(8, height() - strip - 4, width() - 16, strip));
    painter.setClipRect(stage);
    Stage(*this, painter, stage).paint();
    if (!isEnabled()) {
        paper.setAlpha(165);
        painter.setClipping(false);
        painter.fillRect(rect(), paper);
    }
}

} // namespace stillcut
