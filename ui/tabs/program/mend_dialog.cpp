#include "ui/tabs/program/mend_dialog.h"

#include "core/report/program_summaries.h"
#include "core/text/files.h"
#include "ui/render/fonts.h"
#include "ui/widgets/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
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

} // namespace

QString offerMendedCopy(QWidget* parent, const Mending& mending, const CheckedProgram& original, UnitSystem units,
                        const QStringList& inputs)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Mended speeds"));
    QStringList sentences;
    for (const Mend& mend : mending.mends) {
        sentences += describeMend(mend, original.program, units);
    }
    QLabel* summary = plainLabel(describeMending(mending, original, units));
    summary->setObjectName("mendSummary");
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
    layout->addWidget(buttons);
    difference->setHidden(mending.edits.empty());
    dialog.resize(90 * dialog.fontMetrics().horizontalAdvance('0'), 30 * dialog.fontMetrics().height());

    QString saved;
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
                saved = path;
                dialog.accept();
            }
        } catch (const InputError& error) {
            showError(&dialog, Text::tr("The copy was not saved."), error.message());
        }
    });
    dialog.exec();
    return saved;
}

} // namespace stillcut
