#include "ui/editors/material_dialog.h"

#include "core/formats/project/library.h"
#include "core/schema/material_names.h"
#include "core/schema/project_edits.h"
#include "ui/editors/dynamic_form.h"
#include "ui/widgets/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace stillcut {
namespace {

/// The place of a row's material among the listed ones. The user's own count downwards from −1.
int indexOfRow(const QTreeWidgetItem& row)
{
    return row.data(0, Qt::UserRole).toInt();
}

void showMatches(QTreeWidget& list, const QString& search, const std::vector<LibraryEntry>& own)
{
    list.clear();
    for (int i = 0; i < std::ssize(own); ++i) {
        if (own[i].name.contains(search.trimmed(), Qt::CaseInsensitive)) {
            auto* row = new QTreeWidgetItem(&list, {oneLine(own[i].name), {}, {}, {}, Text::tr("Your own")});
            row->setData(0, Qt::UserRole, -1 - i);
        }
    }
    for (const Material* material : findMaterials(search)) {
        auto* row =
            new QTreeWidgetItem(&list, {labelOf(*material), material->usNames, QChar(material->isoGroup),
                                        vdiGroupsOf(*material), labelOf(material->family), material->otherNames});
        row->setData(0, Qt::UserRole, static_cast<int>(material - materials().data()));
        for (int column = 0; column < row->columnCount(); ++column) {
            row->setToolTip(column, row->text(column));
        }
    }
    list.setCurrentItem(list.topLevelItem(0));
}

} // namespace

void askForMaterial(QWidget* parent, Document& document)
{
    const ShelfContents shelf = readShelf(Shelf::Materials);
    const std::vector<LibraryEntry>& own = shelf.entries;
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Find a Material"));
    auto* search = new QLineEdit;
    search->setObjectName("materialSearch");
    search->setAccessibleName(dialog.windowTitle());
    search->setPlaceholderText(
        Text::tr("A name such as 4140 or 42CrMo4, an ISO group such as M, or a VDI 3323 number such as 14"));
    auto* list = new QTreeWidget;
    list->setAccessibleName(Text::tr("Material"));
    list->setRootIsDecorated(false);
    list->setHeaderLabels({Text::tr("Material"), Text::tr("US names"), QStringLiteral("ISO"),
                           QStringLiteral("VDI 3323"), Text::tr("Family"), Text::tr("Other names")});
    QLabel* source = plainLabel();
    source->setMinimumHeight(2 * dialog.fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    QObject::connect(search, &QLineEdit::textChanged, list,
                     [list, own](const QString& text) { showMatches(*list, text, own); });
    QObject::connect(list, &QTreeWidget::currentItemChanged, source, [=](const QTreeWidgetItem* row) {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(row != nullptr);
        QString text = Text::tr("No listed material matches. Search by its ISO group, and take the nearest one.");
        if (row != nullptr) {
            text =
                indexOfRow(*row) < 0 ? Text::tr("From your library.") : describeSource(materials()[indexOfRow(*row)]);
        }
        source->setText((QStringList{text} + shelf.problems).join('\n'));
    });
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    showMatches(*list, {}, own);
    list->setCurrentItem(list->topLevelItem(
        materialOf(document.project()) > 0 ? static_cast<int>(own.size()) + materialOf(document.project()) - 1 : 0));
    const int digit = dialog.fontMetrics().horizontalAdvance('0');
    for (int column = 0; column + 1 < list->columnCount(); ++column) {
        list->resizeColumnToContents(column);
        list->setColumnWidth(column, std::min(list->columnWidth(column), 28 * digit));
    }
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* part : std::initializer_list<QWidget*>{search, list, source, buttons}) {
        layout->addWidget(part);
    }
    dialog.resize(115 * digit, 32 * dialog.fontMetrics().lineSpacing());

    if (dialog.exec() == QDialog::Accepted && list->currentItem() != nullptr) {
        editOrExplain(*parent, document, Text::tr("Change %1").arg(Text::tr("Material")),
                      [&, index = indexOfRow(*list->currentItem())](Project& project) {
                          if (index < 0) {
                              useEntry(project, own[-1 - index]);
                          } else {
                              chooseMaterial(project, 1 + index);
                          }
                      });
    }
}

} // namespace stillcut
