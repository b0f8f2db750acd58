#pragma once

// The multi-dimensional bisection method, after Bachrathy and Stépán, "Bisection method in higher dimensions and the
// efficiency number", Periodica Polytechnica Mechanical Engineering 56(2), 2012.

#include "core/numerics/monitor.h"

#include <array>
#include <functional>
#include <vector>

namespace stillcut {

inline constexpr std::size_t mostDimensions = 4;
/// A point, or the values of the equations at one. Entries past their number mean nothing.
using Coordinates = std::array<double, mostDimensions>;

struct BisectionProblem {
    /// For each unknown, the nodes of the first grid, rising. A separate piece of the solution must pass through
    /// a cell of it in which every equation changes sign.
    std::vector<std::vector<double>> axes;
    /// The number of equations, which is no more than that of the unknowns.
    std::size_t equations = 1;
    /// Gives the values of the equations at a point. It is called from several threads at once.
    std::function<Coordinates(const Coordinates&)> evaluate;
    /// The last grid may have up to 2³² nodes along an axis.
    int halvings = 4;
};

/// A flat piece of the solution: a point, a segment or a polygon, by how many more unknowns than equations there are.
struct Facet {
    std::vector<Coordinates> corners;
    /// gradients[i][k] is the slope of equation k along unknown i.
    std::array<Coordinates, mostDimensions> gradients{};
};

struct BisectionResult {
    std::vector<Facet> facets;
    std::size_t evaluations = 0;
    double fullGrid = 0; ///< The evaluations that a whole grid of the last resolution would take.
};

/// Keeps the cells in which every equation changes sign, halves them along every axis, and repeats. In the last grid
/// it interpolates linearly, and follows the solution into neighbouring cells that a coarser grid had dropped.
[[nodiscard]] BisectionResult multiDimensionalBisection(const BisectionProblem& problem, const Monitor& monitor = {});

} // namespace stillcut
