#pragma once

// The set-up as seen from above, as a plain value. Lengths are in metres. The x axis is that of the spindle and starts
// at the face of the chuck, and y grows towards the operator.

#include "core/assessment/weak_part.h"
#include "core/schema/parameters.h"
#include "ui/render/chart.h"

#include <QLineF>
#include <QPolygonF>

namespace stillcut {

struct DrawnPart {
    QPolygonF outline;
    Ink ink = Ink::Muted;
    bool isToScale = true; ///< The project gives no dimensions for a part that is not.
    QString name;
};

/// One length of the project, which the user can drag.
struct Dimension {
    const Parameter* parameter = nullptr;
    double value = 0;
    std::function<void(Project&, double)> set;
    QLineF span; ///< It runs along x or y, from the end that stays to the end that is dragged.
    /// The line stands this many rows of text from `level`, across the span. Negative rows go up or to the left.
    int row = 0;
    double level = 0;
    bool isDiameter = false; ///< A diameter grows at both ends.
    int step = -1;           ///< The index of the workpiece's step, if it has several.
};

struct SetupDrawing {
    std::vector<DrawnPart> parts;
    std::vector<Dimension> dimensions;
    std::vector<QPolygonF> swings;  ///< The vibrating part at both ends of its swing, which is much enlarged.
    std::optional<QLineF> arrow;    ///< The widest swing.
    QRectF endView;                 ///< The room for a view of a tube from its end, which is empty for any other part.
    std::array<QPolygonF, 2> rings; ///< The outside and the bore in that view.

    [[nodiscard]] QRectF bounds() const;
};

/// Draws the first cutter, the workpiece and what holds them.
/// The place of the cut on the project's shaft, if it has one.
[[nodiscard]] std::optional<double> placeOfCut(const Project& project, const Monitor& monitor);

/// `cut` is the place of the cut on a shaft, which takes long to find on a wall. Without it the beam alone decides.
[[nodiscard]] SetupDrawing setupDrawing(const Project& project, std::optional<double> cut = {},
                                        const std::optional<WeakPart>& weak = {});

} // namespace stillcut
