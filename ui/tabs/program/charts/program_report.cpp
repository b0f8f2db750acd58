#include "ui/tabs/program/charts/program_report.h"

#include "core/numerics/mapped.h"
#include "core/report/mend_summaries.h"
#include "core/report/summaries.h"
#include "ui/render/chart_canvas.h"
#include "ui/render/page_text.h"

#include <QBuffer>
#include <QPainter>

namespace stillcut {
namespace {

/// A list is cut short beyond this length. The table of the cuts holds them all.
constexpr qsizetype mostParagraphs = 200;

void writeParts(const ProgramReport& report, TextColumn page, QPdfWriter& writer, double bottom)
{
    const auto makeRoom = [&](double height) {
        if (page.y + height > bottom) {
            writer.newPage();
            page.y = 0;
        }
    };
    for (const ProgramReport::Part& part : report.parts) {
        const QFont font = part.isCode ? monospacedType(11) : pageType(11);
        makeRoom(80);
        page.section(part.heading, {}, font);
        QStringList paragraphs = part.paragraphs.mid(0, mostParagraphs);
        if (part.paragraphs.size() > mostParagraphs) {
            paragraphs += Text::tr("%1 more").arg(part.paragraphs.size() - mostParagraphs);
        }
        for (const QString& paragraph : paragraphs) {
            TextColumn measured{.width = page.width};
            measured.write(paragraph, font);
            makeRoom(measured.y);
            page.write(paragraph, font);
            page.y += part.isCode ? 0 : 3;
        }
    }
}

} // namespace

ProgramReport programReport(const std::shared_ptr<const CheckedProgram>& checked, const Mending* mending,
                            const Project& project, UnitSystem units, const Monitor& monitor)
{
    const std::vector<ProgramFinding> findings = findingsOf(*checked, units);
    const Chart section = sectionChart({project, units}, checked, {}, monitor);
    ProgramReport report{section.title, programHeadline(findings), describeMachining(checked->check, project, units),
                         section};
    report.parts.push_back({Text::tr("Findings"), mapped<QStringList>(findings, &ProgramFinding::sentence)});
    if (mending != nullptr) {
        QStringList sentences{describeMending(*mending, *checked, units)};
        for (const Mend& mend : mending->mends) {
            sentences += describeMend(mend, checked->program, units);
        }
        report.parts.push_back({Text::tr("Mended speeds"), sentences});
        report.parts.push_back({Text::tr("Lines that differ"), differenceOf(*mending, *checked->listing), true});
    }
    report.parts.push_back({Text::tr("Assumptions"), programAssumptions(*checked, project, units)});
    report.parts.push_back({Text::tr("Inputs"), describeInputs(project, units)});
    std::erase_if(report.parts, [](const ProgramReport::Part& part) { return part.paragraphs.isEmpty(); });
    return report;
}

QByteArray programReportPdf(const ProgramReport& report, QPageSize::PageSizeId size)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    const QSizeF room = prepareUprightPages(writer, size, report.title);
    const double height = report.section.panels.empty() ? 1 : 0.36 * room.height();
    double top = 0;
    ChartCanvas canvas(ChartCanvas::Detail::Full);
    canvas.setChart(report.section, report.section.home());
    canvas.paintWithin(
        writer,
        [&](QPainter& painter) {
            painter.translate(pageMargin, pageMargin);
            TextColumn page{&painter, 0, room.width(), 0};
            page.write(report.title, pageType(19, true));
            page.write(report.headline, pageType(14, true));
            page.write(report.figures, pageType(11));
            top = page.y;
            painter.translate(0, top);
            return QSizeF(room.width(), height).toSize();
        },
        [&](QPainter& painter) {
            painter.resetTransform();
            painter.setClipping(false);
            painter.setPen(QPen(Qt::black, 1));
            painter.translate(pageMargin, pageMargin);
            writeParts(report, {&painter, 0, room.width(), top + height}, writer, room.height());
        });
    return buffer.data();
}

} // namespace stillcut
