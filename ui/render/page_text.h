#pragma once

// Plain text on the upright pages of a PDF. Lengths are in dots, of which an inch has 96.

#include <QFont>
#include <QPdfWriter>

class QPainter;

namespace stillcut {

inline constexpr int dotsPerInch = 96;
inline constexpr int pageMargin = 48;

/// The size of the whole page. Qt's own answer differs by a dot from one of its versions to another.
[[nodiscard]] QSize dotsOf(const QPageLayout& layout);

/// Sets the writer up, and returns the room within the margins of a page.
[[nodiscard]] QSizeF prepareUprightPages(QPdfWriter& writer, QPageSize::PageSizeId size, const QString& title);

[[nodiscard]] QFont pageType(int pixels, bool bold = false, QFont font = {});
[[nodiscard]] QFont monospacedType(int pixels);

/// Text that flows down a strip of the page. Without a painter it only measures.
struct TextColumn {
    QPainter* painter = nullptr;
    double left = 0;
    double width = 0;
    double y = 0;

    [[nodiscard]] TextColumn part(double from, double to) const
    {
        return {painter, left + from * width, (to - from) * width, y};
    }

    void write(const QString& text, const QFont& font);
    void section(const QString& heading, const QStringList& lines, const QFont& font);
};

} // namespace stillcut
