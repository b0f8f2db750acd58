#pragma once

#include "core/formats/program/mending.h"
#include "ui/tabs/program/charts/program_charts.h"

#include <QPageSize>

namespace stillcut {

/// What the report on a program says, as a plain value that any thread can build. All of it is plain text.
struct ProgramReport {
    struct Part {
        QString heading;
        QStringList paragraphs;
        bool isCode = false;
    };

    QString title;
    QString headline;
    QString figures;
    Chart section;
    std::vector<Part> parts;
};

/// `mending` may be null.
[[nodiscard]] ProgramReport programReport(const std::shared_ptr<const CheckedProgram>& checked, const Mending* mending,
                                          const Project& project, UnitSystem units, const Monitor& monitor = {});

/// As many upright pages as the report needs. It needs a QApplication, and its thread.
[[nodiscard]] QByteArray programReportPdf(const ProgramReport& report, QPageSize::PageSizeId size);

} // namespace stillcut
