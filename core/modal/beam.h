#pragma once

#include "core/model/project.h"

namespace stillcut {

struct Elasticity {
    double modulus = 0;
    double density = 0;
    double poisson = 0;

    [[nodiscard]] static Elasticity of(Solid solid);
};

/// A stretch of beam with one cross-section.
struct BeamSpan {
    double length = 0;
    double area = 0;
    double inertia = 0;     ///< The second moment of the area.
    double shearFactor = 0; ///< Cowper's shear coefficient.

    [[nodiscard]] static BeamSpan of(CrossSection section, double length, double size, double bore, Elasticity solid);
};

/// The springs at the two ends. Infinity is rigid, and zero is free.
struct BeamEnds {
    double first = infinity;
    double firstTilt = infinity;
    double last = 0;
};

struct BeamPoint {
    double position = 0;
    double compliance = 0; ///< The static compliance there.
};

/// Bending in one plane by Timoshenko finite elements, with shear and rotary inertia.
class Beam {
public:
    Beam(std::vector<BeamSpan> spans, Elasticity solid, BeamEnds ends);

    /// The first three modes as they show at one point, but for those that hardly move it.
    [[nodiscard]] std::vector<Mode> modesAt(double position, double dampingRatio) const;
    [[nodiscard]] BeamPoint softestPoint() const;

private:
    struct Mesh;

    /// A mesh of the beam that has a node at `position`.
    [[nodiscard]] Mesh meshFor(double position) const;

    std::vector<BeamSpan> m_spans;
    Elasticity m_solid;
    BeamEnds m_ends;
    double m_length = 0;
};

} // namespace stillcut
