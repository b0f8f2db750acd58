#pragma once

#include "core/calibration/risk.h"

namespace stillcut {

/// A cut is more likely to chatter than not if its chance is above this.
inline constexpr double evenChance = 0.5;

/// A risk model, with its chance against the depth on a grid of speeds.
///
/// Searches and charts ask about many speeds, so the grid is filled from a few hundred samples, a block of speeds at a
/// time and as it is needed. It is safe to share between threads.
class ChanceGrid {
public:
    ChanceGrid(RiskModel model, double ceiling);

    [[nodiscard]] const RiskModel& model() const { return m_model; }

    /// The few hundred samples from which the grid is filled.
    [[nodiscard]] const RiskModel& coarse() const { return m_coarse; }

    /// Fills the grid over these speeds. This spares the threads of a parallel search from each doing so.
    void prepare(Interval rpm, const Monitor& monitor, double deepest = infinity) const;
    /// The chance of chatter at the worse of the grid's two speeds beside a cut.
    [[nodiscard]] double roughChance(Cut cut, const Monitor& monitor) const;
    /// The depths whose chance of chatter exceeds `risk` at any of these speeds, in rising order. Nothing is known
    /// beyond `deepest`.
    [[nodiscard]] std::vector<Interval> riskyDepths(Interval rpm, double risk, const Monitor& monitor,
                                                    double deepest = infinity) const;

private:
    struct Blocks {
        std::mutex guard;
        std::map<std::pair<long, double>, std::vector<RiskProfile>> filled; ///< By their number and their ceiling.
    };

    /// The profiles of the grid within these speeds, and of the next one on either side.
    [[nodiscard]] std::vector<const RiskProfile*> profiles(Interval rpm, double deepest, const Monitor& monitor) const;

    RiskModel m_model;
    RiskModel m_coarse;
    double m_ceiling;
    double m_step = 0.02; ///< The logarithm of the ratio of two neighbouring speeds.
    long m_blockSize = 4;
    std::shared_ptr<Blocks> m_blocks = std::make_shared<Blocks>();
};

/// The chances of a set-up as these test cuts of it correct them.
///
/// The monitor's cache keeps the result, so another operating point is quick, and it keeps the samples, so a further
/// test cut is quick too. `isTrial` says that the set-up is one of many that are tried, which must not push out the
/// project's own.
[[nodiscard]] std::shared_ptr<const ChanceGrid> chancesOf(SetUp setUp, std::vector<TestCut> tests,
                                                          const Monitor& monitor, bool isTrial = false);

} // namespace stillcut
