#include "ui/widgets/details_button.h"

#include <QSettings>

namespace stillcut {

DetailsButton::DetailsButton(const QString& name)
{
    setObjectName("details");
    setText(tr("Details"));
    setCheckable(true);
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({10, 10});
    const auto point = [this] { setArrowType(isChecked() ? Qt::DownArrow : Qt::RightArrow); };
    setChecked(QSettings().value("details/" + name).toBool());
    point();
    connect(this, &QToolButton::toggled, this, [name, point](bool isOpen) {
        QSettings().setValue("details/" + name, isOpen);
        point();
    });
}

} // namespace stillcut
