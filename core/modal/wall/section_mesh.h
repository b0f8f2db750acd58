#pragma once

// The section of a workpiece in radius and Z, divided into nine-node elements.

#include "core/model/parts.h"
#include "core/numerics/interval.h"

#include <array>

namespace stillcut {

/// A point of the section. Z runs from the face of the jaws towards the tailstock.
struct SectionPoint {
    double r = 0;
    double z = 0;
};

/// An element with straight sides, of which two lie at constant Z. Its own coordinates ξ and η run from −1 to 1, along
/// the radius and along Z.
struct SectionElement {
    Interval z;
    std::array<Interval, 2> radii; ///< The radii that it spans at its lower and at its upper Z.
    std::array<int, 9> nodes{};    ///< They are listed in rows of rising radius, and the rows by rising Z.

    [[nodiscard]] Interval radiiAt(double eta) const;
    [[nodiscard]] SectionPoint at(double xi, double eta) const;
};

/// The quadratic shape functions of the three nodes on a line from −1 to 1.
[[nodiscard]] constexpr std::array<double, 3> quadraticShapes(double x)
{
    return {x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2};
}

struct NodeWeight {
    int node = 0;
    double weight = 0;
};

struct SectionMesh {
    std::vector<SectionElement> elements;
    int nodeCount = 0;
    std::vector<int> inJaws; ///< The nodes on the surface that the jaws hold.
    std::vector<int> onAxis;
    int atCentre = 0; ///< The innermost node of the free end, where a tailstock would bear.

    /// The weights with which the nodes make up the motion at the point of the section that is nearest to this one.
    [[nodiscard]] std::array<NodeWeight, 9> weightsAt(SectionPoint point) const;
};

/// Unless `grip` is zero, the first step goes on by that length into the jaws. `fineness` multiplies the number of
/// elements in each direction.
[[nodiscard]] SectionMesh meshOf(const std::vector<ShaftStep>& steps, double grip, int fineness = 1);

} // namespace stillcut
