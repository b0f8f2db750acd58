#include "ui/render/theme.h"

#include <QPalette>

namespace stillcut {

Theme Theme::of(const QPalette& palette)
{
    return {palette.window().color().lightness() < 128};
}

QColor Theme::paper() const
{
    return dark ? QColor(0x1E2126) : QColor(0xFFFFFF);
}

QColor Theme::colour(Ink ink) const
{
    const auto either = [this](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    switch (ink) {
    case Ink::Text:
        return either(0x1B1F24, 0xE8EAED);
    case Ink::Muted:
        return either(0x66707A, 0x9AA4AE);
    case Ink::Primary:
        return either(0x0072B2, 0x56B4E9);
    case Ink::Secondary:
        return either(0xC98500, 0xE69F00);
    case Ink::Tertiary:
        return either(0xB25D8C, 0xCC79A7);
    case Ink::Stable:
        return either(0x00855F, 0x2BC49A);
    case Ink::Chatter:
        return either(0xC44E00, 0xFF8A4C);
    }
    return {};
}

QColor Theme::tint(Ink ink, float strength) const
{
    const QColor from = paper();
    const QColor to = colour(ink);
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), strength),
                            std::lerp(from.greenF(), to.greenF(), strength),
                            std::lerp(from.blueF(), to.blueF(), strength));
}

} // namespace stillcut
