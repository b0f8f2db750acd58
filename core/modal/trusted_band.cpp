#include "core/modal/trusted_band.h"

#include <algorithm>
#include <span>

namespace stillcut {
namespace {

/// The points within 2 % of one frequency, so that the rules do not depend on the analyser's resolution.
struct Bin {
    Interval frequencies;
    Complex mean;
    bool scattered = false;

    [[nodiscard]] double size() const { return std::abs(mean); }
};

std::vector<Bin> binned(const ReceptanceTable& table)
{
    std::vector<Bin> bins;
    for (std::size_t first = 0, end = 0; first < table.size(); first = end) {
        Complex sum;
        double size = 0;
        double roughness = 0;
        for (; end < table.size() && table[end].frequency <= 1.02 * table[first].frequency; ++end) {
            sum += table[end].value;
            size += std::abs(table[end].value);
            roughness += end > first ? std::abs(table[end].value - table[end - 1].value) : 0;
        }
        bins.push_back({{table[first].frequency, table[end - 1].frequency},
                        sum / static_cast<double>(end - first),
                        end - first >= 8 && roughness > 0.8 * size});
    }
    return bins;
}

/// Whether the bins are in phase with the force and do not fall, as below a first resonance.
bool isSpring(std::span<const Bin> bins)
{
    const auto inPhase = [](const Bin& bin) { return Interval{-pi / 4, pi / 12}.contains(std::arg(bin.mean)); };
    return std::ranges::all_of(bins, inPhase) && bins.back().size() > 0.97 * bins.front().size();
}

/// Whether five bins rise to a peak in the middle while the lag grows.
bool isResonance(std::span<const Bin> bins, double trough)
{
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const bool phaseFalls = i == 0 || std::arg(bins[i].mean) < std::arg(bins[i - 1].mean);
        const bool keepsShape = i == 0 || (bins[i].size() > bins[i - 1].size()) == (i <= 2);
        if (bins[i].mean.imag() >= 0 || !phaseFalls || !keepsShape) {
            return false;
        }
    }
    return bins[2].size() > 1.5 * trough;
}

std::size_t firstTrusted(std::span<const Bin> bins)
{
    std::size_t trough = 0;
    for (std::size_t i = 0; i + 6 <= bins.size(); ++i) {
        if (isSpring(bins.subspan(i, 6))) {
            return i;
        }
        trough = bins[i].size() < bins[trough].size() || bins[trough].size() == 0 ? i : trough;
        if (isResonance(bins.subspan(i, 5), bins[trough].size())) {
            return trough;
        }
    }
    return 0;
}

} // namespace

Interval trustedBand(const ReceptanceTable& table)
{
    const std::vector<Bin> bins = binned(table);
    // An analyser's value at 0 Hz is a division by zero, or a placeholder for one.
    const bool badStart =
        table.front().frequency == 0 && bins.size() > 2 && std::abs(bins[0].mean - bins[1].mean) > 0.5 * bins[1].size();
    const std::size_t skipped = badStart ? 1 : 0;
    const std::size_t first = skipped + firstTrusted(std::span(bins).subspan(skipped));
    std::size_t last = bins.size() - 1;
    while (last > first + 1 && (bins[last].scattered || bins[last - 1].scattered)) {
        --last;
    }
    return {bins[first].frequencies.low, bins[last].frequencies.high};
}

bool lagsTheForce(const ReceptanceTable& table, Interval band)
{
    // The response is weighted by ω², as an accelerometer saw it, so that low-frequency noise does not decide.
    double lead = 0;
    for (const ReceptancePoint& point : table) {
        const Complex accelerance = point.value * (point.frequency * point.frequency);
        lead += band.contains(point.frequency) ? accelerance.imag() * std::abs(point.value) : 0;
    }
    return lead < 0;
}

} // namespace stillcut
