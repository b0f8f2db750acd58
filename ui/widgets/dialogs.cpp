#include "ui/widgets/dialogs.h"

#include "core/text/files.h"
#include "core/text/text.h"

#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace stillcut {

void showError(QWidget* parent, const QString& summary, const QString& detail)
{
    QMessageBox box(QMessageBox::Warning, QCoreApplication::applicationName(), {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(summary + "\n\n" + detail);
    box.exec();
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString lastFolder()
{
    return QSettings().value("folder", QDir::currentPath()).toString();
}

void rememberFolderOf(const QString& path)
{
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

QString askFileToWrite(QWidget* parent, const QString& title, const QString& baseName, const QStringList& filters,
                       const QStringList& inputs)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    followFilter(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    dialog.selectFile(oneLine(baseName, 80).replace(QRegularExpression(R"([\s.:/\\*?"<>|]+)"), " ").trimmed());
    while (dialog.exec() == QDialog::Accepted) {
        const QString path = dialog.selectedFiles().front();
        try {
            checkReplacesNoInput(path, inputs);
            rememberFolderOf(path);
            return path;
        } catch (const InputError& error) {
            showError(parent, Text::tr("The open project comes from this file, so it was not replaced."),
                      error.message());
        }
    }
    return {};
}

} // namespace stillcut
