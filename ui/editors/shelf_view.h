#pragma once

#include "core/formats/project/library.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QFileSystemWatcher>
#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace stillcut {

class Section;

/// One shelf of the library. An entry can be copied into the project, shared or removed, and the project's own
/// machine, tool or material can be kept there.
class ShelfView : public QWidget {
    Q_OBJECT

public:
    ShelfView(Document& document, Shelf shelf, QWidget* parent = nullptr);

    [[nodiscard]] bool isCurrent() const { return !m_job.isRunning(); }
    /// Reads the shelf again.
    void reload();

signals:
    void used();
    void message(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] const LibraryEntry* chosen() const;
    void present(ShelfContents contents);
    void showChoice();
    void use();
    void keep();
    void share();
    void remove();

    Document& m_document;
    Shelf m_shelf;
    Job m_job;
    QFileSystemWatcher m_watcher;
    ShelfContents m_contents;
    QString m_wanted; ///< The name that is chosen after the next reading.
    QListWidget* m_list;
    QLabel* m_about;
    QList<QPushButton*> m_needChoice;
};

[[nodiscard]] QString titleOf(Shelf shelf);

/// Opens a shelf in a dialog, which closes once an entry is used. Returns whether one was.
bool askForEntry(QWidget* parent, Document& document, Shelf shelf);

/// Gives the heading of a section a button that opens that dialog.
void addLibraryButton(Section& section, Document& document, Shelf shelf);

/// Writes an entry to the library, and asks first if that would replace another one. Returns false if the user would
/// rather not. Throws InputError.
bool keepAfterAsking(QWidget* parent, const LibraryEntry& entry);

} // namespace stillcut
