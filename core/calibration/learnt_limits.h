#pragma once

#include "core/calibration/risk.h"

namespace stillcut {

/// A cut chatters if its learnt chance of chatter is above this.
inline constexpr double evenChance = 0.5;
/// A plan that is given no risk keeps the learnt chance below this, as the usual margin does for a measured tool.
inline constexpr double plannedChance = 0.2;

/// The depths that chatter by what the test cuts have taught, at any speed.
///
/// Searches and charts ask about many speeds, so the answers come from a ladder of speeds, which is filled from a few
/// hundred samples as it is needed. Copies share it, from any thread.
class LearntLimits {
public:
    LearntLimits() = default;
    /// The last result is kept, so another operating point costs nothing.
    LearntLimits(const Project& project, const Monitor& monitor);

    /// Whether the project has any test cuts of its present set-up. Without them only `tests` may be asked.
    [[nodiscard]] bool any() const { return m_ladder != nullptr; }
    [[nodiscard]] std::span<const TestCut> tests() const;
    [[nodiscard]] const RiskModel& model() const;

    /// Fills the ladder over these speeds. This spares the threads of a parallel search from each doing so.
    void prepare(Interval rpm, const Monitor& monitor) const;
    /// The chance of chatter at the worse of the two rungs beside a cut.
    [[nodiscard]] double roughChance(Cut cut, const Monitor& monitor) const;
    /// The depths whose chance of chatter exceeds `risk` at any of these speeds, in rising order.
    [[nodiscard]] std::vector<Interval> riskyDepths(Interval rpm, double risk, const Monitor& monitor) const;

    /// Whether a test cut at this speed, and at least as deep, was stable.
    [[nodiscard]] bool confirms(Cut cut) const;

private:
    struct Ladder;

    /// The profiles of the rungs within these speeds, and of the next one on either side.
    [[nodiscard]] std::vector<const RiskProfile*> profiles(Interval rpm, const Monitor& monitor) const;

    std::shared_ptr<const Ladder> m_ladder;
};

} // namespace stillcut
