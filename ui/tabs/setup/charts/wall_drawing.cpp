#include "ui/tabs/setup/charts/wall_drawing.h"

namespace stillcut {
namespace {

struct MovingPoint {
    SectionPoint place;
    Vector3 motion;
};

/// The points round the section of a step, with their motion in a mode.
std::vector<MovingPoint> outlineOf(const ShaftStep& step, double start, const WeakPart& weak)
{
    const double end = start + step.length;
    const std::array<SectionPoint, 5> corners{{{step.bore / 2, start},
                                               {step.diameter / 2, start},
                                               {step.diameter / 2, end},
                                               {step.bore / 2, end},
                                               {step.bore / 2, start}}};
    std::vector<MovingPoint> outline;
    for (std::size_t side = 0; side + 1 < corners.size(); ++side) {
        for (const double share : evenlySpaced({0, 1}, 13)) {
            const SectionPoint place{std::lerp(corners.at(side).r, corners.at(side + 1).r, share),
                                     std::lerp(corners.at(side).z, corners.at(side + 1).z, share)};
            outline.push_back({place, weak.body->motionAt(*weak.ringing, place)});
        }
    }
    return outline;
}

/// Adds both ends of the swing of the section. Returns the point that moves most, with its motion as it is drawn.
MovingPoint addSectionSwings(SetupDrawing& drawing, const Shaft& shaft, const WeakPart& weak)
{
    const auto reach = [](const MovingPoint& point) { return std::hypot(point.motion.radial, point.motion.axial); };
    std::vector<std::vector<MovingPoint>> outlines;
    MovingPoint widest;
    double start = 0;
    for (const ShaftStep& step : shaft.steps) {
        outlines.push_back(outlineOf(step, start, weak));
        widest = std::ranges::max(widest, std::ranges::max(outlines.back(), {}, reach), {}, reach);
        start += step.length;
    }
    const double scale = 0.06 * std::ranges::max(shaft.steps, {}, &ShaftStep::diameter).diameter / reach(widest);
    // An odd number of waves puts a trough opposite each crest.
    const double opposite = weak.ringing->waves % 2 == 0 ? 1 : -1;
    for (const std::vector<MovingPoint>& outline : outlines) {
        for (const double sense : {-scale, scale}) {
            for (const double side : {1.0, -1.0}) {
                QPolygonF& swing = drawing.swings.emplace_back();
                const double by = sense * (side > 0 ? 1 : opposite);
                for (const MovingPoint& point : outline) {
                    swing.append(
                        {point.place.z + by * point.motion.axial, side * (point.place.r + by * point.motion.radial)});
                }
            }
        }
    }
    widest.motion = widest.motion * scale;
    const QPointF at(widest.place.z, -widest.place.r);
    const QPointF along(widest.motion.axial, -widest.motion.radial);
    drawing.arrow = {at - along, at + along};
    return widest;
}

/// A closed line round a centre, with a crest of its waves on the side of the tool.
QPolygonF wavyRing(double centre, double radius, int waves = 0, double height = 0)
{
    QPolygonF ring;
    for (const double angle : evenlySpaced({0, twoPi}, 241)) {
        ring.append(QPointF(centre, 0) +
                    (radius + height * std::cos(waves * angle)) * QPointF(std::sin(angle), std::cos(angle)));
    }
    return ring;
}

} // namespace

void addWallViews(SetupDrawing& drawing, const Shaft& shaft, double cut, const std::optional<WeakPart>& weak)
{
    const bool rings = weak && weak->ringing != nullptr;
    const MovingPoint widest = rings ? addSectionSwings(drawing, shaft, *weak) : MovingPoint();
    const ShaftStep& tube = shaft.stepAt(cut);
    if (!isHollow(tube)) {
        return;
    }
    const double radius = tube.diameter / 2;
    const double centre = drawing.bounds().right() + 1.7 * radius;
    drawing.endView = {centre - 1.15 * radius, -1.15 * radius, 2.3 * radius, 2.3 * radius};
    drawing.rings = {wavyRing(centre, radius), wavyRing(centre, tube.bore / 2)};
    for (const double sense : rings ? std::vector{-1.0, 1.0} : std::vector<double>()) {
        const auto ring = [&](double size) {
            return wavyRing(centre, size, weak->ringing->waves, sense * widest.motion.radial);
        };
        drawing.swings.push_back(ring(radius) + ring(tube.bore / 2));
    }
}

} // namespace stillcut
