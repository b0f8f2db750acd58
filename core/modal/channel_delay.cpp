#include "core/modal/channel_delay.h"

#include "core/modal/fit_problem.h"
#include "core/modal/trusted_band.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr double longestDelay = 2e-3;
constexpr std::size_t fewestPhases = 20;
/// A phase lead whose mean square is below that of half a degree is taken for noise.
constexpr double leastLead = degree * degree / 4;

/// The direction of the curve at one frequency, and how much that counts.
struct Phase {
    double omega = 0;
    double angle = 0;
    double weight = 0;
};

/// The phases of the means of the points within 2 % of each other, so that every octave counts alike. Their weights add
/// up to one. They follow the velocity, but the peak must not outweigh the flanks, where a delay shows.
std::vector<Phase> phasesOf(const ReceptanceTable& table, Interval band)
{
    std::vector<Phase> phases;
    double highest = 0;
    auto point = std::ranges::partition_point(
        table, [=](const ReceptancePoint& one) { return one.frequency < std::max(band.low, band.high / 300); });
    while (point != table.end() && point->frequency <= band.high) {
        const auto first = point;
        ReceptancePoint sum;
        for (; point != table.end() && point->frequency <= std::min(1.02 * first->frequency, band.high); ++point) {
            sum = {sum.frequency + point->frequency, sum.value + point->value};
        }
        const auto count = static_cast<double>(point - first);
        phases.push_back({twoPi * sum.frequency / count, std::arg(sum.value),
                          std::abs(sum.value) * sum.frequency / (count * count)});
        highest = std::max(highest, phases.back().weight);
    }
    double total = std::numeric_limits<double>::min();
    for (Phase& phase : phases) {
        phase.weight = std::min(phase.weight, 0.05 * highest);
        total += phase.weight;
    }
    std::ranges::for_each(phases, [=](Phase& phase) { phase.weight /= total; });
    return phases;
}

/// The mean square of the sine by which the response leads once the delay is removed, for the sign that leads less.
double leadAfter(const std::vector<Phase>& phases, double delay)
{
    double upright = 0;
    double reversed = 0;
    for (const Phase& phase : phases) {
        const double lead = std::sin(phase.angle + phase.omega * delay);
        (lead > 0 ? upright : reversed) += phase.weight * lead * lead;
    }
    return std::min(upright, reversed);
}

/// A response that was recorded a little early still lags everywhere, and yet its trough is too shallow. It shows only
/// in that the curve could lag by a further 1.5° at its peak.
bool mayHideLead(const ReceptanceTable& table, Interval band)
{
    const auto size = [=](const ReceptancePoint& point) {
        return band.contains(point.frequency) ? std::abs(point.value.imag()) * point.frequency : 0;
    };
    const auto peak = std::ranges::max_element(table, [&](const auto& a, const auto& b) { return size(a) < size(b); });
    const std::vector<Phase> phases = phasesOf(table, band);
    return phases.size() >= fewestPhases && size(*peak) > 0 &&
           leadAfter(phases, -1.5 * degree / (twoPi * peak->frequency)) < leastLead;
}

/// The curve without the delay, and with the sign at which it lags.
ReceptanceTable undelayed(ReceptanceTable table, Interval band, double delay)
{
    removeDelay(table, delay);
    if (!lagsTheForce(table, band)) {
        std::ranges::for_each(table, [](ReceptancePoint& point) { point.value = -point.value; });
    }
    return table;
}

} // namespace

double leastDelay(const ReceptanceTable& table, Interval band)
{
    const std::vector<Phase> phases = phasesOf(table, band);
    const double lead = leadAfter(phases, 0);
    if (phases.size() < fewestPhases || lead < leastLead) {
        return 0;
    }
    // The steps are one degree at the top of the band, and grow with the delay.
    const double finest = degree / phases.back().omega;
    std::vector<Evaluation> trials;
    double least = lead;
    for (double delay = finest; delay < longestDelay && trials.size() < 2000;) {
        for (const double signedDelay : {delay, -delay}) {
            trials.push_back({signedDelay, leadAfter(phases, signedDelay)});
            least = std::min(least, trials.back().value);
        }
        delay += std::max(finest, delay / 100);
    }
    const auto enough = std::ranges::find_if(
        trials, [=](const Evaluation& trial) { return trial.value <= least + std::min(0.02 * lead, leastLead); });
    return least < 0.2 * lead ? enough->x : 0;
}

std::optional<double> delayOfResponse(const ReceptanceTable& table, Interval band)
{
    const double delay = leastDelay(table, band);
    if (delay == 0 && !mayHideLead(table, band)) {
        return std::nullopt;
    }
    // A delay moves no pole, so the modes' frequencies and dampings stay while the delay is varied.
    const ModalFit modes = fitModes(undelayed(table, band, delay), band);
    if (modes.modes.empty()) {
        return std::nullopt;
    }
    const auto misfit = [&](double trial) {
        const FitProblem problem(undelayed(table, band, trial), band);
        return problem.cost(problem.refined(SkewedFit::of(modes), Freedom::Nothing, 10, {}));
    };
    const double reach = 20 * degree / modes.modes.front().naturalOmega();
    const Evaluation best = findMaximum([&](double trial) { return -misfit(trial); }, {delay - reach, delay + reach},
                                        {delay, -misfit(delay)}, reach / 5000);
    const double turn = std::abs(best.x) * modes.modes.front().naturalOmega();
    const bool isClear = -best.value < 0.01 && -best.value < 0.25 * misfit(0) && turn > degree / 2 &&
                         (delay == 0 ? best.x < 0 : best.x * delay > 0);
    return isClear ? std::optional(best.x) : std::nullopt;
}

void removeDelay(ReceptanceTable& table, double delay)
{
    for (ReceptancePoint& point : table) {
        point.value *= delay == 0 ? 1 : std::polar(1.0, twoPi * point.frequency * delay);
    }
}

} // namespace stillcut
