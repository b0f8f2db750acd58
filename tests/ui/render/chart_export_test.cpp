#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "ui/render/chart_export.h"
#include "ui/render/geometry.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/response/charts/nyquist_chart.h"
#include "ui/tabs/response/charts/response_chart.h"

#include <QFontInfo>
#include <QXmlStreamReader>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

struct Drawing {
    bool wellFormed = false;
    QString text;
    QStringList elements;
    QSet<QString> fonts;
    QList<QPolygonF> polylines;
};

Drawing readSvg(const Chart& chart)
{
    Drawing drawing;
    QXmlStreamReader xml(exportedChart(chart, ExportFormat::Svg, {}, UnitSystem::Metric));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        drawing.elements += xml.name().toString();
        if (xml.name() == u"text") {
            drawing.fonts += xml.attributes().value("font-family").toString();
            drawing.text += xml.readElementText() + '\n';
        } else if (xml.name() == u"polyline") {
            QPolygonF& line = drawing.polylines.emplace_back();
            for (const QString& pair : xml.attributes().value("points").toString().split(' ', Qt::SkipEmptyParts)) {
                line.append({pair.section(',', 0, 0).toDouble(), pair.section(',', 1).toDouble()});
            }
        }
    }
    drawing.wellFormed = !xml.hasError();
    return drawing;
}

bool isShadedStable(const Chart& chart, QPointF point)
{
    const QList<QPolygonF> polygons = strokes(chart.panels[0].series[0].points);
    return std::any_of(polygons.begin(), polygons.end(),
                       [&](const QPolygonF& polygon) { return polygon.containsPoint(point, Qt::OddEvenFill); });
}

} // namespace

class ChartExportTest : public QObject {
    Q_OBJECT

private slots:
    void svgCarriesRealTextAndTheUsersTextStaysText()
    {
        Project project = petrakov();
        project.name = "<script>a & b</script>\x01 %1";
        const Drawing drawing = readSvg(lobeChart({project}, {}));
        QVERIFY(drawing.wellFormed);
        QVERIFY(!drawing.elements.contains("image") && !drawing.elements.contains("script"));
        for (const char* part : {"<script>a & b</script> %1", "Spindle speed (rpm)", "Cutting speed (m/min)",
                                 "Depth of cut (mm)", "Robust limit", "320 Hz", "Chatter: 20 %"}) {
            VERIFY_CONTAINS(drawing.text, part);
        }
    }

    void aChartIsExportedTheSameInEveryRun()
    {
        const Chart chart = lobeChart({petrakov()}, {});
        const auto svg = [&] { return exportedChart(chart, ExportFormat::Svg, {}, UnitSystem::Metric); };
        const QByteArray first = svg();
        for (int run = 0; run < 5; ++run) {
            QHashSeed::resetRandomGlobalSeed();
            QVERIFY(svg() == first);
        }
        QHashSeed::setDeterministicGlobalSeed();
    }

    void svgNamesARealFontAndAGenericOne()
    {
        const QString family = QFontInfo(QFont()).family().section(" [", 0, 0);
        const QString expected = family.isEmpty() ? "sans-serif" : '\'' + family + "', sans-serif";
        QCOMPARE(readSvg(lobeChart({petrakov()}, {})).fonts, QSet{expected});
    }

    void curvesAreCutAtThePlottingArea()
    {
        Chart chart = nyquistChart({petrakov()}, {});
        chart.x.range = {0.9, 1.1};
        chart.panels[0].y.range = {-0.1, 0.1};
        const Drawing drawing = readSvg(chart);
        QVERIFY(drawing.polylines.size() > 10);
        for (const QPolygonF& line : drawing.polylines) {
            for (const QPointF point : line) {
                QVERIFY(QRectF(0, 0, 1123, 794).contains(point));
            }
        }
    }

    void pdfIsOneVectorPageOfTheSizeAsked()
    {
        const Chart chart = responseChart({twoModes()}, ResponseParts::MagnitudeAndPhase, {});
        const QByteArray pdf = exportedChart(chart, ExportFormat::Pdf, {QPageSize::Letter, true}, UnitSystem::Metric);
        QVERIFY(pdf.contains("/MediaBox [0 0 612.000000 792.000000]"));
        QVERIFY(pdf.contains("/Count 1") && pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));
    }

    void pngShowsTheChart()
    {
        const QImage image =
            QImage::fromData(exportedChart(lobeChart({petrakov()}, {}), ExportFormat::Png, {}, UnitSystem::Metric));
        QCOMPARE(image.size(), QSize(2246, 1586));
        const QColor low = image.pixelColor(1511, 1303);
        QVERIFY(low.green() > low.red() + 10);
    }

    void csvNamesItsUnits()
    {
        const Project project = withProcessDamping();
        const Table table = lobeTable(limitsAt(RegenerativeLoop(project), {300, 640, 4000}), *chatterMapOf(project));
        const QByteArrayList lines = formatCsv(table, UnitSystem::Inch).split('\n');
        QCOMPARE(lines[0], "speed_rpm,cutting_speed_ft_per_min,limit_in,chatter_hz,lobe,robust_limit_in,stable_again_1_"
                           "from_in,stable_again_1_to_in");
        QVERIFY(lines[1].startsWith("300,123.68") && lines[1].endsWith(",,,,,,"));
        VERIFY_CLOSE(lines[3].split(',')[2].toDouble(), 0.824932438 / 25.4, 1e-7);
    }

    void shadingHoldsStableDepthsAboveUnstableOnes()
    {
        const Project project = withProcessDamping();
        const Chart chart =
            lobeChart({.project = project, .viewport = Viewport{{560, 700}, {{0, 0.1}}}, .viewportIsFixed = true}, {});
        const RegenerativeLoop loop(project);
        const Interval island = LimitSolver(loop).at({640}).unstable.at(0);
        QVERIFY(isShadedStable(chart, {640, 0.8 * island.low}));
        QVERIFY(!isShadedStable(chart, {640, island.at(0.5)}));
        QVERIFY(isShadedStable(chart, {640, 1.3 * island.high}));
    }

    void clippingKeepsWhatIsInside()
    {
        const QRectF box(0, 0, 10, 10);
        const QList<QPolygonF> parts = clippedPolyline({{-10, 5}, {5, 5}, {5, 20}, {8, 20}, {8, 4}}, box);
        QCOMPARE(parts, (QList<QPolygonF>{{{0, 5}, {5, 5}, {5, 10}}, {{8, 10}, {8, 4}}}));
        QCOMPARE(clippedPolygon(QRectF(5, -50, 100, 100), box).boundingRect(), QRectF(5, 0, 5, 10));
        const std::vector<QPointF> wave{{0, 0}, {0.2, 3}, {0.4, 1}, {0.6, -2}, {0.8, 0}, {1.5, 7}};
        QCOMPARE(extremesPerStrip(wave, 1), (QPolygonF{{0.2, 3}, {0.6, -2}, {1.5, 7}}));
    }
};

STILLCUT_TEST(ChartExportTest)
#include "chart_export_test.moc"
