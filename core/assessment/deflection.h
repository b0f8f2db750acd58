#pragma once

#include "core/model/dynamics.h"

namespace stillcut {

/// How far the mean cutting force pushes tool and workpiece apart. For a head, each figure is the worst of any cutter.
struct Deflection {
    double length = 0;
    /// Twice the radial part. It is positive where the tool leaves stock, so that a shaft is too thick and a bore too
    /// narrow.
    double diameterError = 0;
};

/// The static flexibility of a set-up: the deflection is Σ u uᵀ F over its modes.
///
/// Without geometry the surface normal is taken to be radial, which puts all of the feed force into the diameter.
class Compliance {
public:
    Compliance(const SetUp& setUp, const Dynamics& dynamics);

    /// The deflection at this depth, or nothing if the set-up gives no way to know the mean force.
    [[nodiscard]] std::optional<Deflection> at(double depth) const;

private:
    std::vector<CuttingEdge> m_edges;
    std::vector<Spring> m_springs;
};

} // namespace stillcut
