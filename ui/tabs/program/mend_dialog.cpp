#include "ui/tabs/program/mend_dialog.h"

#include "core/report/mend_summaries.h"
#include "core/text/files.h"
#include "ui/editors/number_field.h"
#include "ui/render/fonts.h"
#include "ui/widgets/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace stillcut {
namespace {

QPlainTextEdit* textPane(const char* name, const QString& description, const QString& text)
{
    auto* pane = new QPlainTextEdit(text);
    pane->setObjectName(name);
    pane->setAccessibleName(description);
    pane->setReadOnly(true);
    pane->setTabChangesFocus(true);
    return pane;
}

/// Adds the field for the limit of the chuck, and returns the button that takes it.
QPushButton* addChuckQuestion(QVBoxLayout& layout, Document& scratch, double neededRpm)
{
    QLabel* question = namedLabel(
        "chuckQuestion", Text::tr("A speed of up to %1 would cure. How fast may this chuck turn with this part "
                                  "and these jaws? A spindle that is too fast throws the part.")
                             .arg(formatRpm(neededRpm)));
    auto* again = new QPushButton(Text::tr("Mend Again"));
    again->setObjectName("mendAgain");
    NumberField* limit =
        NumberField::of(scratch, fieldOf<Machine>("workholding_max_rpm"), std::mem_fn(&Project::machine));
    auto* row = new QHBoxLayout;
    row->addWidget(limit);
    row->addWidget(again, 0, Qt::AlignTop);
    row->addStretch();
    layout.addWidget(question);
    layout.addLayout(row);
    return again;
}

} // namespace

MendAnswer offerMendedCopy(QWidget* parent, const Mending& mending, const CheckedProgram& original,
                           const Document& document, const QStringList& inputs)
{
    const UnitSystem units = document.units();
    Document scratch(document.project());
    MendAnswer answer;
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Mended speeds"));
    const auto sentences = mapped<QStringList>(
        mending.mends, [&](const Mend& mend) { return describeMend(mend, original.program, units); });
    QLabel* summary = namedLabel("mendSummary", describeMending(mending, original, units));
    QPlainTextEdit* difference =
        textPane("difference", Text::tr("Lines that differ"), differenceOf(mending, *original.listing).join('\n'));
    difference->setFont(monospacedFont());
    difference->setLineWrapMode(QPlainTextEdit::NoWrap);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(Text::tr("Save Copy…"), QDialogButtonBox::ActionRole);
    save->setObjectName("saveCopy");
    save->setEnabled(!mending.edits.empty());
    save->setDefault(save->isEnabled());

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(summary);
    layout->addWidget(textPane("mends", dialog.windowTitle(), sentences.join("\n\n")), 1);
    layout->addWidget(difference, 1);
    if (const std::optional<double> needed = mending.neededRpm()) {
        QPushButton* again = addChuckQuestion(*layout, scratch, *needed);
        // The Enter key that ends the number must not save the copy.
        again->setDefault(true);
        QObject::connect(again, &QPushButton::clicked, &dialog, [&] {
            answer.workholdingRpm = scratch.project().machine.workholdingRpm;
            if (answer.workholdingRpm) {
                dialog.accept();
            }
        });
    }
    layout->addWidget(buttons);
    difference->setHidden(mending.edits.empty());
    dialog.resize(90 * dialog.fontMetrics().horizontalAdvance('0'), 30 * dialog.fontMetrics().height());

    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(save, &QPushButton::clicked, &dialog, [&] {
        const QFileInfo file(original.options.fileName);
        const QString ending = file.suffix().isEmpty() ? QStringLiteral("nc") : file.suffix();
        const QString path =
            askFileToWrite(&dialog, Text::tr("Save the Mended Copy"), file.completeBaseName() + "-mended",
                           {Text::tr("Programs (%1)").arg("*." + ending)}, inputs);
        try {
            if (!path.isEmpty()) {
                writeFile(path, mending.copy.listing->bytes());
                answer.savedPath = path;
                dialog.accept();
            }
        } catch (const InputError& error) {
            showError(&dialog, Text::tr("The copy was not saved."), error.message());
        }
    });
    dialog.exec();
    return answer;
}

} // namespace stillcut
