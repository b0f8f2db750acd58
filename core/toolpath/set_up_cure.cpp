#include "core/toolpath/set_up_cure.h"

#include "core/planning/remedies.h"

namespace stillcut {
namespace {

/// The room that the holder of a tool needs between its tip and the jaws of the chuck.
constexpr double roomAtJaws = 10e-3;
/// The room between the tip of a tool and the middle of a steady rest, which is wider than its rollers.
constexpr double roomAtRest = 25e-3;
/// A tool that goes down a bore or a groove stays so far clear of the face at its mouth.
constexpr double roomAtFace = 2e-3;

/// What the other work of a chucking leaves room for.
class WorkRoom {
public:
    WorkRoom(const Machining& machining, const std::vector<CutSpan>& spans)
        : m_chucking(machining.chuckings[machining.cuts[spans.front().cut].chucking]), m_rear(m_chucking.blank.front),
          m_rearOutside(m_chucking.blank.front)
    {
        const std::vector<Move>& moves = machining.path.moves;
        const Blank& blank = m_chucking.blank;
        for (std::size_t i = m_chucking.move; i < m_chucking.endMove; ++i) {
            const double z = std::min(moves[i].from.z, moves[i].to.z);
            m_rear = std::min(m_rear, z);
            m_rearOutside = std::max(moves[i].from.x, moves[i].to.x) >= blank.diameter / 2 ? std::min(m_rearOutside, z)
                                                                                           : m_rearOutside;
        }
        const MachinedCut& own = machining.cuts[spans.front().cut];
        const std::size_t first =
            std::min_element(spans.begin(), spans.end(), [](auto& a, auto& b) { return a.cut < b.cut; })->cut;
        for (std::size_t i = 0; i < machining.cuts.size(); ++i) {
            const MachinedCut& cut = machining.cuts[i];
            if (cut.chucking == own.chucking) {
                addCut(cut, i >= first);
            }
            if (moves[cut.move].tool == moves[own.move].tool) {
                addCutOfTool(cut, machining.chuckings[cut.chucking].blank);
            }
        }
    }

    /// The ways to let the blank stand out less, with the least change first.
    [[nodiscard]] std::vector<SetUpChange> lessStickOut(const Shaft& shaft) const
    {
        // Only the part of a shaft that is as thick as its first step can go into the jaws.
        const bool isPlain = m_chucking.source != BlankSource::Workpiece || m_chucking.shaft->steps.size() == 1;
        const double spare = std::min({m_rear - roomAtJaws - m_chucking.blank.back(),
                                       isPlain ? infinity : m_chucking.shaft->steps.front().length,
                                       shaft.steadyRest.value_or(infinity) - roomAtRest, shaft.length() - roomAtJaws});
        const double length = std::floor(1e3 * spare + 1e-6) / 1e3;
        if (shaft.support == Support::Centres || length < 0.03 * shaft.length()) {
            return {};
        }
        return {{ChangeKind::StickOut, length}};
    }

    [[nodiscard]] bool allows(const SetUpChange& change, const Project& project) const
    {
        switch (change.kind) {
        case ChangeKind::Feed:
            return !m_finishes || change.value < project.operation.feed;
        case ChangeKind::NoseRadius:
            return !m_finishes;
        case ChangeKind::Tailstock:
            return !m_needsFreeEnd;
        case ChangeKind::SteadyRest:
            return m_chucking.blank.back() + change.value < m_rearOutside - roomAtRest;
        case ChangeKind::Overhang:
        case ChangeKind::HolderSize:
            return fits(changed(project, change));
        // A program does not show which entering angle clears its contour, and a follow rest would meet its shoulders.
        case ChangeKind::EnteringAngle:
        case ChangeKind::FollowRest:
        case ChangeKind::SpeedVariation:
            return false;
        case ChangeKind::StickOut:
        case ChangeKind::SplitSleeve:
        case ChangeKind::CarbideBar:
        case ChangeKind::DampedBar:
            break;
        }
        return true;
    }

private:
    /// A tailstock may be brought up after the face and the centre hole, but must then stay to the end.
    void addCut(const MachinedCut& cut, bool isAfterTailstock)
    {
        const bool isAxial = cut.isInside() || cut.kind == CutKind::Drilling;
        const Blank& blank = m_chucking.blank;
        const double innermost = std::min(cut.pieces.front().from.x, cut.pieces.back().to.x);
        const bool nearsCentre = cut.kind == CutKind::Facing && innermost < std::max(blank.bore / 2 + 1e-3, 4e-3);
        m_needsFreeEnd = m_needsFreeEnd || (isAfterTailstock && (isAxial || nearsCentre || cut.mayPartOff));
        m_rearOutside = isAxial ? m_rearOutside : std::min(m_rearOutside, cut.rearZ());
    }

    void addCutOfTool(const MachinedCut& cut, const Blank& blank)
    {
        m_finishes = m_finishes || cut.isFinishing;
        const bool bores = cut.kind == CutKind::Boring;
        const double reach = bores ? blank.front - cut.rearZ() : cut.groove.reach.value_or(0);
        m_access.reach = std::max(m_access.reach.value_or(0), reach + roomAtFace);
        if (cut.isInside()) {
            const double bore =
                cut.groove.bore.value_or(2 * std::min(cut.pieces.front().from.x, cut.pieces.back().to.x));
            m_access.bore = std::min(m_access.bore.value_or(infinity), bore);
        }
    }

    /// Whether the changed tool still gets to all its cuts.
    [[nodiscard]] bool fits(const Project& project) const
    {
        Assessment assessment;
        for (const Cutter& cutter : project.cutters) {
            if (cutter.holder) {
                addFit(assessment, *cutter.holder, m_access);
            }
        }
        return assessment.findings.empty();
    }

    const Chucking& m_chucking;
    double m_rear;        ///< The least Z that any tool reaches.
    double m_rearOutside; ///< The same for the tools that work outside.
    bool m_needsFreeEnd = false;
    bool m_finishes = false; ///< The tool leaves a finished surface, whose shape and roughness must stay.
    Access m_access;
};

} // namespace

std::optional<SetUpChange> setUpCureFor(const ProgramCheck& check, const std::vector<CutSpan>& spans,
                                        const Project& worst, const SpanSetUps& setUps, const Monitor& monitor)
{
    const WorkRoom room(check.machining, spans);
    std::vector<std::vector<SetUpChange>> groups = possibleChanges(worst);
    if (worst.workpiece.shaft) {
        groups.push_back(room.lessStickOut(*worst.workpiece.shaft));
    }
    for (std::vector<SetUpChange>& group : groups) {
        std::erase_if(group, [&](const SetUpChange& change) { return !room.allows(change, worst); });
    }
    std::erase_if(groups, [](const std::vector<SetUpChange>& group) { return group.empty(); });

    std::vector<Remedy> remedies = remediesAmong(groups, worst, Variations::Skip, monitor.silent()).ranked;
    std::erase_if(remedies, [](const Remedy& one) { return !one.capacity.carriesCut; });
    std::sort(remedies.begin(), remedies.end(), [](const Remedy& a, const Remedy& b) {
        return std::pair(b.capacity.isSafe(), a.change.kind) < std::pair(a.capacity.isSafe(), b.change.kind);
    });
    // A change that carries the worst place may leave another one to chatter.
    for (const Remedy& remedy : remedies) {
        if (std::all_of(spans.begin(), spans.end(), [&](const CutSpan& span) {
                const CutRange range = span.rangeAt(setUps.moveOf(span).spindle, topRpmOf(worst));
                return setUps.assessorOf(span, remedy.change)->assessRange(range).isFreeOfChatter();
            })) {
            return remedy.change;
        }
    }
    return std::nullopt;
}

} // namespace stillcut
