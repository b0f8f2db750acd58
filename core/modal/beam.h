#pragma once

#include "core/model/elasticity.h"
#include "core/model/set_up.h"

namespace stillcut {

/// A stretch of beam with one cross-section.
struct BeamSpan {
    double length = 0;
    double area = 0;
    double inertia = 0;     ///< The second moment of the area.
    double shearFactor = 0; ///< Cowper's shear coefficient.

    [[nodiscard]] static BeamSpan of(CrossSection section, double length, double size, double bore, Elasticity solid);

    /// A solid rectangle that bends in the direction of its `depth`.
    [[nodiscard]] static BeamSpan plate(double length, double depth, double width, Elasticity solid);
};

/// The springs at the two ends. Infinity is rigid, and zero is free.
struct BeamEnds {
    double first = infinity;
    double firstTilt = infinity;
    double last = 0;
};

/// A spring that holds a beam sideways somewhere along it.
struct BeamProp {
    double position = 0;
    double stiffness = 0;
};

/// A mode as it shows at one point, scaled to unit stiffness.
struct BeamMode {
    double frequency = 0;
    double deflection = 0;
    double turn = 0;         ///< The turn of the cross-section, positive where the deflection grows along the beam.
    double share = 0;        ///< The mode's share in the static compliance at the point.
    double supportShare = 0; ///< The share of its strain energy that lies in the clamp, the tailstock and the rests.
};

/// One mode along the whole beam.
struct BeamShape {
    double frequency = 0;
    std::vector<double> positions;
    std::vector<double> deflections; ///< There is one for each position, and the largest of them is 1.
};

struct BeamPoint {
    double position = 0;
    double compliance = 0; ///< The static compliance at that position.
};

/// Bending in one plane by Timoshenko finite elements, with shear and rotary inertia.
class Beam {
public:
    Beam(std::vector<BeamSpan> spans, Elasticity solid, BeamEnds ends, std::vector<BeamProp> props = {});

    /// The first three modes as they show at one point, and two more for each prop, which adds a span.
    [[nodiscard]] std::vector<BeamMode> modesAt(double position) const;

    /// The one of those modes that yields most at the point.
    [[nodiscard]] BeamShape softestShapeAt(double position) const;

    /// The static compliance at one point.
    [[nodiscard]] double complianceAt(double position) const;

    [[nodiscard]] BeamPoint softestPoint() const;

private:
    struct Mesh;

    [[nodiscard]] std::size_t modeCount() const { return 3 + 2 * m_props.size(); }
    /// A mesh of the beam that has a node at `position` and at each prop.
    [[nodiscard]] Mesh meshFor(double position) const;

    std::vector<BeamSpan> m_spans;
    Elasticity m_solid;
    BeamEnds m_ends;
    std::vector<BeamProp> m_props;
    double m_length = 0;
};

} // namespace stillcut
