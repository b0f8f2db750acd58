#include "ui/tabs/recommendation/removal_bars.h"

#include "ui/render/theme.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace stillcut {

void RemovalBars::setBars(const QString& title, const QList<Bar>& bars)
{
    m_title = title;
    m_bars = bars;
    draw();
}

void RemovalBars::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        draw();
    }
    QWidget::changeEvent(event);
}

RemovalBars::RemovalBars() : m_view(new QChartView)
{
    (new QVBoxLayout(this))->setContentsMargins({});
    layout()->addWidget(m_view);
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setMinimumSize(100, 60);
    m_view->setFocusPolicy(Qt::NoFocus);
    QChart& chart = *m_view->chart();
    chart.legend()->hide();
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setMargins({4, 4, 12, 0});
    chart.setBackgroundRoundness(0);
    chart.setLocalizeNumbers(true);
}

void RemovalBars::draw()
{
    const Theme theme = Theme::of(palette());
    QChart& chart = *m_view->chart();
    chart.removeAllSeries();
    for (QAbstractAxis* axis : chart.axes()) {
        chart.removeAxis(axis);
        delete axis;
    }
    chart.setBackgroundBrush(theme.paper());
    m_view->setAccessibleName(m_title);
    if (m_bars.isEmpty()) {
        return;
    }

    auto* today = new QBarSet({});
    auto* proposed = new QBarSet({});
    auto* names = new QBarCategoryAxis;
    double highest = 0;
    // The axis runs upwards.
    for (qsizetype i = m_bars.size() - 1; i >= 0; --i) {
        today->append(i == 0 ? m_bars[i].value : 0);
        proposed->append(i == 0 ? 0 : m_bars[i].value);
        names->append(m_bars[i].name);
        highest = std::max(highest, m_bars[i].value);
    }
    auto* series = new QHorizontalStackedBarSeries;
    series->append({today, proposed});
    series->setBarWidth(0.7);
    chart.addSeries(series);
    today->setColor(theme.colour(Ink::Muted));
    proposed->setColor(theme.colour(Ink::Primary));

    auto* values = new QValueAxis;
    chart.addAxis(names, Qt::AlignLeft);
    chart.addAxis(values, Qt::AlignBottom);
    for (QAbstractAxis* axis : chart.axes()) {
        series->attachAxis(axis);
        axis->setLabelsColor(theme.colour(Ink::Text));
        axis->setGridLineColor(theme.tint(Ink::Muted, 0.22F));
        axis->setLabelsFont(font());
    }
    names->setGridLineVisible(false);
    values->setRange(0, highest);
    values->applyNiceNumbers();
    values->setLabelFormat("%.4g");
    values->setTitleText(m_title.toHtmlEscaped());
    values->setTitleFont(font());
    values->setTitleBrush(theme.colour(Ink::Text));
}

} // namespace stillcut
