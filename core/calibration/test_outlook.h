#pragma once

#include "core/calibration/risk.h"

namespace stillcut {

/// What one more test cut would teach about a set of cuts, before it is made.
///
/// It looks one cut ahead. The samples are reweighted by the supposed outcome, and the model's error takes one step of
/// its solution. It is safe to share between threads.
class TestOutlook {
public:
    /// For each speed, `depthsAt` is given the present chance against the depth up to `ceiling`, and returns the depths
    /// of the cuts there.
    TestOutlook(const RiskModel& model, bool isEstimate, const std::vector<double>& rpms, double ceiling,
                const std::function<std::vector<double>(double, const RiskProfile&)>& depthsAt, const Monitor& monitor);

    [[nodiscard]] std::size_t size() const { return m_cuts.size(); }
    [[nodiscard]] Cut cut(std::size_t index) const { return m_cuts[index].place.cut; }
    [[nodiscard]] double chance(std::size_t index) const { return m_cuts[index].chance; }

    /// One outcome of a test at one of the cuts. The outlook must outlive it.
    class Supposed {
    public:
        [[nodiscard]] double likelihood() const { return m_supposition.likelihood; }
        /// The chance of chatter that the cut with this index would then have.
        [[nodiscard]] double chance(std::size_t index) const;

    private:
        friend class TestOutlook;

        const TestOutlook* m_outlook = nullptr;
        ModelError::Supposition m_supposition;
        std::vector<float> m_weights;
    };
    [[nodiscard]] Supposed suppose(std::size_t trial, bool chatters) const;

private:
    struct Entry {
        ModelError::Place place;
        std::vector<float> chatters; ///< For each sample, the likelihood that the cut chatters in it.
        double physical = 0;
        double chance = 0;
    };

    ModelError m_error;
    std::vector<double> m_weights;
    std::vector<Entry> m_cuts;
};

} // namespace stillcut
