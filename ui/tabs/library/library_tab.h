#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace stillcut {

/// The three shelves of the user's library, side by side.
class LibraryTab : public QWidget {
    Q_OBJECT

public:
    explicit LibraryTab(Document& document, QWidget* parent = nullptr);

    /// Reads the shelves again.
    void reload();

signals:
    void message(const QString& text);

private:
    void askAndAdd();
};

/// Copies files into the library, and returns the names of those that were added. It reports every failure itself.
QStringList addToLibrary(QWidget* parent, const QStringList& paths);

} // namespace stillcut
