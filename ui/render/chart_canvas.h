#pragma once

#include "ui/render/series_painter.h"

#include <QWidget>

class QCustomPlot;
class QCPAxisRect;

namespace stillcut {

/// Draws a Chart, on screen or on a page. It is the only place that knows QCustomPlot.
class ChartCanvas : public QWidget {
public:
    enum class Detail {
        Full,
        Compact, ///< The legend is left out, to suit small plots.
    };

    explicit ChartCanvas(Detail detail, QWidget* parent = nullptr);

    void setChart(Chart chart, const Viewport& viewport);
    void setViewport(const Viewport& viewport);
    void setTheme(Theme theme);
    /// Pales the chart, to show that it is out of date.
    void setDimmed(bool dimmed);
    /// Replaces the handle. Only the overlay is redrawn, which is far quicker than redrawing the chart.
    void setHandle(const std::optional<Handle>& handle);
    /// Rings a point on a panel, or removes the ring if there is no point. Only the overlay is redrawn.
    void setMark(std::optional<QPointF> point, std::size_t panel);

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] const Viewport& viewport() const { return m_viewport; }
    [[nodiscard]] bool isDimmed() const { return m_dimmed; }
    /// Returns the mapping between data and pixels with which a panel was last drawn. With equal scales it covers more
    /// than the viewport along one axis.
    [[nodiscard]] Projection projection(std::size_t panel) const;

    /// Paints the chart as vectors and text on a page. `prepare` gets a painter with the chart's font. It paints the
    /// rest of the page, moves the painter's origin to the chart's corner and returns the chart's size. `finish`
    /// paints what follows the chart, which may be further pages.
    void paintWithin(QPaintDevice& device, const std::function<QSize(QPainter&)>& prepare,
                     const std::function<void(QPainter&)>& finish = {});

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Content;
    class LegendEntry;

    void buildPanels();
    void styleAxes();
    void fillLegend();
    void wrapLegend(int width);
    void applyViewport();
    void equaliseScales();
    void redraw();

    Detail m_detail;
    QCustomPlot* m_plot;
    std::vector<QCPAxisRect*> m_rects;
    Chart m_chart;
    Viewport m_viewport;
    Theme m_theme;
    bool m_dimmed = false;
    std::optional<QPointF> m_mark;
    std::size_t m_markPanel = 0;
};

} // namespace stillcut
