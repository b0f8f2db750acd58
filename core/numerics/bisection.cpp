#include "core/numerics/bisection.h"

#include "core/numerics/parallel.h"

#include <Eigen/LU>

#include <algorithm>
#include <bit>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace stillcut {
namespace {

/// A node of the last grid, or the cell that has it as its lowest corner.
using Node = std::array<std::uint32_t, mostDimensions>;

struct NodeHash {
    std::size_t operator()(const Node& node) const
    {
        std::uint64_t hash = 0;
        for (const std::uint32_t index : node) {
            hash = (hash ^ index ^ (hash >> 29U)) * 0x9E3779B97F4A7C15U;
        }
        return static_cast<std::size_t>(hash ^ (hash >> 32U));
    }
};

class Bisection {
public:
    Bisection(const BisectionProblem& problem, const Monitor& monitor)
        : m_problem(problem), m_monitor(monitor), m_dimensions(problem.axes.size()), m_corners(1U << m_dimensions),
          m_coarsest(1U << static_cast<unsigned>(problem.halvings))
    {
    }

    BisectionResult solve()
    {
        std::vector<Node> cells = firstCells();
        for (std::uint32_t size = m_coarsest / 2; size > 0; size /= 2) {
            std::vector<Node> halves;
            for (const Node& cell : cells) {
                m_monitor.check();
                for (unsigned corner = 0; corner < m_corners; ++corner) {
                    if (const Node half = moved(cell, corner, size); brackets(cornerValues(half, size))) {
                        halves.push_back(half);
                    }
                }
            }
            cells = std::move(halves);
            if (m_dimensions == m_problem.equations) {
                // A solution that is a single point cannot be followed back from a neighbouring cell once its own is
                // dropped. So the neighbours are tried at every halving.
                spread(cells, size, [&](const Node& cell) { return brackets(cornerValues(cell, size)); });
            }
        }

        std::vector<Facet> facets;
        spread(cells, 1, [&](const Node& cell) { return addFacets(cell, facets); });
        BisectionResult result{std::move(facets), m_firstValues.size() + m_values.size(), 1};
        for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
            result.fullGrid *= lastNode(axis) + 1.0;
        }
        return result;
    }

private:
    using CornerValues = std::array<Coordinates, 1U << mostDimensions>;

    [[nodiscard]] std::uint32_t lastNode(std::size_t axis) const
    {
        return static_cast<std::uint32_t>(m_problem.axes[axis].size() - 1) * m_coarsest;
    }

    /// Bit i of `corner` moves along axis i.
    [[nodiscard]] Node moved(Node node, unsigned corner, std::uint32_t size) const
    {
        for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
            node[axis] += ((corner >> axis) & 1U) * size;
        }
        return node;
    }

    [[nodiscard]] Coordinates placeOf(const Node& node) const
    {
        Coordinates place{};
        for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
            const std::vector<double>& nodes = m_problem.axes[axis];
            const std::size_t cell = std::min<std::size_t>(node[axis] / m_coarsest, nodes.size() - 2);
            place[axis] = std::lerp(nodes[cell], nodes[cell + 1],
                                    static_cast<double>(node[axis] - cell * m_coarsest) / m_coarsest);
        }
        return place;
    }

    [[nodiscard]] Node firstNode(std::size_t index) const
    {
        Node node{};
        for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
            node[axis] = static_cast<std::uint32_t>(index % m_problem.axes[axis].size()) * m_coarsest;
            index /= m_problem.axes[axis].size();
        }
        return node;
    }

    /// The values of the equations at a node. They are kept, so that no node is evaluated twice.
    const Coordinates& valueAt(const Node& node)
    {
        if (std::ranges::all_of(node, [this](std::uint32_t index) { return (index & (m_coarsest - 1)) == 0; })) {
            std::size_t index = 0;
            for (std::size_t axis = m_dimensions; axis-- > 0;) {
                index = index * m_problem.axes[axis].size() + (node[axis] >> static_cast<unsigned>(m_problem.halvings));
            }
            return m_firstValues[index];
        }
        const auto slot = m_values.try_emplace(node);
        if (slot.second) {
            slot.first->second = m_problem.evaluate(placeOf(node));
        }
        return slot.first->second;
    }

    CornerValues cornerValues(const Node& cell, std::uint32_t size)
    {
        CornerValues values;
        for (unsigned corner = 0; corner < m_corners; ++corner) {
            values[corner] = valueAt(moved(cell, corner, size));
        }
        return values;
    }

    template <class Corners>
    [[nodiscard]] bool changesSign(const CornerValues& values, const Corners& corners, std::size_t count) const
    {
        for (std::size_t k = 0; k < m_problem.equations; ++k) {
            std::size_t negative = 0;
            for (std::size_t i = 0; i < count; ++i) {
                negative += values[corners(i)][k] < 0 ? 1 : 0;
            }
            if (negative == 0 || negative == count) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool brackets(const CornerValues& values) const
    {
        return changesSign(
            values, [](std::size_t i) { return i; }, m_corners);
    }

    [[nodiscard]] bool isCell(const Node& node) const
    {
        for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
            if (node[axis] >= lastNode(axis)) {
                return false;
            }
        }
        return true;
    }

    std::vector<Node> firstCells()
    {
        std::size_t count = 1;
        for (const std::vector<double>& nodes : m_problem.axes) {
            count *= nodes.size();
        }
        m_firstValues.resize(count);
        parallelFor(count, m_monitor.silent(),
                    [this](std::size_t i) { m_firstValues[i] = m_problem.evaluate(placeOf(firstNode(i))); });
        std::vector<Node> cells;
        for (std::size_t i = 0; i < count; ++i) {
            if (const Node node = firstNode(i); isCell(node) && brackets(cornerValues(node, m_coarsest))) {
                cells.push_back(node);
            }
        }
        return cells;
    }

    /// Where the linear interpolant is zero on a face that has one more corner than there are equations.
    [[nodiscard]] std::optional<Coordinates> zeroOnFace(const Node& cell, const CornerValues& values,
                                                        const std::vector<unsigned>& face) const
    {
        constexpr int most = mostDimensions + 1;
        const auto size = static_cast<Eigen::Index>(face.size());
        Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, most, most> system(size, size);
        Eigen::Matrix<double, Eigen::Dynamic, 1, 0, most, 1> weights = Eigen::VectorXd::Unit(size, size - 1);
        for (Eigen::Index i = 0; i < size; ++i) {
            for (Eigen::Index k = 0; k < size; ++k) {
                system(k, i) = k + 1 < size ? values[face[i]][k] : 1;
            }
        }
        weights = system.partialPivLu().solve(weights).eval();
        if (!(weights.array() >= 0).all()) {
            return std::nullopt;
        }
        Coordinates zero{};
        for (Eigen::Index i = 0; i < size; ++i) {
            const Coordinates place = placeOf(moved(cell, face[i], 1));
            for (std::size_t axis = 0; axis < m_dimensions; ++axis) {
                zero[axis] += weights[i] * place[axis];
            }
        }
        return zero;
    }

    /// The simplex that runs from the lowest corner of a cell to the highest along the axes in the given order.
    /// Those of all orders fill the cell, and match across its sides, so the facets join up.
    [[nodiscard]] Facet facetIn(const Node& cell, const CornerValues& values, const std::vector<unsigned>& order) const
    {
        std::array<unsigned, mostDimensions + 1> simplex{};
        for (std::size_t i = 0; i < m_dimensions; ++i) {
            simplex[i + 1] = simplex[i] | (1U << order[i]);
        }
        Facet facet;
        if (!changesSign(
                values, [&](std::size_t i) { return simplex[i]; }, m_dimensions + 1)) {
            return facet;
        }
        std::vector<unsigned> face;
        for (unsigned chosen = 0; chosen < 2 * m_corners; ++chosen) {
            if (static_cast<std::size_t>(std::popcount(chosen)) != m_problem.equations + 1) {
                continue;
            }
            face.clear();
            for (unsigned rest = chosen; rest != 0; rest &= rest - 1) {
                face.push_back(simplex[std::countr_zero(rest)]);
            }
            const bool possible = changesSign(
                values, [&](std::size_t i) { return face[i]; }, face.size());
            if (const std::optional<Coordinates> zero = possible ? zeroOnFace(cell, values, face) : std::nullopt) {
                facet.corners.push_back(*zero);
            }
        }
        const Coordinates low = placeOf(cell);
        const Coordinates high = placeOf(moved(cell, m_corners - 1, 1));
        for (std::size_t i = 0; i < m_dimensions; ++i) {
            for (std::size_t k = 0; k < m_problem.equations; ++k) {
                facet.gradients[order[i]][k] =
                    (values[simplex[i + 1]][k] - values[simplex[i]][k]) / (high[order[i]] - low[order[i]]);
            }
        }
        return facet;
    }

    /// Appends the facets of the solution within a cell, and returns whether there are any.
    bool addFacets(const Node& cell, std::vector<Facet>& facets)
    {
        const CornerValues values = cornerValues(cell, 1);
        const std::size_t before = facets.size();
        std::vector<unsigned> order(m_dimensions);
        std::iota(order.begin(), order.end(), 0);
        for (bool more = brackets(values); more; more = std::next_permutation(order.begin(), order.end())) {
            if (Facet facet = facetIn(cell, values, order); facet.corners.size() > m_dimensions - m_problem.equations) {
                facets.push_back(std::move(facet));
            }
        }
        return facets.size() > before;
    }

    /// Keeps the cells that `accept` takes, and adds their neighbours in turn for as long as it takes those.
    template <class Accept>
    void spread(std::vector<Node>& cells, std::uint32_t size, const Accept& accept)
    {
        std::unordered_set<Node, NodeHash> seen(cells.begin(), cells.end());
        std::vector<Node> waiting = std::exchange(cells, {});
        while (!waiting.empty()) {
            m_monitor.check();
            const Node cell = waiting.back();
            waiting.pop_back();
            if (!accept(cell)) {
                continue;
            }
            cells.push_back(cell);
            for (std::size_t side = 0; side < 2 * m_dimensions; ++side) {
                Node neighbour = cell;
                neighbour[side / 2] += side % 2 == 0 ? size : 0U - size;
                if (isCell(neighbour) && seen.insert(neighbour).second) {
                    waiting.push_back(neighbour);
                }
            }
        }
    }

    const BisectionProblem& m_problem;
    const Monitor& m_monitor;
    std::size_t m_dimensions;
    unsigned m_corners;
    std::uint32_t m_coarsest; ///< The side of a first cell, in cells of the last grid.
    std::vector<Coordinates> m_firstValues;
    std::unordered_map<Node, Coordinates, NodeHash> m_values;
};

} // namespace

BisectionResult multiDimensionalBisection(const BisectionProblem& problem, const Monitor& monitor)
{
    return Bisection(problem, monitor).solve();
}

} // namespace stillcut
