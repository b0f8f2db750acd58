#include "ui/render/chart_export.h"

#include "ui/render/chart_canvas.h"
#include "ui/render/page_text.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QFontInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSet>
#include <QSvgGenerator>

namespace stillcut {
namespace {

QPageLayout layoutOf(Page page)
{
    return {QPageSize(page.size), page.portrait ? QPageLayout::Portrait : QPageLayout::Landscape, {}};
}

QSize pixelsOf(Page page)
{
    return dotsOf(layoutOf(page));
}

/// Paints the title, the statement and the caption of a page, and returns the height that they took.
int paintHeading(QPainter& painter, const Chart& chart, int width)
{
    const QFont plain = painter.font();
    int bottom = 0;
    const auto write = [&](const QString& text, int pixels, bool bold, Ink ink) {
        QFont font = plain;
        font.setPixelSize(pixels);
        font.setBold(bold);
        painter.setFont(font);
        painter.setPen(Theme().colour(ink));
        QRect used;
        painter.drawText(QRect(0, bottom, width, 0), Qt::TextWordWrap | Qt::TextDontClip, text, &used);
        bottom += text.isEmpty() ? 0 : used.height() + 3;
    };
    write(chart.title, 20, true, Ink::Text);
    write(chart.statement, 14, false, Ink::Text);
    for (const QString& line : chart.caption) {
        write(line, 11, false, Ink::Muted);
    }
    return bottom + 4;
}

void paint(const Chart& chart, QPaintDevice& device, Page page, double scale = 1)
{
    ChartCanvas canvas(ChartCanvas::Detail::Full);
    canvas.setChart(chart, chart.home());
    canvas.paintWithin(device, [&](QPainter& painter) {
        constexpr int margin = 38; // 10 mm
        const QSize size = pixelsOf(page);
        painter.scale(scale, scale);
        painter.fillRect(QRect({}, size), Qt::white);
        painter.translate(margin, margin);
        const QSize inner = size - QSize(2 * margin, 2 * margin);
        const int heading = paintHeading(painter, chart, inner.width());
        painter.translate(0, heading);
        return QSize(inner.width(), std::max(inner.height() - heading, 100));
    });
}

void writePdf(const Chart& chart, Page page, QIODevice& out)
{
    QPdfWriter writer(&out);
    writer.setPageLayout(layoutOf(page));
    writer.setResolution(dotsPerInch);
    writer.setTitle(chart.title);
    writer.setCreator(QStringLiteral("Stillcut"));
    paint(chart, writer, page);
}

void writeSvg(const Chart& chart, Page page, QIODevice& out)
{
    QSvgGenerator generator;
    generator.setOutputDevice(&out);
    generator.setResolution(dotsPerInch);
    generator.setSize(pixelsOf(page));
    generator.setViewBox(QRect({}, pixelsOf(page)));
    // Qt 6.4 writes these two unescaped, so no text of the user's may go in.
    generator.setTitle(QStringLiteral("Stillcut"));
    generator.setDescription({});
    paint(chart, generator, page);
}

/// Qt writes the family that was asked for, such as "Sans Serif", which other programs do not know. This names the
/// family with which the text was laid out, and after it the generic one for a computer that lacks it.
QByteArray withRealFonts(QByteArray svg)
{
    const QByteArray opening = "font-family=\"";
    QSet<QByteArray> families;
    for (qsizetype at = svg.indexOf(opening); at >= 0; at = svg.indexOf(opening, at)) {
        at += opening.size();
        families.insert(svg.mid(at, svg.indexOf('"', at) - at));
    }
    for (const QByteArray& asked : families) {
        // Qt may append the foundry in square brackets, and a quotation mark or a backslash would spoil the CSS string.
        const QString real =
            QFontInfo(QFont(QString::fromUtf8(asked))).family().remove(QRegularExpression(R"( \[.*\]$|['\\])"));
        const QString list = real.isEmpty() ? "sans-serif" : '\'' + real.toHtmlEscaped() + "', sans-serif";
        svg.replace(opening + asked + '"', opening + list.toUtf8() + '"');
    }
    return svg;
}

} // namespace

ExportFormat exportFormatOf(const QString& path)
{
    const QStringList endings{"pdf", "svg", "png", "csv"};
    const qsizetype index = endings.indexOf(QFileInfo(path).suffix().toLower());
    if (index < 0) {
        throw InputError(Text::tr("The name must end in .pdf, .svg, .png or .csv."))
            .within(QDir::toNativeSeparators(path));
    }
    return static_cast<ExportFormat>(index);
}

QList<QPageSize::PageSizeId> pageSizes()
{
    return {QPageSize::A5, QPageSize::A4, QPageSize::A3, QPageSize::Letter, QPageSize::Legal, QPageSize::Tabloid};
}

QImage chartImage(const Chart& chart, Page page)
{
    constexpr int scale = 2;
    QImage image(pixelsOf(page) * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    paint(chart, image, page, scale);
    const int dotsPerMetre = qRound(scale * dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray exportedChart(const Chart& chart, ExportFormat format, Page page, UnitSystem units)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
    case ExportFormat::Pdf:
        writePdf(chart, page, buffer);
        break;
    case ExportFormat::Svg:
        writeSvg(chart, page, buffer);
        return withRealFonts(buffer.data());
    case ExportFormat::Png:
        // A PNG is lossless at any quality. This one packs nearly as well as the default, in half the time.
        chartImage(chart, page).save(&buffer, "PNG", 75);
        break;
    case ExportFormat::Csv:
        buffer.write(formatCsv(chart.table, units));
        break;
    }
    return buffer.data();
}

} // namespace stillcut
