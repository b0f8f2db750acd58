#include "core/calibration/test_outlook.h"

#include "core/numerics/parallel.h"

#include <numeric>

namespace stillcut {

TestOutlook::TestOutlook(const RiskModel& model, bool isEstimate, const std::vector<double>& rpms, double ceiling,
                         const std::function<std::vector<double>(double, const RiskProfile&)>& depthsAt,
                         const Monitor& monitor)
    : m_error(model.error() != nullptr ? *model.error() : ModelError({}, {}, {}, isEstimate)),
      m_weights(model.ensemble().weights())
{
    const Ensemble& ensemble = model.ensemble();
    std::vector<std::vector<SpeedLimits>> limits(ensemble.size());
    parallelFor(limits.size(), monitor,
                [&](std::size_t i) { limits[i] = ensemble.roughLimits(i, rpms, ceiling, true, monitor); });

    std::vector<std::vector<Entry>> columns(rpms.size());
    parallelFor(rpms.size(), monitor.silent(), [&](std::size_t j) {
        std::vector<RiskProfile::Step> changes;
        for (std::size_t i = 0; i < limits.size(); ++i) {
            addChanges(changes, limits[i][j].unstable, ceiling, m_weights[i]);
        }
        const RiskProfile physical(std::move(changes));
        const RiskProfile present =
            model.error() != nullptr ? m_error.corrected(physical, {rpms[j]}, ceiling) : physical;
        for (const double depth : depthsAt(rpms[j], present)) {
            Entry entry{
                m_error.placeOf({{rpms[j]}, depth}), {}, physical.probability(depth), present.probability(depth)};
            for (const std::vector<SpeedLimits>& sample : limits) {
                entry.chatters.push_back(
                    static_cast<float>(likelihoodOf(Outcome::Chatter, excessOf(sample[j], depth))));
            }
            columns[j].push_back(std::move(entry));
        }
    });
    for (std::vector<Entry>& column : columns) {
        std::move(column.begin(), column.end(), std::back_inserter(m_cuts));
    }
}

TestOutlook::Supposed TestOutlook::suppose(std::size_t trial, bool chatters) const
{
    const Entry& entry = m_cuts[trial];
    Supposed supposed;
    supposed.m_outlook = this;
    supposed.m_supposition = m_error.suppose(entry.place, entry.physical, chatters);
    float total = 0;
    for (std::size_t i = 0; i < m_weights.size(); ++i) {
        const float likelihood = 1e-3F + (chatters ? entry.chatters[i] : 1 - entry.chatters[i]);
        total += supposed.m_weights.emplace_back(static_cast<float>(m_weights[i]) * likelihood);
    }
    for (float& weight : supposed.m_weights) {
        weight /= total;
    }
    return supposed;
}

double TestOutlook::Supposed::chance(std::size_t index) const
{
    const Entry& entry = m_outlook->m_cuts[index];
    const float physical = std::transform_reduce(m_weights.begin(), m_weights.end(), entry.chatters.begin(), 0.0F);
    return m_outlook->m_error.chanceIf(m_supposition, entry.place, static_cast<double>(physical));
}

} // namespace stillcut
