#pragma once

#include "ui/render/chart.h"

#include <QImage>
#include <QPageSize>

namespace stillcut {

enum class ExportFormat { Pdf, Svg, Png, Csv };

/// By the ending of the file's name. Throws InputError for any other ending.
[[nodiscard]] ExportFormat exportFormatOf(const QString& path);

struct Page {
    QPageSize::PageSizeId size = QPageSize::A4;
    bool portrait = false;
};

/// The page sizes on offer.
[[nodiscard]] QList<QPageSize::PageSizeId> pageSizes();

/// The chart's home ranges with its title and caption, at 192 dots per inch. Needs a QApplication.
[[nodiscard]] QImage chartImage(const Chart& chart, Page page);

/// The content of an exported file. Every format but CSV needs a QApplication, and its thread.
[[nodiscard]] QByteArray exportedChart(const Chart& chart, ExportFormat format, Page page, UnitSystem units);

} // namespace stillcut
