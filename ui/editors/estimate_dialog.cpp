#include "ui/editors/estimate_dialog.h"

#include "core/schema/project_edits.h"
#include "ui/document/examples.h"
#include "ui/editors/setup_forms.h"
#include "ui/editors/setup_view.h"
#include "ui/editors/shop_fields.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/section.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>

namespace stillcut {

void askForEstimate(QWidget* parent, Document& document, std::size_t cutter, HolderKind kind)
{
    Project start = withoutExampleContent(document.project());
    startEstimate(start, cutter, kind);
    Document preview(start);
    preview.setUnits(document.units());

    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Estimate from Dimensions"));
    auto* cut = new Section(Text::tr("Cut"), Section::Level::Subgroup);
    cut->add(cutDiameterField(preview));
    addCutFields(*cut, preview);
    cut->add(toolCodeField(preview, cutter));
    cut->add(geometryForm(preview));
    cut->add(materialForm(preview));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* layout = new QGridLayout(&dialog);
    layout->setHorizontalSpacing(24);
    layout->addWidget(plainLabel(Text::tr(
                          "Enter what you know, and leave the rest. All of it stays editable, and the lobes follow.")),
                      0, 0, 1, 2);
    auto* drawing = new SetupView(preview, SetupView::Size::Thumbnail, SetupView::Vibration::Hidden);
    drawing->setMinimumHeight(7 * dialog.fontMetrics().height());
    layout->addWidget(drawing, 1, 0, 1, 2);
    layout->addWidget(holderSection(preview, cutter), 2, 0, Qt::AlignTop);
    layout->addWidget(cut, 2, 1, Qt::AlignTop);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    dialog.setMinimumWidth(84 * dialog.fontMetrics().horizontalAdvance('0'));
    if (dialog.exec() == QDialog::Accepted) {
        emit document.replaced();
        document.edit(dialog.windowTitle(), [&](Project& project) { project = preview.project(); });
    }
}

} // namespace stillcut
