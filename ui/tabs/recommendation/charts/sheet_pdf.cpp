#include "ui/tabs/recommendation/charts/sheet_pdf.h"

#include "ui/render/chart_canvas.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <array>

namespace stillcut {
namespace {

// Lengths are in dots.
constexpr int dotsPerInch = 96;
constexpr int margin = 48;
constexpr double gap = 10;

QFont type(int pixels, bool bold = false, QFont font = {})
{
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QFont monospaced(int pixels)
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    return type(pixels, false, font);
}

/// Text that flows down a strip of the page. Without a painter it only measures.
struct Column {
    QPainter* painter = nullptr;
    double left = 0;
    double width = 0;
    double y = 0;

    [[nodiscard]] Column part(double from, double to) const
    {
        return {painter, left + from * width, (to - from) * width, y};
    }

    void write(const QString& text, const QFont& font)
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

    void section(const QString& heading, const QStringList& lines, const QFont& font)
    {
        y += gap;
        write(heading, type(13, true));
        if (painter != nullptr) {
            painter->drawLine(QLineF(left, y - 1, left + width, y - 1));
        }
        y += 3;
        for (const QString& line : lines) {
            write(line, font);
        }
    }
};

/// Each of these two returns where it ends.
double aboveDiagram(const Sheet& sheet, Column page)
{
    page.write(sheet.title, type(19, true));
    page.write(sheet.notes, type(11));
    const double top = page.y + gap / 2;
    Column box{page.painter, page.left + gap, page.width - 2 * gap, top + 0.7 * gap};
    box.write(sheet.cut, type(16, true));
    box.write(sheet.verdict, type(13, true));
    for (const QString& remark : sheet.remarks) {
        box.write(remark, type(11));
    }
    const double bottom = box.y + gap / 2;
    if (page.painter != nullptr) {
        page.painter->drawRect(QRectF(page.left, top, page.width, bottom - top));
    }
    return bottom + gap / 2;
}

void writeAlternatives(const Sheet& sheet, Column& column)
{
    constexpr std::array edges{0.0, 0.05, 0.28, 0.49, 0.75, 1.0};
    column.section(Text::tr("Alternatives"), {}, {});
    for (qsizetype row = 0; row < sheet.alternatives.size(); ++row) {
        double bottom = column.y;
        for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
            Column cell = column.part(edges.at(i), edges.at(i + 1) - 0.01);
            cell.write(sheet.alternatives[row].value(static_cast<qsizetype>(i)), type(11, row == 0));
            bottom = std::max(bottom, cell.y);
        }
        column.y = bottom + 1;
    }
    column.write(sheet.alternativesNote, type(11));
}

double belowDiagram(const Sheet& sheet, Column page)
{
    Column alternatives = page.part(0, 0.57);
    writeAlternatives(sheet, alternatives);
    Column blocks = page.part(0.6, 1);
    blocks.section(Text::tr("Blocks for %1").arg(sheet.control), sheet.blocks, monospaced(11));
    page.y = std::max(alternatives.y, blocks.y);
    page.section(Text::tr("Inputs"), sheet.inputs, type(11));
    page.section(Text::tr("Assumptions"), sheet.assumptions, type(11));
    return page.y;
}

/// The largest scale of the text that leaves the diagram its share of the page.
double fittingScale(const Sheet& sheet, QSizeF room)
{
    constexpr double mostText = 0.7;
    double scale = 1;
    while (scale > 0.1) {
        const Column page{.width = room.width() / scale};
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
    painter.translate(margin, margin);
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
    const QPageLayout layout(QPageSize(size), QPageLayout::Portrait, {});
    QPdfWriter writer(&buffer);
    writer.setPageLayout(layout);
    writer.setResolution(dotsPerInch);
    writer.setTitle(sheet.title);
    writer.setCreator(QStringLiteral("Stillcut"));

    const QSizeF room = layout.fullRectPixels(dotsPerInch).size() - QSize(2 * margin, 2 * margin);
    ChartCanvas canvas(ChartCanvas::Detail::Full);
    canvas.setChart(sheet.diagram, sheet.diagram.home());
    canvas.paintWithin(writer, [&](QPainter& painter) { return paintText(sheet, painter, room); });
    return buffer.data();
}

} // namespace stillcut
