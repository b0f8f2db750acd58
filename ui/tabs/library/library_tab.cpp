#include "ui/tabs/library/library_tab.h"

#include "core/text/files.h"
#include "ui/editors/shelf_view.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QLabel>

namespace stillcut {

LibraryTab::LibraryTab(Document& document, QWidget* parent) : QWidget(parent)
{
    auto* row = new ControlRow;
    row->addCommand(tr("Add Files…"), this, &LibraryTab::askAndAdd,
                    tr("Add machines, tools or materials that someone has shared"));
    row->addCommand(tr("Open the Folder"), this, [this] {
        const QString folder = QDir::cleanPath(dataFolder({}));
        QDir().mkpath(folder);
        QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
        emit message(tr("The library is in %1.").arg(QDir::toNativeSeparators(folder)));
    });

    auto* shelves = new QWidget;
    auto* columns = new QGridLayout(shelves);
    columns->setContentsMargins(6, 0, 4, 4);
    QFont bold;
    bold.setBold(true);
    for (const Shelf shelf : {Shelf::Machines, Shelf::Tools, Shelf::Materials}) {
        const auto column = static_cast<int>(shelf);
        auto* title = new QLabel(titleOf(shelf));
        title->setFont(bold);
        auto* view = new ShelfView(document, shelf);
        connect(view, &ShelfView::message, this, &LibraryTab::message);
        columns->addWidget(title, 0, column);
        columns->addWidget(view, 1, column);
        columns->setColumnStretch(column, 1);
    }
    columns->setRowStretch(1, 1);
    row->head(*this, shelves);
}

void LibraryTab::reload()
{
    for (ShelfView* view : findChildren<ShelfView*>()) {
        view->reload();
    }
}

void LibraryTab::askAndAdd()
{
    addToLibrary(this, QFileDialog::getOpenFileNames(this, tr("Add to the Library"), lastFolder(),
                                                     ShelfView::tr("Library files (*.json)")));
    reload();
}

QStringList addToLibrary(QWidget* parent, const QStringList& paths)
{
    QStringList names;
    for (const QString& path : paths) {
        try {
            if (const LibraryEntry entry = loadEntry(path); keepAfterAsking(parent, entry)) {
                names += entry.name;
            }
        } catch (const InputError& error) {
            showError(parent, LibraryTab::tr("The file was not added to the library."), error.message());
        }
    }
    return names;
}

} // namespace stillcut
