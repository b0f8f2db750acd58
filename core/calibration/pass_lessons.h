#pragma once

#include "core/calibration/learnt_limits.h"

namespace stillcut {

/// What the test cuts of a project say of the other places of its pass.
///
/// Where the tool alone yields, every place is the tested set-up, and what was learnt replaces the model. A workpiece
/// that bends is another set-up at each place. There the model stays, and the tests add to it only at the speeds at
/// which they found the lathe worse than the model. It is safe to share between threads.
class PassLessons {
public:
    /// `bendsElsewhere` says that the workpiece bends at the other places, although the project takes it as rigid.
    PassLessons(const Project& project, const Monitor& monitor, bool bendsElsewhere = false);

    [[nodiscard]] bool any() const { return m_learnt.any(); }
    [[nodiscard]] const LearntLimits& learnt() const { return m_learnt; }
    /// The test cuts of other set-ups.
    [[nodiscard]] const std::vector<TestCut>& setAside() const { return m_setAside; }
    [[nodiscard]] bool replaceModel() const { return any() && !m_tested; }

    /// The depths that the tests make riskier than `risk` at any of these speeds.
    [[nodiscard]] std::vector<Interval> riskyDepths(Interval rpm, double risk, const Monitor& monitor) const;
    /// Corrects the depths that chatter in the model at one place.
    void applyTo(std::vector<Interval>& unsafe, Interval rpm, double risk, const Monitor& monitor) const;

private:
    struct Tested;

    LearntLimits m_learnt;
    std::vector<TestCut> m_setAside;
    std::shared_ptr<const Tested> m_tested; ///< The model at the tested place, if other places differ from it.
};

/// The least of the `learnt` depths at which the model of these limits is stable, unless the two nearly agree.
[[nodiscard]] std::optional<double> leastDepthBeyond(const SpeedLimits& limits, const std::vector<Interval>& learnt);

} // namespace stillcut
