#include "ui/editors/marks_dialog.h"

#include "core/diagnosis/chatter_marks.h"
#include "core/report/sound_summaries.h"
#include "ui/widgets/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace stillcut {

std::optional<double> askForMarks(QWidget* parent, double rpm, double diameter, UnitSystem units)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Frequency from the Marks"));
    auto* layout = new QFormLayout(&dialog);
    layout->addRow(
        plainLabel(Text::tr("Count the marks round the part at Ø %1, or measure from one to the next. Measure "
                            "round the part, and not along it.")
                       .arg(formatQuantity(diameter, Quantity::Length, units))));
    const auto addBox = [&](const char* name, const QString& label, int decimals) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setDecimals(decimals);
        box->setRange(0, 1e5);
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        layout->addRow(label, box);
        return box;
    };
    const Unit length = unitOf(Quantity::Length, units);
    QDoubleSpinBox* count = addBox("markCount", Text::tr("Marks round the part"), 0);
    QDoubleSpinBox* spacing = addBox("markSpacing", Text::tr("Spacing"), units == UnitSystem::Metric ? 2 : 4);
    spacing->setSuffix(' ' + length.symbol);
    QLabel* answer = namedLabel("marksAnswer");
    answer->setMinimumHeight(2 * dialog.fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    layout->addRow(answer);
    layout->addRow(buttons);

    // The number and the spacing give each other, since their product is the circumference.
    double frequency = 0;
    const auto follow = [&](QDoubleSpinBox* entered, QDoubleSpinBox* other) {
        QObject::connect(entered, &QDoubleSpinBox::valueChanged, &dialog, [&, entered, other](double value) {
            const double quotient = value > 0 ? marksRound(diameter, value * length.size) : 0;
            const QSignalBlocker quiet(other);
            other->setValue(quotient);
            frequency = frequencyOfMarks(entered == count ? value : quotient, {rpm});
            answer->setText(value > 0 ? describeMarks(frequency, {rpm}) : QString());
            buttons->button(QDialogButtonBox::Ok)->setEnabled(canBeChatter(frequency, {rpm}));
        });
    };
    follow(count, spacing);
    follow(spacing, count);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setMinimumWidth(56 * dialog.fontMetrics().horizontalAdvance('0'));
    return dialog.exec() == QDialog::Accepted ? std::optional(rounded(frequency, 3)) : std::nullopt;
}

} // namespace stillcut
