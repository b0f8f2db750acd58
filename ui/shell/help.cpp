#include "ui/shell/help.h"

#include "core/text/text.h"
#include "ui/editors/dynamic_form.h"

#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace stillcut {
namespace {

constexpr int widestPicture = 900;

/// Shows the manual. It adds anchors to headings, borders to tables and a fixed width to pictures, which Qt's Markdown
/// support does not.
class ManualBrowser : public QTextBrowser {
protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(url, type);
        dress();
        scrollToAnchor(url.fragment());
    }

    void backward() override
    {
        QTextBrowser::backward();
        dress();
    }

    void forward() override
    {
        QTextBrowser::forward();
        dress();
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        QImage picture = QImage::fromData(resource.toByteArray());
        const auto pixels = static_cast<int>(widestPicture * devicePixelRatioF());
        picture = picture.scaledToWidth(pixels, Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

private:
    void dress()
    {
        document()->setDocumentMargin(14);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0) {
                dressHeading(block);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorder(0.5);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setCellSpacing(0);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(4);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
    }

    static void dressHeading(const QTextBlock& block)
    {
        QTextCursor cursor(block);
        QTextBlockFormat spacing;
        spacing.setTopMargin(14);
        spacing.setBottomMargin(6);
        cursor.mergeBlockFormat(spacing);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
};

} // namespace

void showManual(QWidget* parent, const QString& page)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Manual"));
    QTextBrowser* pages = new ManualBrowser;
    pages->setAccessibleName(dialog->windowTitle());
    pages->setOpenExternalLinks(true);
    auto* back = new QPushButton(Text::tr("Back"));
    back->setEnabled(false);
    auto* contents = new QPushButton(Text::tr("Contents"));
    auto* sought = new QLineEdit;
    sought->setPlaceholderText(Text::tr("Find on this page"));
    sought->setAccessibleName(sought->placeholderText());
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
    }
    QObject::connect(pages, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, pages, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, pages,
                     [pages] { pages->setSource(QUrl("qrc:/manual/README.md#manual")); });
    QObject::connect(sought, &QLineEdit::returnPressed, pages, [pages, sought] {
        if (!pages->find(sought->text())) {
            pages->moveCursor(QTextCursor::Start);
            pages->find(sought->text());
        }
    });
    new QShortcut(QKeySequence::Find, dialog, sought, qOverload<>(&QWidget::setFocus));

    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(rowOf({back, contents, sought}), 0, Qt::AlignLeft);
    layout->addWidget(pages);
    dialog->resize(QSize(widestPicture + 90, 760).boundedTo(parent->size()));
    dialog->show();
    pages->setSource(QUrl("qrc:/manual/docs/" + page));
    pages->setFocus();
}

} // namespace stillcut
