#include "ui/widgets/appearance.h"

#include "ui/render/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace stillcut {
namespace {

QPalette paletteOf(Theme theme)
{
    const QColor text = theme.colour(Ink::Text);
    QPalette palette(theme.tint(Ink::Text, theme.dark ? 0.17F : 0.06F), theme.tint(Ink::Text, 0.06F));
    // In the dark theme fields are lighter than the window, or an empty check box would vanish.
    palette.setColor(QPalette::Base, theme.tint(Ink::Text, theme.dark ? 0.19F : 0));
    palette.setColor(QPalette::AlternateBase, theme.tint(Ink::Text, theme.dark ? 0.23F : 0.04F));
    palette.setColor(QPalette::Highlight, theme.colour(Ink::Primary));
    palette.setColor(QPalette::HighlightedText, theme.paper());
    palette.setColor(QPalette::Link, theme.colour(Ink::Primary));
    palette.setColor(QPalette::PlaceholderText, theme.colour(Ink::Muted));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, theme.tint(Ink::Text, 0.45F));
    }
    return palette;
}

} // namespace

void applyAppearance(const QString& name)
{
    static const QString systemStyle = QApplication::style()->name();
    const bool chosen = name == "light" || name == "dark";
    // The native styles of Windows and macOS ignore a palette.
    if (const QString style = chosen ? QStringLiteral("fusion") : systemStyle; style != QApplication::style()->name()) {
        QApplication::setStyle(style);
    }
    QApplication::setPalette(chosen ? paletteOf({name == "dark"}) : QPalette());
}

} // namespace stillcut
