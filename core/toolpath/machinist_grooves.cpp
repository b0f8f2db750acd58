// The members of Machinist that tell how deep a groove lies, and whether a cut parts off.

#include "core/toolpath/machinist.h"

namespace stillcut {
namespace {

/// A part breaks off by its own weight and speed before the blade is through. It is taken to be safe on a core of a
/// quarter of its diameter, and on no core or wall that is thinner than this.
constexpr double thinnestHold = 1.5e-3;

/// The material is sought this far beside the tool.
constexpr double besideGroove = 0.05e-3;

} // namespace

/// Whether what lies under a groove, from its bottom on, certainly holds the part.
bool Machinist::holdsPart(double z, double side)
{
    const std::vector<Interval> radii = m_stock.radiiAt(z);
    if (radii.empty() || chucking().source == BlankSource::Guess) {
        return false;
    }
    const Interval left = side > 0 ? radii.front() : radii.back();
    if (left.low < samePlace && !m_hasGuessedHole) {
        return left.high > std::max(thinnestHold, m_stock.blankRadius() / 4);
    }
    return left.width() > thinnestHold && (side < 0 || !m_hasGuessedHole);
}

void Machinist::inspectGroove(std::size_t index, const ToolPose& pose)
{
    const Move& move = m_moves[index];
    const auto [rear, fore] =
        std::minmax_element(pose.outline.begin(), pose.outline.end(), [](Point a, Point b) { return a.z < b.z; });
    const Interval z{move.to.z + rear->z, move.to.z + fore->z};
    const double side = pose.free.x;
    if (MachinedCut* cut = cutOf(index)) {
        // Of the two walls, the lower one is the surface in which the groove began.
        double depth = infinity;
        for (const double wall : {z.low - besideGroove, z.high + besideGroove}) {
            depth = std::min(depth,
                             side * (surfaceOver({wall, std::max(move.to.x, 0.0)}, side) - std::max(move.to.x, 0.0)));
        }
        cut->groove = side > 0 ? Access{depth} : Access{chucking().blank.front - z.low, 2 * (move.to.x - depth)};
        if (!holdsPart(z.at(0.5), side)) {
            markPartingOff(z);
        }
    }
    const Blank& blank = chucking().blank;
    if (z.at(0.5) > blank.back() && m_stock.radiiAt(z.at(0.5)).empty()) {
        inspectPart();
        m_stock.remove(rectangle({z.at(0.5), blank.front + 1e-3}, {-1e-3, blank.diameter}));
        m_cells.clear();
        m_partedAt = z.at(0.5);
        m_partingTool = move.tool;
    }
}

/// A blade that parts off a thin ring moves just as a tool that faces it off does.
void Machinist::inspectFace(std::size_t index)
{
    MachinedCut* cut = cutOf(index);
    const Point end = m_moves[index].to;
    const bool comesBack = index + 1 == m_moves.size() || std::abs(m_moves[index + 1].way().z) < samePlace;
    if (cut != nullptr && comesBack && cut->depth > toolOf(index).assumedWidth) {
        cut->mayPartOff = !holdsPart(end.z + toolOf(index).hand * cut->depth / 2, 1);
    }
}

/// The last cut parts off, and so do the earlier ones of its tool in the same groove, which are its pecks and stages.
void Machinist::markPartingOff(Interval z)
{
    const int tool = m_moves[m_result.cuts.back().move].tool;
    for (auto cut = m_result.cuts.rbegin(); cut != m_result.cuts.rend() && m_moves[cut->move].tool == tool; ++cut) {
        if (cut->mayPartOff && cut != m_result.cuts.rbegin()) {
            break;
        }
        cut->mayPartOff = cut == m_result.cuts.rbegin() ||
                          (cut->kind == CutKind::Grooving && std::abs(cut->pieces.back().to.z - z.at(0.5)) < z.width());
    }
}

} // namespace stillcut
