#include "core/modal/tap_hits.h"

#include "core/modal/signal_levels.h"

namespace stillcut {
namespace {

/// The most seconds by which a bounce follows its hit. Nobody swings a hammer twice in less time.
constexpr double longestBounce = 0.25;

struct Pulse {
    std::size_t first = 0;
    std::size_t end = 0;
    double height = 0;

    [[nodiscard]] std::size_t width() const { return end - first; }
};

/// The stretches above `foot` that reach `threshold`, in the direction of the largest force.
std::vector<Pulse> pulsesOf(const std::vector<double>& force, double foot, double threshold)
{
    const auto extremes = std::minmax_element(force.begin(), force.end());
    const double sign = *extremes.second >= -*extremes.first ? 1 : -1;
    std::vector<Pulse> pulses;
    for (std::size_t i = 0; i < force.size(); ++i) {
        Pulse pulse{i, i, 0};
        for (; i < force.size() && sign * force[i] > foot; ++i) {
            pulse = {pulse.first, i + 1, std::max(pulse.height, sign * force[i])};
        }
        if (pulse.height > threshold) {
            pulses.push_back(pulse);
        }
    }
    return pulses;
}

bool isBounce(const TapRecord& record, const Pulse& blow, const Pulse& previous, const Pulse& pulse)
{
    if (static_cast<double>(pulse.first - previous.end) * record.step > longestBounce) {
        return false;
    }
    const auto between = std::span(record.response).subspan(previous.first, pulse.first - previous.first);
    const auto late = between.subspan(between.size() * 3 / 4, between.size() / 5);
    return pulse.height < 0.3 * blow.height || between.size() < 20 * previous.width() ||
           largestMagnitude(late) > 0.1 * largestMagnitude(between);
}

bool hasCeiling(std::span<const double> signal, double sign, double resolution)
{
    double top = 0;
    for (const double value : signal) {
        top = std::max(top, sign * value);
    }
    std::size_t atTop = 0;
    double steepestEntry = 0;
    for (std::size_t i = 1; i < signal.size(); ++i) {
        if (sign * signal[i] >= top * (1 - 1e-9)) {
            ++atTop;
            steepestEntry = std::max(steepestEntry, top - sign * signal[i - std::min<std::size_t>(i, 2)]);
        }
    }
    return top > 0.5 * largestMagnitude(signal) && atTop >= 3 && steepestEntry > 12 * resolution;
}

} // namespace

std::vector<Hit> findHits(const TapRecord& record)
{
    std::vector<double> sizes = record.force;
    for (double& size : sizes) {
        size = std::abs(size);
    }
    const double highest = largestMagnitude(sizes);
    const double noise = 1.4826 * median(std::move(sizes));
    if (highest <= 12 * noise) {
        return {};
    }
    std::vector<Hit> hits;
    Pulse blow;
    Pulse previous;
    for (const Pulse& pulse :
         pulsesOf(record.force, std::max(0.02 * highest, 2 * noise), std::max(0.08 * highest, 8 * noise))) {
        const std::size_t margin = 2 * pulse.width() + 16;
        const std::size_t forceEnd = std::min(pulse.end + 2 * margin, record.force.size());
        if (!hits.empty() && isBounce(record, blow, previous, pulse)) {
            // The ripple of an anti-aliasing filter stays close to its pulse, and is small.
            const bool ripple = pulse.first < blow.end + blow.width() + 4 && pulse.height < 0.25 * blow.height;
            hits.back().bounced = hits.back().bounced || !ripple;
            hits.back().forceEnd = std::max(hits.back().forceEnd, forceEnd);
        } else {
            const std::size_t start = std::max(pulse.first - std::min(margin, pulse.first), previous.end);
            if (!hits.empty()) {
                hits.back().end = start;
            }
            hits.push_back({start, forceEnd, record.force.size()});
            blow = pulse;
        }
        previous = pulse;
    }
    // A hit that the record cuts short would shorten all the others, which share its length.
    if (hits.size() > 1 && 2 * (hits.back().end - hits.back().start) < hits.front().end - hits.front().start) {
        hits.pop_back();
    }
    return hits;
}

bool isClipped(std::span<const double> signal)
{
    double resolution = infinity;
    for (std::size_t i = 1; i < signal.size(); ++i) {
        const double change = std::abs(signal[i] - signal[i - 1]);
        resolution = change > 0 ? std::min(resolution, change) : resolution;
    }
    // A short, clean pulse has no small step to show its resolution, but no recorder has fewer than eight bits.
    resolution = std::min(resolution, largestMagnitude(signal) / 128);
    return hasCeiling(signal, 1, resolution) || hasCeiling(signal, -1, resolution);
}

double pulseLength(std::span<const double> signal)
{
    const double peak = largestMagnitude(signal);
    double energy = 0;
    for (const double value : signal) {
        energy += peak > 0 && std::isfinite(value) ? (value / peak) * (value / peak) : 0;
    }
    return energy;
}

std::size_t swingsOf(std::span<const double> signal)
{
    const double threshold = largestMagnitude(signal) / 3;
    std::size_t swings = 0;
    double last = 0;
    for (const double value : signal) {
        if (std::abs(value) > threshold) {
            swings += value * last < 0 ? 1 : 0;
            last = value;
        }
    }
    return swings;
}

} // namespace stillcut
