#pragma once

#include "ui/render/chart_export.h"
#include "ui/render/recipe.h"

#include <QObject>

namespace stillcut {

class Document;
class ExportJob;

/// The page that exports use, kept in the settings.
[[nodiscard]] Page exportPage();
void setExportPage(Page page);

/// Writes a chart to a file or the clipboard. It solves afresh, so an export is never out of date.
class ChartExporter : public QObject {
    Q_OBJECT

public:
    /// No export replaces a file that `document` comes from.
    ChartExporter(const Document& document, QWidget* parent);

    void askAndExport(const Recipe& recipe, const ChartRequest& request, const QString& suggestedName);
    void copy(const Recipe& recipe, const ChartRequest& request);

signals:
    void message(const QString& text);

private:
    [[nodiscard]] ExportJob& newJob();

    const Document& m_document;
    QWidget* m_parent;
};

} // namespace stillcut
