#pragma once

#include "ui/render/chart.h"

#include <QColor>

class QPalette;

namespace stillcut {

/// The one palette, built on the colours of Okabe and Ito, which stay apart under every common colour blindness.
struct Theme {
    bool dark = false;

    [[nodiscard]] static Theme of(const QPalette& palette);

    [[nodiscard]] QColor paper() const;
    [[nodiscard]] QColor colour(Ink ink) const;
    /// Blends the background with the ink, from none at `strength` 0 to pure ink at 1. The result is opaque, so that it
    /// prints as it shows.
    [[nodiscard]] QColor tint(Ink ink, float strength) const;
};

} // namespace stillcut
