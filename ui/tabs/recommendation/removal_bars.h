#pragma once

#include <QList>
#include <QWidget>

class QChartView;

namespace stillcut {

/// A bar for each cut, the first of which is today's.
class RemovalBars : public QWidget {
public:
    struct Bar {
        QString name;
        double value = 0;
    };

    RemovalBars();

    void setBars(const QString& title, const QList<Bar>& bars);

protected:
    void changeEvent(QEvent* event) override;

private:
    void draw();

    QChartView* m_view = nullptr;
    QString m_title;
    QList<Bar> m_bars;
};

} // namespace stillcut
