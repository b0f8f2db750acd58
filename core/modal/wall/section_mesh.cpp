#include "core/modal/wall/section_mesh.h"

#include <algorithm>
#include <map>

namespace stillcut {
namespace {

/// About so many elements lie along the length and the radial extent of a section together.
constexpr double elementsAlongSection = 12;
/// Two radii that differ by less than this share of the wall lie on one line of the mesh. The shoulder between them
/// becomes a short taper, so that the many steps of a cone need few lines.
constexpr double sameLevel = 0.25;

Interval radiiOf(const ShaftStep& step)
{
    return {step.bore / 2, step.diameter / 2};
}

/// Puts a web between two steps that do not touch, since a part is in one piece.
std::vector<ShaftStep> inOnePiece(const std::vector<ShaftStep>& steps)
{
    std::vector<ShaftStep> whole;
    for (ShaftStep step : steps) {
        const ShaftStep last = whole.empty() ? step : whole.back();
        const double wall = std::min(step.wall(), last.wall());
        if (std::min(step.diameter, last.diameter) - std::max(step.bore, last.bore) < 2 * sameLevel * wall) {
            const double web = std::min(wall, step.length / 2);
            whole.push_back({web, std::max(step.diameter, last.diameter), std::min(step.bore, last.bore)});
            step.length -= web;
        }
        whole.push_back(step);
    }
    return whole;
}

/// The least radius of each line along Z, in rising order.
std::vector<double> levelsOf(const std::vector<ShaftStep>& steps)
{
    std::multimap<double, double> walls;
    for (const ShaftStep& step : steps) {
        walls.insert({{step.bore / 2, step.wall()}, {step.diameter / 2, step.wall()}});
    }
    std::vector<double> levels;
    double thinnest = 0;
    for (const auto& [radius, wall] : walls) {
        thinnest = std::min(thinnest, wall);
        // A small hole must not close the axis of the steps beside it.
        if (levels.empty() || radius - levels.back() >= sameLevel * thinnest || (levels.back() == 0 && radius > 0)) {
            levels.push_back(radius);
            thinnest = wall;
        }
    }
    return levels;
}

/// The end of the `index`th of `count` parts of a stretch. They are shortest at both ends, where the bending changes
/// fastest.
double graded(Interval stretch, int index, int count)
{
    return stretch.at((1 - std::cos(pi * index / count)) / 2);
}

class Mesher {
public:
    Mesher(std::vector<ShaftStep> steps, int fineness)
        : m_steps(std::move(steps)), m_levels(levelsOf(m_steps)), m_fineness(fineness),
          m_size((Shaft{m_steps}.length() + m_levels.back() - m_levels.front()) / elementsAlongSection)
    {
        for (std::size_t level = 0; level + 1 < m_levels.size(); ++level) {
            m_columns.push_back(m_columns.back() + partsOf(m_levels[level + 1] - m_levels[level]));
        }
    }

    SectionMesh build(double grip)
    {
        double start = -grip;
        for (std::size_t i = 0; i < m_steps.size(); ++i) {
            const Interval z{start, start + m_steps[i].length};
            // The bending of a tube dies away over about √(r t), which a long one would otherwise not resolve.
            const double decay = std::sqrt(m_steps[i].wall() * m_steps[i].diameter / 2);
            const int count = partsOf(z.width() * std::clamp(m_size / (2.5 * decay), 1.0, 3.0));
            for (int part = 0; part < count; ++part) {
                const std::size_t before = part == 0 && i > 0 ? i - 1 : i;
                const std::size_t after = part + 1 == count && i + 1 < m_steps.size() ? i + 1 : i;
                addRow(i, {graded(z, part, count), graded(z, part + 1, count)}, {linesAt(i, before), linesAt(i, after)},
                       grip > 0 && i == 0);
            }
            start = z.high;
        }
        m_mesh.nodeCount = static_cast<int>(m_nodes.size());
        return std::move(m_mesh);
    }

private:
    [[nodiscard]] int partsOf(double length) const
    {
        return m_fineness * std::max(static_cast<int>(std::ceil(length / m_size)), length > m_size / 2 ? 2 : 1);
    }

    [[nodiscard]] std::size_t levelOf(double radius) const
    {
        return static_cast<std::size_t>(std::ranges::upper_bound(m_levels, radius) - m_levels.begin()) - 1;
    }

    /// The radii of the levels where two steps meet, or within a step if both are the same.
    [[nodiscard]] std::vector<double> linesAt(std::size_t first, std::size_t second) const
    {
        std::vector<double> lines = m_levels;
        const Interval a = radiiOf(m_steps[first]);
        const Interval b = radiiOf(m_steps[second]);
        for (const auto& [own, other] : {std::pair(a.low, b.low), std::pair(a.high, b.high)}) {
            lines[levelOf(other)] = other;
            lines[levelOf(own)] = levelOf(own) == levelOf(other) ? (own + other) / 2 : own;
        }
        return lines;
    }

    int nodeAt(int row, int column)
    {
        return m_nodes.try_emplace({row, column}, static_cast<int>(m_nodes.size())).first->second;
    }

    void addRow(std::size_t step, Interval z, const std::array<std::vector<double>, 2>& lines, bool isGripped)
    {
        const std::size_t inner = levelOf(m_steps[step].bore / 2);
        const std::size_t outer = levelOf(m_steps[step].diameter / 2);
        for (std::size_t level = inner; level < outer; ++level) {
            const int count = m_columns[level + 1] - m_columns[level];
            for (int part = 0; part < count; ++part) {
                const auto radii = [&](const std::vector<double>& at) {
                    const Interval band{at[level], at[level + 1]};
                    return Interval{graded(band, part, count), graded(band, part + 1, count)};
                };
                SectionElement element{z, {radii(lines[0]), radii(lines[1])}};
                for (int i = 0; i < 9; ++i) {
                    element.nodes.at(i) = nodeAt(m_row + i / 3, 2 * (m_columns[level] + part) + i % 3);
                }
                m_mesh.elements.push_back(element);
            }
        }
        for (int row = m_row; row <= m_row + 2; ++row) {
            if (isGripped) {
                m_mesh.inJaws.push_back(nodeAt(row, 2 * m_columns[outer]));
            }
            if (m_steps[step].bore == 0) {
                m_mesh.onAxis.push_back(nodeAt(row, 0));
            }
        }
        m_row += 2;
        m_mesh.atCentre = nodeAt(m_row, 2 * m_columns[inner]);
    }

    std::vector<ShaftStep> m_steps;
    std::vector<double> m_levels;
    int m_fineness;
    double m_size;
    std::vector<int> m_columns{0}; ///< For each level, the number of columns of elements inside it.
    std::map<std::pair<int, int>, int> m_nodes;
    int m_row = 0;
    SectionMesh m_mesh;
};

} // namespace

Interval SectionElement::radiiAt(double eta) const
{
    const double share = (1 + eta) / 2;
    return {std::lerp(radii[0].low, radii[1].low, share), std::lerp(radii[0].high, radii[1].high, share)};
}

SectionPoint SectionElement::at(double xi, double eta) const
{
    return {radiiAt(eta).at((1 + xi) / 2), z.at((1 + eta) / 2)};
}

std::array<NodeWeight, 9> SectionMesh::weightsAt(SectionPoint point) const
{
    const auto within = [](Interval range, double value) {
        return 2 * (range.clamp(value) - range.low) / range.width() - 1;
    };
    std::array<NodeWeight, 9> weights;
    double nearest = infinity;
    for (const SectionElement& element : elements) {
        const double eta = within(element.z, point.z);
        const double xi = within(element.radiiAt(eta), point.r);
        const SectionPoint found = element.at(xi, eta);
        if (const double distance = std::hypot(found.r - point.r, found.z - point.z); distance < nearest) {
            nearest = distance;
            for (std::size_t i = 0; i < weights.size(); ++i) {
                weights.at(i) = {element.nodes.at(i), quadraticShapes(xi).at(i % 3) * quadraticShapes(eta).at(i / 3)};
            }
        }
    }
    return weights;
}

SectionMesh meshOf(const std::vector<ShaftStep>& steps, double grip, int fineness)
{
    std::vector<ShaftStep> all = inOnePiece(steps);
    if (grip > 0) {
        all.insert(all.begin(), {grip, steps.front().diameter, steps.front().bore});
    }
    return Mesher(std::move(all), fineness).build(grip);
}

} // namespace stillcut
