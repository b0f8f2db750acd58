#include "ui/tabs/recommendation/charts/sheet_pdf.h"

#include "ui/render/chart_canvas.h"
#include "ui/render/page_text.h"
#include "ui/tabs/setup/charts/drawing_painter.h"

#include <QBuffer>
#include <QPainter>

#include <array>

namespace stillcut {
namespace {

// Lengths are in dots.
constexpr double gap = 10;
constexpr double drawingHeight = 180;

/// Each of these two returns where it ends.
double aboveDiagram(const Sheet& sheet, TextColumn page)
{
    page.write(sheet.title, pageType(19, true));
    page.write(sheet.notes, pageType(11));
    const double top = page.y + gap / 2;
    TextColumn box{page.painter, page.left + gap, page.width - 2 * gap, top + 0.7 * gap};
    box.write(sheet.cut, pageType(16, true));
    box.write(sheet.verdict, pageType(13, true));
    TextColumn setUp = box.part(0, sheet.drawing ? 0.48 : 1);
    for (const QString& line : sheet.setUp) {
        setUp.y += gap / 2;
        setUp.write(line, pageType(13));
    }
    const double drawingEnd = std::max(setUp.y, box.y + (sheet.drawing ? drawingHeight : 0));
    if (page.painter != nullptr && sheet.drawing) {
        const QRectF area(box.left + box.width / 2, box.y, box.width / 2, drawingEnd - box.y);
        page.painter->setFont(pageType(11));
        paintDrawing(*page.painter, *sheet.drawing,
                     {*sheet.drawing, area, QFontMetricsF(pageType(11)), DrawingLayout::Size::Full},
                     {.units = sheet.units});
    }
    box.y = drawingEnd + gap / 2;
    for (const QString& remark : sheet.remarks) {
        box.write(remark, pageType(11));
    }
    const double bottom = box.y + gap / 2;
    if (page.painter != nullptr) {
        page.painter->drawRect(QRectF(page.left, top, page.width, bottom - top));
    }
    return bottom + gap / 2;
}

void writeAlternatives(const Sheet& sheet, TextColumn& column)
{
    constexpr std::array edges{0.0, 0.05, 0.28, 0.49, 0.75, 1.0};
    column.section(Text::tr("Alternatives"), {}, {});
    for (qsizetype row = 0; row < sheet.alternatives.size(); ++row) {
        double bottom = column.y;
        for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
            TextColumn cell = column.part(edges.at(i), edges.at(i + 1) - 0.01);
            cell.write(sheet.alternatives[row].value(static_cast<qsizetype>(i)), pageType(11, row == 0));
            bottom = std::max(bottom, cell.y);
        }
        column.y = bottom + 1;
    }
    column.write(sheet.alternativesNote, pageType(11));
}

double belowDiagram(const Sheet& sheet, TextColumn page)
{
    TextColumn alternatives = page.part(0, 0.57);
    writeAlternatives(sheet, alternatives);
    TextColumn blocks = page.part(0.6, 1);
    blocks.section(Text::tr("Blocks for %1").arg(sheet.control), sheet.blocks, monospacedType(11));
    page.y = std::max(alternatives.y, blocks.y);
    page.section(Text::tr("Inputs"), sheet.inputs, pageType(11));
    page.section(Text::tr("Assumptions"), sheet.assumptions, pageType(11));
    return page.y;
}

/// The largest scale of the text that leaves the diagram its share of the page.
double fittingScale(const Sheet& sheet, QSizeF room)
{
    constexpr double mostText = 0.7;
    double scale = 1;
    while (scale > 0.1) {
        const TextColumn page{.width = room.width() / scale};
        if (scale * (aboveDiagram(sheet, page) + belowDiagram(sheet, page)) <= mostText * room.height()) {
            break;
        }
        scale *= 0.97;
    }
    return scale;
}

/// Paints the text, and leaves the painter at the corner of the diagram, whose size it returns.
QSize paintText(const Sheet& sheet, QPainter& painter, QSizeF room)
{
    constexpr double diagramScale = 0.85;
    const double scale = fittingScale(sheet, room);
    room /= scale;
    painter.translate(pageMargin, pageMargin);
    painter.scale(scale, scale);
    painter.setPen(QPen(Qt::black, 1));
    const double top = aboveDiagram(sheet, {&painter, 0, room.width(), 0});
    const double bottom = room.height() - belowDiagram(sheet, {.width = room.width()});
    belowDiagram(sheet, {&painter, 0, room.width(), bottom});
    painter.translate(0, top);
    painter.scale(diagramScale, diagramScale);
    return (QSizeF(room.width(), bottom - top) / diagramScale).toSize();
}

} // namespace

QByteArray sheetPdf(const Sheet& sheet, QPageSize::PageSizeId size)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    const QSizeF room = prepareUprightPages(writer, size, sheet.title);
    ChartCanvas canvas(ChartCanvas::Detail::Full);
    canvas.setChart(sheet.diagram, sheet.diagram.home());
    canvas.paintWithin(writer, [&](QPainter& painter) { return paintText(sheet, painter, room); });
    return buffer.data();
}

} // namespace stillcut
