#include "ui/tabs/setup/setup_tab.h"

#include "ui/editors/setup_view.h"
#include "ui/widgets/dialogs.h"

#include <QLabel>
#include <QVBoxLayout>

namespace stillcut {
namespace {

QString keyToDrawing(const Project& project)
{
    QStringList sentences{SetupTab::tr("Drag a round handle to change a length, or choose one with Left and Right and "
                                       "change it with Up and Down. The vibration is drawn far too large.")};
    if (!project.cutters.front().holder || !project.workpiece.shaft) {
        sentences += SetupTab::tr("A dashed part is not to scale, since the project does not give its dimensions.");
    }
    if (project.cutters.size() > 1) {
        sentences += SetupTab::tr("Only the first cutter is drawn.");
    }
    return sentences.join(' ');
}

} // namespace

SetupTab::SetupTab(Document& document, QWidget* parent) : QWidget(parent)
{
    auto* view = new SetupView(document, SetupView::Size::Full, SetupView::Vibration::Shown);
    view->setObjectName("drawing");
    setFocusProxy(view);
    QLabel* weak = namedLabel("weakPart", " ");
    QFont bold;
    bold.setBold(true);
    weak->setFont(bold);
    QLabel* key = plainLabel();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 4, 4);
    layout->addWidget(weak);
    layout->addWidget(view, 1);
    layout->addWidget(key);

    connect(view, &SetupView::described, weak, [weak](const QString& text) {
        weak->setText(text);
        weak->setEnabled(true);
    });
    // The view was connected to the document first, so it knows by now whether its sentence still holds.
    document.follow(this, [=, &document] {
        key->setText(keyToDrawing(document.project()));
        weak->setEnabled(view->isCurrent());
    });
}

} // namespace stillcut
