#include "core/modal/tap_test.h"

#include "core/modal/channel_delay.h"
#include "core/modal/mains_hum.h"
#include "core/modal/modal_fit.h"
#include "core/modal/signal_levels.h"
#include "core/modal/tap_hits.h"
#include "core/modal/trusted_band.h"
#include "core/numerics/spectrum.h"

#include <bit>
#include <numeric>

namespace stillcut {
namespace {

constexpr std::size_t shortestBlock = 32;

/// The samples from `first` up to `end`, each channel less its median.
TapRecord centredPart(const TapRecord& record, std::size_t first, std::size_t end)
{
    const auto centred = [=](const std::vector<double>& channel) {
        const auto part = std::span(channel).subspan(first, end - first);
        std::vector<double> values(part.begin(), part.end());
        removeOffset(values);
        return values;
    };
    return {record.step, centred(record.force), centred(record.response)};
}

/// A record without its offsets, and the hits in it.
struct Hits {
    TapRecord record;
    std::vector<Hit> hits;
};

/// Takes each block by itself, if each starts with a blow as a triggered recording does. Otherwise the blocks are
/// pieces of one recording, in which a hit may ring on from one to the next.
Hits hitsOf(const TapRecord& record)
{
    const std::size_t size = std::min(record.force.size(), record.response.size());
    Hits joined{{record.step}, {}};
    std::vector<std::size_t> ends = record.blockStarts;
    std::erase_if(ends, [=](std::size_t end) { return end == 0 || end >= size; });
    bool isTriggered = !ends.empty();
    ends.push_back(size);
    for (std::size_t i = 0; i < ends.size() && isTriggered; ++i) {
        const std::size_t first = joined.record.force.size();
        const TapRecord block = centredPart(record, first, ends[i]);
        const std::vector<Hit> hits = findHits(block);
        isTriggered = !hits.empty() && 2 * hits.front().start < block.force.size();
        for (const Hit& hit : hits) {
            joined.hits.push_back({first + hit.start, first + hit.forceEnd, first + hit.end, hit.bounced});
        }
        joined.record.force.insert(joined.record.force.end(), block.force.begin(), block.force.end());
        joined.record.response.insert(joined.record.response.end(), block.response.begin(), block.response.end());
    }
    if (!isTriggered) {
        joined.record = centredPart(record, 0, size);
        joined.hits = findHits(joined.record);
    }
    return joined;
}

/// How each hit is cut out and weighted.
struct Block {
    std::size_t size = 0;
    std::size_t padded = 0;
    double decay = 0; ///< σ of the window exp(−σt).
};

/// Chooses a block that is long enough for the response to die out, but not so long as to gather noise, with a window
/// that ends what is left.
Block blockFor(const TapRecord& record, const std::vector<Hit>& hits)
{
    std::size_t available = record.response.size();
    for (const Hit& hit : hits) {
        available = std::min(available, hit.end - hit.start);
    }
    const auto response = std::span(record.response).subspan(hits.front().start, available);
    const double peak = largestMagnitude(response);
    std::size_t ringing = available;
    while (ringing > 0 && std::abs(response[ringing - 1]) <= 0.02 * peak) {
        --ringing;
    }
    const double wanted = std::max({1 / record.step, 3.0 * static_cast<double>(ringing), 1024.0});
    const auto size = static_cast<std::size_t>(std::min(wanted, static_cast<double>(available)));
    const double left = peak > 0 ? largestMagnitude(response.first(size).last(size / 10)) / peak : 0;
    const double exponent = std::log(std::max(left / 0.002, 10.0));
    return {size, std::bit_ceil(size) * (left > 0.05 ? 4 : 1), exponent / (static_cast<double>(size) * record.step)};
}

/// The power spectra of both channels and their cross spectrum, each summed over the hits.
struct Spectra {
    std::vector<double> force;
    std::vector<double> response;
    std::vector<Complex> cross;
};

/// The force window keeps the pulses alone. With the exponential one on both channels, the ratio is exactly H(σ + iω).
Spectra spectraOf(const TapRecord& record, const std::vector<Hit>& hits, const Block& block, const Monitor& monitor)
{
    const std::size_t lines = block.padded / 2 + 1;
    Spectra sums{std::vector<double>(lines), std::vector<double>(lines), std::vector<Complex>(lines)};
    for (const Hit& hit : hits) {
        monitor.check();
        std::vector<double> force(block.size);
        std::vector<double> response(block.size);
        for (std::size_t i = 0; i < block.size; ++i) {
            const double window = std::exp(-block.decay * record.step * static_cast<double>(i));
            force[i] = hit.start + i < hit.forceEnd ? window * record.force[hit.start + i] : 0;
            response[i] = window * record.response[hit.start + i];
        }
        const std::vector<Complex> in = fourierTransform(std::move(force), block.padded);
        const std::vector<Complex> out = fourierTransform(std::move(response), block.padded);
        for (std::size_t i = 0; i < lines; ++i) {
            sums.force[i] += std::norm(in[i]);
            sums.response[i] += std::norm(out[i]);
            sums.cross[i] += std::conj(in[i]) * out[i];
        }
    }
    return sums;
}

/// The last line before the force has fallen by `decibels` for good, short of the recorder's filter.
/// The notches of a double hit are passed over, as the force comes back to within 20 dB after them.
std::size_t lastExcited(const std::vector<double>& power, double decibels)
{
    const double strongest = largestMagnitude(power);
    const std::size_t filtered = power.size() * 4 / 5;
    std::size_t last = filtered;
    while (last > 2 && power[last] < 0.01 * strongest) {
        --last;
    }
    const double weakest = strongest * std::pow(10, -decibels / 10);
    while (last < filtered && power[last + 1] > weakest) {
        ++last;
    }
    return last;
}

/// The last point up to which a stretch of the coherence is good. If there is none, the coherence is left to say so.
std::size_t lastCoherent(const std::vector<double>& coherence)
{
    const std::size_t stretch = 1 + coherence.size() / 50;
    for (std::size_t end = coherence.size(); end >= stretch; end -= stretch) {
        const auto part = std::span(coherence).subspan(end - stretch, stretch);
        if (std::accumulate(part.begin(), part.end(), 0.0) > 0.8 * static_cast<double>(stretch)) {
            return end - 1;
        }
    }
    return coherence.size() - 1;
}

/// Turns H(σ + iω) into H(iω). The window moves every pole left by σ and keeps the modal masses, so the table gains
/// the difference between its modes moved back and the same modes as fitted. What the fit misses stays as measured.
void removeWindowDamping(ReceptanceTable& table, double decay, double highestFrequency, const Monitor& monitor)
{
    Interval band = trustedBand(table);
    band.high = highestFrequency > band.low ? std::min(band.high, highestFrequency) : band.high;
    // Real modes fit only a curve without a delay, which is left in the result for the import to judge.
    const double delay = leastDelay(table, band);
    removeDelay(table, delay);
    const double sign = lagsTheForce(table, band) ? 1 : -1;
    ReceptanceTable upright = table;
    for (ReceptancePoint& point : upright) {
        point.value *= sign;
    }
    ModalFit windowed;
    ModalFit bare;
    for (const Mode& mode : fitModes(upright, band, monitor).modes) {
        const double omega = mode.naturalOmega();
        const double rate = mode.dampingRatio * omega - decay;
        // A peak that is hardly wider than the window's own is a steady tone, such as hum, and not a mode.
        if (rate > 0.02 * decay) {
            const double bareOmega = std::sqrt(omega * omega - 2 * rate * decay - decay * decay);
            windowed.modes.push_back(mode);
            bare.modes.push_back({.frequency = bareOmega / twoPi,
                                  .stiffness = mode.modalMass() * bareOmega * bareOmega,
                                  .dampingRatio = rate / bareOmega});
        }
    }
    for (ReceptancePoint& point : table) {
        point.value += sign * (bare.at(point.frequency) - windowed.at(point.frequency));
    }
    removeDelay(table, -delay);
}

} // namespace

TapResult analyseTaps(const TapRecord& record, Sensed sensed, const Monitor& monitor)
{
    Hits found = record.step > 0 ? hitsOf(record) : Hits();
    monitor.check();
    TapRecord& centred = found.record;
    std::vector<Hit>& hits = found.hits;
    std::erase_if(hits, [](const Hit& hit) { return hit.end - hit.start < shortestBlock; });
    if (hits.empty()) {
        return {};
    }
    TapResult result{.hits = hits.size()};
    for (const Hit& hit : hits) {
        monitor.check();
        const std::size_t size = hit.end - hit.start;
        result.doubleHits += hit.bounced ? 1 : 0;
        result.forceClipped = result.forceClipped || isClipped(std::span(centred.force).subspan(hit.start, size));
        result.responseClipped =
            result.responseClipped || isClipped(std::span(centred.response).subspan(hit.start, size));
        for (std::vector<double>* channel : {&centred.force, &centred.response}) {
            const std::optional<double> hum = subtractHum(std::span(*channel).subspan(hit.start, size), record.step);
            result.hum = hum ? hum : result.hum;
        }
    }

    const Block block = blockFor(centred, hits);
    const Spectra spectra = spectraOf(centred, hits, block, monitor);
    const std::size_t last = lastExcited(spectra.force, 40);
    constexpr double tiny = std::numeric_limits<double>::min();
    for (std::size_t i = 1; i <= last; ++i) {
        const double frequency = static_cast<double>(i) / (static_cast<double>(block.padded) * record.step);
        Complex value = spectra.cross[i] / (spectra.force[i] + tiny);
        for (int order = 0; order < static_cast<int>(sensed); ++order) {
            value /= Complex(block.decay, twoPi * frequency);
        }
        result.table.push_back({frequency, value});
        if (hits.size() > 1) {
            result.coherence.push_back(
                std::min(std::norm(spectra.cross[i]) / (spectra.force[i] * spectra.response[i] + tiny), 1.0));
        }
    }
    const std::size_t coherent = hits.size() > 1 ? lastCoherent(result.coherence) : last - 1;
    result.highestFrequency = result.table[std::min(coherent, lastExcited(spectra.force, 30) - 1)].frequency;
    removeWindowDamping(result.table, block.decay, result.highestFrequency, monitor);
    return result;
}

} // namespace stillcut
