#include "ui/render/page_text.h"

#include "ui/render/fonts.h"

#include <QPainter>
#include <QTextLayout>

namespace stillcut {

QSize dotsOf(const QPageLayout& layout)
{
    constexpr double pointsPerInch = 72;
    return layout.fullRectPoints().size() * (dotsPerInch / pointsPerInch);
}

QSizeF prepareUprightPages(QPdfWriter& writer, QPageSize::PageSizeId size, const QString& title)
{
    const QPageLayout layout(QPageSize(size), QPageLayout::Portrait, {});
    writer.setPageLayout(layout);
    writer.setResolution(dotsPerInch);
    writer.setTitle(title);
    writer.setCreator(QStringLiteral("Stillcut"));
    return dotsOf(layout) - QSize(2 * pageMargin, 2 * pageMargin);
}

QFont pageType(int pixels, bool bold, QFont font)
{
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QFont monospacedType(int pixels)
{
    return pageType(pixels, false, monospacedFont());
}

void TextColumn::write(const QString& text, const QFont& font)
{
    if (text.isEmpty()) {
        return;
    }
    QTextLayout layout(text, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({left, y});
        y += line.height();
    }
    layout.endLayout();
    y += 2;
    if (painter != nullptr) {
        layout.draw(painter, {});
    }
}

void TextColumn::section(const QString& heading, const QStringList& lines, const QFont& font)
{
    y += 10;
    write(heading, pageType(13, true));
    if (painter != nullptr) {
        painter->drawLine(QLineF(left, y - 1, left + width, y - 1));
    }
    y += 3;
    for (const QString& line : lines) {
        write(line, font);
    }
}

} // namespace stillcut
