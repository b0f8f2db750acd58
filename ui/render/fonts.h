#pragma once

#include <QFontDatabase>

namespace stillcut {

/// The font of a lathe program's text.
[[nodiscard]] inline QFont monospacedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    // Where its own is missing, Windows would take a bitmap font, and a PDF would hold pictures in place of the text.
    font.setFamilies({font.family(), QStringLiteral("Consolas"), QStringLiteral("DejaVu Sans Mono")});
    return font;
}

} // namespace stillcut
