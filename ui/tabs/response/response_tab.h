#pragma once

#include "ui/tabs/chart_panel.h"

namespace stillcut {

/// The frequency response, as real and imaginary part or as magnitude and phase.
class ResponseTab : public ChartPanel {
    Q_OBJECT

public:
    explicit ResponseTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
