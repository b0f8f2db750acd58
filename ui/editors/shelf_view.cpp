#include "ui/editors/shelf_view.h"

#include "core/report/summaries.h"
#include "core/text/files.h"
#include "ui/editors/dynamic_form.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/section.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QToolButton>

namespace stillcut {
namespace {

QString textFor(Shelf shelf, const QStringList& texts)
{
    return texts.at(static_cast<int>(shelf));
}

QString describeEntry(const LibraryEntry& entry, UnitSystem units)
{
    const Project& content = entry.content;
    return entry.shelf == Shelf::Machines
               ? describeMachine(content, units)
               : (entry.shelf == Shelf::Tools ? describeTool(content, units) : describeMaterial(content, units));
}

bool agreesTo(QWidget* parent, const QString& question)
{
    QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(), {}, QMessageBox::Yes | QMessageBox::No,
                    parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString titleOf(Shelf shelf)
{
    return textFor(shelf, {ShelfView::tr("Machines"), ShelfView::tr("Tools"), ShelfView::tr("Materials")});
}

ShelfView::ShelfView(Document& document, Shelf shelf, QWidget* parent)
    : QWidget(parent), m_document(document), m_shelf(shelf), m_list(new QListWidget), m_about(namedLabel("aboutEntry"))
{
    setObjectName(textFor(shelf, {"machines", "tools", "materials"}));
    m_list->setAccessibleName(titleOf(shelf));
    m_list->setMinimumSize(60, 40);
    m_about->setAlignment(Qt::AlignTop);
    // The text is cut off in a low window, and never moves the buttons.
    m_about->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_list);

    auto* row = new ControlRow;
    const auto addButton = [&](const QString& text, void (ShelfView::*act)()) {
        QPushButton* button = row->addCommand(text, this, act);
        button->setAutoDefault(false);
        return button;
    };
    m_needChoice = {addButton(tr("Use"), &ShelfView::use), addButton(tr("Share…"), &ShelfView::share),
                    addButton(tr("Remove"), &ShelfView::remove)};
    addButton(textFor(shelf, {tr("Keep This Machine…"), tr("Keep This Tool…"), tr("Keep This Material…")}),
              &ShelfView::keep);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list, 3);
    layout->addWidget(row);
    layout->addWidget(m_about, 2);

    connect(m_list, &QListWidget::currentRowChanged, this, &ShelfView::showChoice);
    connect(m_list, &QListWidget::itemActivated, this, &ShelfView::use);
    connect(&document, &Document::changed, this, &ShelfView::showChoice);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, &ShelfView::reload);
    connect(&m_job, &Job::failed, m_about, &QLabel::setText);
    showChoice();
}

void ShelfView::showEvent(QShowEvent* /*event*/)
{
    reload();
}

void ShelfView::reload()
{
    if (!isVisible()) {
        return;
    }
    if (m_watcher.directories().isEmpty() && QFileInfo::exists(shelfFolder(m_shelf))) {
        m_watcher.addPath(shelfFolder(m_shelf));
    }
    m_job.start([shelf = m_shelf](const Monitor&) { return readShelf(shelf); },
                [this](ShelfContents contents) { present(std::move(contents)); });
}

void ShelfView::present(ShelfContents contents)
{
    const QString wanted = m_wanted.isEmpty() && chosen() != nullptr ? chosen()->name : std::exchange(m_wanted, {});
    m_list->clear();
    m_contents = std::move(contents);
    for (const LibraryEntry& entry : m_contents.entries) {
        m_list->addItem(entry.name);
        if (m_list->count() == 1 || entry.name == wanted) {
            m_list->setCurrentRow(m_list->count() - 1);
        }
    }
    showChoice();
}

const LibraryEntry* ShelfView::chosen() const
{
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_contents.entries) ? &m_contents.entries[row] : nullptr;
}

void ShelfView::showChoice()
{
    const LibraryEntry* entry = chosen();
    for (QPushButton* button : m_needChoice) {
        button->setEnabled(entry != nullptr);
    }
    const QString about = entry != nullptr ? describeEntry(*entry, m_document.units())
                                           : tr("Nothing is kept here yet. Keep what this project has, or drop a "
                                                "colleague's file on the window.");
    m_about->setText((QStringList{about} + m_contents.problems).join("\n\n"));
}

void ShelfView::use()
{
    if (chosen() == nullptr) {
        return;
    }
    const LibraryEntry entry = *chosen();
    if (editOrExplain(*this, m_document, tr("Use from the Library"),
                      [&](Project& project) { useEntry(project, entry); })) {
        emit message(tr("The project now has its own copy of \"%1\".").arg(entry.name));
        emit used();
    }
}

void ShelfView::keep()
{
    try {
        (void)entryOf(m_document.project(), m_shelf, titleOf(m_shelf));
        bool isNamed = false;
        const QString name = QInputDialog::getText(this, tr("Keep in the Library"),
                                                   tr("Name under which every project will find it in your library:"),
                                                   QLineEdit::Normal, {}, &isNamed);
        if (!isNamed) {
            return;
        }
        if (const LibraryEntry entry = entryOf(m_document.project(), m_shelf, name); keepAfterAsking(this, entry)) {
            m_wanted = entry.name;
            reload();
        }
    } catch (const InputError& error) {
        showError(this, tr("Nothing was added to the library."), error.message());
    }
}

void ShelfView::share()
{
    const LibraryEntry entry = *chosen();
    const QString path = askFileToWrite(this, tr("Save a Copy to Share"), entry.name, {tr("Library files (*.json)")},
                                        m_document.inputFiles());
    try {
        if (!path.isEmpty()) {
            writeFile(path, formatEntry(entry));
            emit message(tr("Saved to %1").arg(QDir::toNativeSeparators(path)));
        }
    } catch (const InputError& error) {
        showError(this, tr("The file was not saved."), error.message());
    }
}

void ShelfView::remove()
{
    const LibraryEntry entry = *chosen();
    if (!agreesTo(this, tr("Remove \"%1\" from the library? Projects that use it keep their copy.").arg(entry.name))) {
        return;
    }
    if (QFile file(entry.path); !file.remove()) {
        showError(this, tr("The file was not removed."),
                  QDir::toNativeSeparators(entry.path) + ": " + file.errorString());
    }
    reload();
}

bool askForEntry(QWidget* parent, Document& document, Shelf shelf)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(titleOf(shelf));
    auto* view = new ShelfView(document, shelf);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    QObject::connect(view, &ShelfView::used, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(view);
    layout->addWidget(buttons);
    dialog.resize(66 * dialog.fontMetrics().horizontalAdvance('0'), 26 * dialog.fontMetrics().height());
    return dialog.exec() == QDialog::Accepted;
}

void addLibraryButton(Section& section, Document& document, Shelf shelf)
{
    QToolButton* button = section.addButton(ShelfView::tr("Library…"),
                                            ShelfView::tr("Take one from your library, or keep this one there"));
    button->setAccessibleName(Text::tr("%1: %2").arg(button->text(), titleOf(shelf)));
    QObject::connect(button, &QToolButton::clicked, button,
                     [button, shelf, &document] { askForEntry(button->window(), document, shelf); });
}

bool keepAfterAsking(QWidget* parent, const LibraryEntry& entry)
{
    if (const QString path = entryPath(entry.shelf, entry.name);
        QFile::exists(path) && readFile(path) != formatEntry(entry) &&
        !agreesTo(parent, ShelfView::tr("The library already has \"%1\". Replace it?").arg(entry.name))) {
        return false;
    }
    keepEntry(entry);
    return true;
}

} // namespace stillcut
