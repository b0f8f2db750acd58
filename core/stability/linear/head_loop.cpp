// The linear loop of a head, whose boundaries are found anew at each speed.

#include "core/stability/linear/linear_loop.h"

#include "core/numerics/roots.h"
#include "core/stability/linear/depth_scan.h"
#include "core/stability/linear/eigenvalue_scan.h"

namespace stillcut {
namespace {

class HeadLoop : public LinearLoop {
public:
    HeadLoop(const RegenerativeLoop& loop, LoopGains gains, double reach, const Monitor& monitor)
        : m_loop(loop), m_gains(gains), m_reach(reach), m_monitor(monitor.silent()), m_bands(loop, gains, 3, monitor)
    {
        const double least = m_bands.leastDepth();
        if (least >= reach) {
            return;
        }
        // The robust limit is sought in two ways. The search by gain sees a small island of chatter that exists at few
        // phases. The search by phase sees a thin one round the depth where the head turns unstable even without
        // regeneration.
        const auto clearance = [this](double depth) {
            return -2 * std::log(peakGain(m_loop, m_gains, m_bands, depth, m_monitor));
        };
        const std::vector<double> found = scanDepths(clearance, {least, reach}, 1);
        const double byGain = found.empty() ? infinity : found.front();
        const double byPhase = loop.isPassive() ? infinity : depthAtWorstPhase(std::min(reach, byGain));
        if (const double depth = std::min(byGain, byPhase); depth < reach) {
            m_robust = depth;
        }
    }

    [[nodiscard]] std::optional<double> robustDepth() const override { return m_robust; }

    [[nodiscard]] std::vector<Crossing> crossings(double period, double ceiling) const override
    {
        std::vector<Crossing> found;
        double searched = 0;
        while (m_robust && found.empty() && searched < m_reach) {
            searched = std::min(std::max({ceiling, 3 * *m_robust, 3 * searched}), m_reach);
            found = eigenvalueCrossings(m_loop, m_gains, m_bands, {period}, searched, m_monitor);
        }
        return found;
    }

private:
    /// The shallowest boundary for any fixed phase, or infinity if a coarse round of phases has none below `ceiling`.
    [[nodiscard]] double depthAtWorstPhase(double ceiling) const
    {
        const auto heightAt = [&](double phase, double deepest) {
            double height = 0;
            for (const Crossing& crossing :
                 eigenvalueCrossings(m_loop, m_gains, m_bands, {0, phase}, deepest, m_monitor)) {
                height = std::max(height, crossing.height);
            }
            return height;
        };
        constexpr double step = pi / 4;
        Evaluation worst;
        for (std::size_t i = 0; i < 8 * m_loop.phaseTurns(); ++i) {
            const double phase = step * (static_cast<double>(i) + 0.3);
            const double height = heightAt(phase, ceiling);
            worst = height > worst.value ? Evaluation{phase, height} : worst;
        }
        if (worst.value > 0) {
            const double deepest = 1.5 / worst.value;
            worst = findMaximum([&](double phase) { return heightAt(phase, deepest); },
                                {worst.x - step, worst.x + step}, worst, 1e-5);
        }
        return 1 / worst.value;
    }

    const RegenerativeLoop& m_loop;
    LoopGains m_gains;
    double m_reach;
    Monitor m_monitor;
    FrequencyBands m_bands;
    std::optional<double> m_robust;
};

} // namespace

std::unique_ptr<LinearLoop> headLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                     const Monitor& monitor)
{
    return std::make_unique<HeadLoop>(loop, gains, reach, monitor);
}

} // namespace stillcut
