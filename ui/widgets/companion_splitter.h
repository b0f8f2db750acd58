#pragma once

#include <QSplitter>

#include <algorithm>

namespace stillcut {

/// Shows a main chart above its small companion charts, which are hidden if the window is too low for both.
class CompanionSplitter : public QSplitter {
public:
    explicit CompanionSplitter(QWidget* parent = nullptr) : QSplitter(Qt::Vertical, parent) {}

    void setWidgets(QWidget* chart, QWidget* companions)
    {
        addWidget(chart);
        addWidget(companions);
        setSizes({680, 320});
    }

    void setCompanionsWanted(bool wanted)
    {
        m_wanted = wanted;
        showCompanions();
    }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        showCompanions();
        QSplitter::resizeEvent(event);
    }

private:
    void showCompanions()
    {
        constexpr int leastLines = 28;
        // The margins of a chart do not shrink with a small font.
        constexpr int lowestLine = 14;
        widget(1)->setVisible(m_wanted && height() >= leastLines * std::max(fontMetrics().height(), lowestLine));
    }

    bool m_wanted = true;
};

} // namespace stillcut
