#pragma once

#include "core/calibration/knocked_project.h"

#include <QWidget>

namespace stillcut {

/// Shows from the side where to strike a part and where to hold the phone. It is not to scale.
class KnockPicture : public QWidget {
    Q_OBJECT

public:
    explicit KnockPicture(QWidget* parent = nullptr);

    void setPart(const Project& project, KnockPlace place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_isTool = true;
    bool m_isHeldAtBothEnds = false;
    bool m_isHollow = false;
};

} // namespace stillcut
