#pragma once

// A chart as a plain value, which any thread can build. Coordinates are in the units of the core.

#include "core/model/project.h"
#include "core/numerics/constants.h"
#include "core/numerics/interval.h"
#include "core/report/table.h"

#include <QList>
#include <QPointF>
#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace stillcut {

/// What a colour means. The theme decides what it looks like.
enum class Ink { Text, Muted, Primary, Secondary, Tertiary, Stable, Chatter };

enum class Shape { Line, ThinLine, DashedLine, DottedLine, PaleArea, DeepArea, Dots, Rings, Crosses, Diamonds, Arrows };

/// Lifts the pen within a series, or parts two polygons.
inline constexpr QPointF penUp{std::numeric_limits<double>::quiet_NaN(), 0};

struct Series {
    QString name; ///< In the legend, unless empty.
    Shape shape = Shape::Line;
    Ink ink = Ink::Primary;
    /// Arrows take two points each: the tip, then a point further along the way.
    QList<QPointF> points;
    bool pinnable = false;
    /// Promises that x never falls and the pen is never lifted, so that a long series can be thinned to the pixels.
    bool ordered = false;
    QString key;     ///< Starts the name of its column in a table. Never translated.
    float shade = 0; ///< How much ink an area has, from 0 to 1, if not the usual amount.

    [[nodiscard]] static Series curve(const QString& name, Shape shape, Ink ink, const QString& key = {})
    {
        return {name, shape, ink, {}, false, true, key};
    }
};

struct Label {
    QString text;
    QPointF at;
    Ink ink = Ink::Text;
    /// The side of the point on which the text stands.
    Qt::Alignment side = Qt::AlignRight | Qt::AlignTop;
    bool backed = true; ///< By a patch of paper, so that it reads over curves.
};

struct Axis {
    QString label;
    double unitSize = 1; ///< Of the numbers at the ticks.
    Interval range;
    Interval bounds{-infinity, infinity}; ///< How far it can be panned and zoomed out.
    bool logarithmic = false;

    [[nodiscard]] static Axis of(const QString& name, Quantity quantity, UnitSystem units, Interval range)
    {
        const Unit unit = unitOf(quantity, units);
        return {unit.symbol.isEmpty() ? name : Text::tr("%1 (%2)").arg(name, unit.symbol), unit.size, range};
    }
};

/// One plotting area. The panels of a chart are stacked and share the x axis.
struct Plot {
    Axis y;
    std::vector<Series> series; ///< From the back to the front.
    std::vector<Label> labels;
};

/// The visible part of a chart.
struct Viewport {
    Interval x;
    std::vector<Interval> y; ///< One for each panel.

    bool operator==(const Viewport&) const = default;
};

/// What to say about the place under the cursor.
struct Readout {
    QString text;
    std::optional<QPointF> mark; ///< The point of a curve that the text describes.
};

/// A point on the first panel that the user can drag.
struct Handle {
    QPointF at;
    QString name;
    QString label;
    /// If set, what dragging the handle to a place does to the project.
    std::function<void(Project&, QPointF)> move;
    bool hollow = false; ///< Drawn as a ring, so that a mark at the same place shows.
};

/// An edit that the chart offers, such as the one that makes it apply.
struct Offer {
    QString text;
    std::function<void(Project&)> apply;
};

/// With no panels, the chart does not apply to the project, and the statement says why.
struct Chart {
    QString title;
    QString statement;   ///< What the chart says, in plain words.
    QString brief;       ///< The same in a few words, if the heading of a small plot should say it.
    QStringList caption; ///< The job and its inputs. Exports print it under the title.
    Axis x;
    /// A second scale along the top, in proportion to the first. Only its label and unit count.
    std::optional<Axis> top;
    std::vector<Plot> panels;
    bool equalScales = false;
    std::optional<Handle> handle;
    std::function<Readout(QPointF cursor, std::size_t panel)> readout;
    std::optional<Offer> offer;
    Table table; ///< Filled only on request.

    [[nodiscard]] Viewport home() const
    {
        Viewport viewport{x.range, {}};
        for (const Plot& panel : panels) {
            viewport.y.push_back(panel.y.range);
        }
        return viewport;
    }
};

} // namespace stillcut
