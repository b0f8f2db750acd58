#include "core/diagnosis/knock/blows.h"

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"
#include "core/numerics/median.h"

namespace stillcut {
namespace {

constexpr double blockSeconds = 0.002;
/// A knock is this many times as loud as all of the 30 ms before it.
constexpr double suddenRise = 3;
constexpr std::ptrdiff_t blocksBefore = 15;
/// A second blow within this many seconds is a bounce, which only ends the first.
constexpr double bounceSeconds = 0.1;

/// In a workshop the background is seldom under this share of a knock, from its lowest sample to its highest.
constexpr double deadSilence = 0.005;

/// The peaks of short blocks of a signal.
struct Envelope {
    std::vector<double> peaks;
    double usual = 0; ///< The level that stands for what came before the recording.

    [[nodiscard]] double highest(std::ptrdiff_t first, std::ptrdiff_t end) const
    {
        double level = first < 0 ? usual : 0;
        for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(first, 0); i < std::min(end, std::ssize(peaks)); ++i) {
            level = std::max(level, peaks[i]);
        }
        return level;
    }

    /// The two blocks before it may hold the start of the blow.
    [[nodiscard]] bool jumpsAt(std::ptrdiff_t block) const
    {
        return peaks[block] > suddenRise * highest(block - 2 - blocksBefore, block - 2) &&
               peaks[block] > suddenRise * usual && peaks[block] > 0.3 * highest(block, block + 8);
    }

    /// A word or a blast of air goes on as loudly as it began, or swells.
    [[nodiscard]] bool fadesFrom(std::ptrdiff_t block) const
    {
        const double first = highest(block, block + 8);
        return highest(block + 8, block + 25) < 1.3 * first && highest(block + 40, block + 50) < 0.95 * first;
    }
};

template <class Value>
Envelope envelopeOf(std::size_t samples, std::size_t block, const Value& valueAt)
{
    Envelope envelope{std::vector<double>((samples + block - 1) / block)};
    for (std::size_t first = 0; first < samples; first += block) {
        double& peak = envelope.peaks[first / block];
        for (std::size_t i = first; i < std::min(first + block, samples); ++i) {
            peak = std::max(peak, std::abs(valueAt(i)));
        }
    }
    // Dither alone must not count as a sound.
    envelope.usual = std::max(median(envelope.peaks), 1e-3 * std::ranges::max(envelope.peaks));
    return envelope;
}

/// The level of the quietest 20 ms of a stretch, by the steps between samples, which hear hiss more than a ring.
std::optional<double> hissOf(const SoundClip& clip, std::size_t first, std::size_t end)
{
    const std::size_t length = clip.samplesIn(0.02);
    std::optional<double> least;
    for (; first + length < end; first += length) {
        double sum = 0;
        for (std::size_t i = first; i < first + length; ++i) {
            sum += std::pow(clip.samples[i + 1] - clip.samples[i], 2);
        }
        least = std::min(least.value_or(infinity), std::sqrt(sum / static_cast<double>(length)));
    }
    return least;
}

/// Adds what lies round a blow. `earliest` is the first sample that the blow before it may have left quiet.
void addSurroundings(Blow& blow, const SoundClip& clip, std::size_t earliest)
{
    // A codec smears a blow over the milliseconds before it.
    const std::size_t quiet = clip.samplesIn(0.25);
    blow.quietTo = std::max(earliest, blow.onset - std::min(blow.onset, clip.samplesIn(0.015)));
    blow.quietFrom = std::max(earliest, blow.quietTo - std::min(blow.quietTo, quiet));
    const std::optional<double> before = hissOf(clip, blow.quietFrom, blow.quietTo);
    const std::optional<double> after = hissOf(clip, blow.onset, std::min(blow.end, blow.onset + quiet));
    if (before) {
        const auto [low, high] = std::ranges::minmax(clip.between(blow.quietTo - clip.samplesIn(0.02), blow.quietTo));
        blow.followsSilence = high - low < deadSilence * blow.peak;
    }
    if (before > 0 && after) {
        blow.hissAfter = *after / *before;
    }
    if (blow.quietTo - blow.quietFrom < quiet / 4 && blow.end - blow.onset > 3 * quiet / 2) {
        blow.quietTo = blow.end;
        blow.quietFrom = blow.end - quiet;
    }
}

} // namespace

std::vector<Blow> findBlows(const SoundClip& clip)
{
    const std::vector<double>& samples = clip.samples;
    const std::size_t block = clip.samplesIn(blockSeconds);
    if (samples.size() < 10 * block) {
        return {};
    }
    double offset = 0;
    for (const double sample : samples) {
        offset += sample / static_cast<double>(samples.size());
    }
    // The steps between samples show a click in a rumble, and the samples themselves a dull blow in a hiss.
    const auto valueAt = [&](std::size_t i) { return samples[i] - offset; };
    const auto stepAt = [&](std::size_t i) { return samples[i] - samples[i > 0 ? i - 1 : 0]; };
    const Envelope values = envelopeOf(samples.size(), block, valueAt);
    const Envelope steps = envelopeOf(samples.size(), block, stepAt);

    std::vector<Blow> blows;
    for (std::ptrdiff_t at = 0; at < std::ssize(values.peaks); ++at) {
        const bool isClick = steps.jumpsAt(at);
        if (!isClick && !values.jumpsAt(at)) {
            continue;
        }
        const Envelope& envelope = isClick ? steps : values;
        std::size_t onset = static_cast<std::size_t>(at) * block;
        while (std::abs(isClick ? stepAt(onset) : valueAt(onset)) < 0.5 * envelope.peaks[at]) {
            ++onset;
        }
        const bool isBounce = !blows.empty() && onset < blows.back().onset + clip.samplesIn(bounceSeconds);
        if (!blows.empty()) {
            blows.back().end = std::min(blows.back().end, onset - std::min(onset - blows.back().onset, block));
        }
        if (!isBounce && envelope.fadesFrom(at)) {
            blows.push_back({.onset = onset, .end = samples.size(), .peak = values.highest(at, at + 8)});
        }
        at += 5;
    }

    // A codec rounds the flat tops of a clipped sound, so any sample near the extremes may be one.
    const auto [lowest, highest] = std::ranges::minmax(samples);
    const Interval safe = Interval{lowest - offset, highest - offset}.scaled(0.8);
    std::size_t earliest = 0;
    for (Blow& blow : blows) {
        blow.unclipped = blow.onset;
        for (std::size_t i = blow.onset; i < std::min(blow.end, blow.unclipped + clip.samplesIn(0.02)); ++i) {
            blow.unclipped = safe.contains(valueAt(i)) ? blow.unclipped : i + 1;
        }
        addSurroundings(blow, clip, earliest);
        earliest = (blow.onset + blow.end) / 2;
    }
    std::vector<double> peaks(blows.size());
    std::ranges::transform(blows, peaks.begin(), &Blow::peak);
    std::ranges::sort(peaks, std::greater());
    std::erase_if(blows, [&](const Blow& blow) { return blow.peak < 0.1 * peaks[peaks.size() > 2 ? 1 : 0]; });
    return blows;
}

} // namespace stillcut
