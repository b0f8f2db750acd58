#pragma once

#include <QStringList>

class QLabel;
class QWidget;

namespace stillcut {

/// A modal warning. The detail may quote the user's text, and is never taken as markup.
void showError(QWidget* parent, const QString& summary, const QString& detail);

/// A label that wraps its text and never takes it as markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});

/// Where file dialogs start: the folder of the last file chosen.
[[nodiscard]] QString lastFolder();
void rememberFolderOf(const QString& path);

/// Asks for a file to write, and gives it the ending of the chosen filter if it has none. Empty if cancelled.
/// If the user picks one of `inputs`, it says why that file must stay and asks again.
[[nodiscard]] QString askFileToWrite(QWidget* parent, const QString& title, const QString& baseName,
                                     const QStringList& filters, const QStringList& inputs);

} // namespace stillcut
