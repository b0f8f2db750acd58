#include "core/formats/measurement/time_axis.h"

#include "core/formats/measurement/missing_points.h"
#include "core/formats/measurement/scaling.h"
#include "core/formats/measurement/time_jitter.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace stillcut {
namespace {

/// An error of this share in the rate moves the twentieth lobe by a fiftieth of its width.
constexpr double rateTolerance = 1e-3;
/// A jump of more steps than this starts a new block.
constexpr double longestSkip = 4.5;

/// The samples at which the time falls back, or rises by far more than at its neighbours.
std::vector<std::size_t> breaksIn(const std::vector<double>& times)
{
    std::vector<std::size_t> changes;
    for (std::size_t i = 1; i < times.size(); ++i) {
        if (times[i] != times[i - 1]) {
            changes.push_back(i);
        }
    }
    const auto rise = [&](std::size_t k) { return k < changes.size() ? times[changes[k]] - times[changes[k] - 1] : 0; };
    std::vector<std::size_t> breaks;
    for (std::size_t k = 0; k < changes.size(); ++k) {
        const double usual = std::max(k > 0 ? rise(k - 1) : 0, rise(k + 1));
        if (rise(k) < 0 || (usual > 0 && rise(k) > longestSkip * usual)) {
            breaks.push_back(changes[k]);
        }
    }
    return breaks;
}

/// What the time stamps of one block say about the step between samples.
struct StampFit {
    double step = 0;
    double uncertainty = infinity; ///< As a share of the step.
    bool isCoarse = false;         ///< The stamps are rounded to more than a step, from the start.
    std::optional<std::size_t> uneven;
};

/// Fits a straight line to the places at which the stamps rise. However they are rounded, the true time passes the
/// middle of two stamps between the two samples that carry them.
StampFit fitStamps(std::span<const double> times)
{
    const auto eachRise = [&](const auto& visit) {
        for (std::size_t i = 1; i < times.size(); ++i) {
            if (times[i] > times[i - 1]) {
                visit(static_cast<double>(i) - 0.5, (times[i] - times[0] + (times[i - 1] - times[0])) / 2);
            }
        }
    };
    double count = 0;
    double meanIndex = 0;
    double meanTime = 0;
    double covariance = 0;
    double variance = 0;
    eachRise([&](double index, double time) {
        const double offset = index - meanIndex;
        meanIndex += offset / ++count;
        meanTime += (time - meanTime) / count;
        covariance += offset * (time - meanTime);
        variance += offset * (index - meanIndex);
    });
    StampFit fit{.step = covariance / variance};
    if (!(fit.step > 0 && std::isfinite(fit.step))) {
        return {.isCoarse = true};
    }
    const auto strayAt = [&](double index, double time) {
        return std::abs((time - meanTime) / fit.step - index + meanIndex);
    };
    double worst = 0;
    eachRise([&](double index, double time) {
        if (const double stray = strayAt(index, time); stray > worst) {
            worst = stray;
            fit.uneven = stray > 0.75 ? std::optional(static_cast<std::size_t>(index)) : std::nullopt;
        }
    });
    fit.uncertainty = 2 * worst / static_cast<double>(times.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        // Three significant digits are too few for late samples, but the early ones still show the step.
        const double time = times[i] - times[0];
        fit.isCoarse = fit.isCoarse ||
                       strayAt(static_cast<double>(i), time) > std::max(0.6, 0.006 * std::abs(times[i]) / fit.step);
    }
    return fit;
}

/// The fit to the longest block, with the first place in any block at which the stamps are uneven.
StampFit fitBlocks(const std::vector<double>& times, std::vector<std::size_t> breaks)
{
    breaks.insert(breaks.begin(), 0);
    breaks.push_back(times.size());
    std::vector<StampFit> fits;
    std::size_t longest = 0;
    const auto length = [&](std::size_t i) { return breaks[i + 1] - breaks[i]; };
    for (std::size_t i = 0; i + 1 < breaks.size(); ++i) {
        fits.push_back(fitStamps(std::span(times).subspan(breaks[i], length(i))));
        longest = length(i) > length(longest) ? i : longest;
    }
    StampFit fit = fits[longest];
    fit.uneven.reset();
    for (std::size_t i = fits.size(); i-- > 0;) {
        const bool isApart = std::abs(fits[i].step / fit.step - 1) > 0.006 + fits[i].uncertainty + fit.uncertainty;
        if (fits[i].uneven || isApart || (length(i) < 8 && i + 1 < fits.size())) {
            fit.uneven = breaks[i] + fits[i].uneven.value_or(0);
        }
    }
    return fit;
}

/// The rate that the file gives, or why it gives none.
struct KnownRate {
    std::optional<double> rate;
    QString doubt;
};

KnownRate rateInWords(const Record& channel)
{
    if (channel.rates.empty()) {
        return {{}, Text::tr("The file numbers its samples, but gives neither their times nor their rate.")};
    }
    const StatedRate& first = channel.rates.front();
    for (const StatedRate& other : channel.rates) {
        if (std::abs(other.hertz / first.hertz - 1) > rateTolerance) {
            return {{},
                    Text::tr("The sampling rate is %1 Hz by %2, but %3 Hz by %4.")
                        .arg(formatNumber(first.hertz, 6), first.place, formatNumber(other.hertz, 6), other.place)};
        }
    }
    return {first.hertz};
}

/// Where the times fail to rise in even steps, if they do.
QString unevenPlaceOf(const Record& channel, const StampFit& fit)
{
    if (channel.jitter && !channel.jitter->unevenPlace.isEmpty()) {
        return channel.jitter->unevenPlace;
    }
    return fit.uneven ? channel.placeOf(*fit.uneven) : QString();
}

/// The number with the fewest digits that is within a share of `rate`. Further digits would only be those of the
/// jitter.
double roundestWithin(double rate, double share)
{
    int digits = 1;
    while (digits < 7 && std::abs(rounded(rate, digits) / rate - 1) > share) {
        ++digits;
    }
    return rounded(rate, digits);
}

KnownRate rateOfStamps(const Record& channel, StampFit fit, double unit)
{
    if (const QString place = unevenPlaceOf(channel, fit); !place.isEmpty()) {
        return {{}, Text::tr("The times must rise in even steps, but do not at %1.").arg(place)};
    }
    double rate = 1 / (fit.step * unit);
    if (channel.jitter && fit.step > 0) {
        fit.uncertainty = channel.jitter->uncertainty;
        rate = roundestWithin(rate, std::min(fit.uncertainty, rateTolerance));
    }
    const bool isExact = !fit.isCoarse && fit.uncertainty < rateTolerance && channel.rateDoubt.isEmpty();
    if (channel.rates.empty()) {
        if (isExact || !channel.rateDoubt.isEmpty()) {
            return {isExact ? std::optional(rate) : std::nullopt, channel.rateDoubt};
        }
        if (channel.jitter && fit.step > 0) {
            return {{},
                    Text::tr("The times wobble too much to give the sampling rate. It is near %1 Hz.")
                        .arg(formatNumber(rounded(rate, 3)))};
        }
        return {{},
                fit.step > 0 ? Text::tr("The times are rounded too far to give the sampling rate. It is near %1 Hz.")
                                   .arg(formatNumber(rounded(rate, 3)))
                             : Text::tr("The times are rounded too far to give the sampling rate.")};
    }
    const KnownRate words = rateInWords(channel);
    if (words.rate && fit.step > 0 && std::abs(*words.rate / rate - 1) > rateTolerance + (isExact ? 0 : 0.05)) {
        return {{},
                Text::tr("The sampling rate is %1 Hz by %2, but %3 Hz by the times.")
                    .arg(formatNumber(*words.rate, 6), channel.rates.front().place, formatNumber(rate, 6))};
    }
    return isExact && fit.uncertainty < 1e-5 ? KnownRate{rate} : words;
}

/// Whether the stamps around a sample have digits well below the step, so that a longer step is no rounding.
bool hasFineStamps(const std::vector<double>& times, std::size_t at, double step)
{
    const double grain = std::pow(10, std::ceil(std::log10(step / 2)));
    return std::any_of(times.begin() + static_cast<std::ptrdiff_t>(at) - 2,
                       times.begin() + static_cast<std::ptrdiff_t>(at) + 2,
                       [=](double time) { return std::abs(std::remainder(time, grain)) > 1e-3 * grain; });
}

/// The losses among stamps that do not wobble.
std::vector<LostSamples> lossesOf(const Record& channel)
{
    const std::vector<double>& times = channel.x;
    std::vector<LostSamples> losses;
    std::size_t falls = 0;
    for (std::size_t i = 2; i + 1 < times.size(); ++i) {
        falls += times[i] < times[i - 1] ? 1 : 0;
        const double step = times[i - 1] - times[i - 2];
        const double steps = (times[i] - times[i - 1]) / step;
        if (step > 0 && steps > 1.8 && steps <= longestSkip && std::abs(steps - std::round(steps)) < 0.2 &&
            std::abs((times[i + 1] - times[i]) / step - 1) < 0.2 &&
            (channel.isCounted || hasFineStamps(times, i, step))) {
            losses.push_back({i, static_cast<std::size_t>(std::lround(steps)) - 1});
        }
    }
    // Stamps that often run backwards are so wild that a long step among them is chance.
    return 20 * falls > times.size() ? std::vector<LostSamples>() : losses;
}

Record withLossesFilled(const Record& channel, const std::vector<LostSamples>& losses)
{
    const std::vector<double>& times = channel.x;
    Record whole = channel;
    whole.x.clear();
    whole.y.clear();
    whole.lines.clear();
    whole.filled.clear();
    whole.blockStarts.clear();
    constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
    auto loss = losses.begin();
    for (std::size_t i = 0; i < times.size(); ++i) {
        const std::size_t lost = loss != losses.end() && loss->before == i ? (loss++)->count : 0;
        if (std::binary_search(channel.blockStarts.begin(), channel.blockStarts.end(), i)) {
            whole.blockStarts.push_back(whole.x.size() + lost);
        }
        whole.x.insert(whole.x.end(), lost, unknown);
        whole.y.insert(whole.y.end(), lost, unknown);
        whole.x.push_back(times[i]);
        whole.y.push_back(std::binary_search(channel.filled.begin(), channel.filled.end(), i) ? unknown : channel.y[i]);
        if (!channel.lines.empty()) {
            whole.lines.resize(whole.x.size(), channel.lines[i]);
        }
    }
    mendMissingPoints(whole);
    return whole;
}

/// Rounding to about a step makes stamps repeat or skip, which must not be taken for gaps.
bool mayBeRounding(const std::vector<double>& stamps, const SteadiedTimes& steadied)
{
    const double step = std::abs(steadied.times[1] - steadied.times[0]);
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < stamps.size(); ++i) {
        repeats += stamps[i] == stamps[i - 1] ? 1 : 0;
    }
    return 100 * repeats > stamps.size() ||
           !(hasFineStamps(stamps, stamps.size() - 2, step) || hasFineStamps(stamps, stamps.size() - 6, step));
}

} // namespace

std::optional<Record> withLostSamples(const Record& channel)
{
    std::optional<SteadiedTimes> steadied = channel.isCounted ? std::nullopt : steadiedTimes(channel.x);
    if (!steadied || ((steadied->uneven || !steadied->losses.empty()) && mayBeRounding(channel.x, *steadied))) {
        const std::vector<LostSamples> losses = lossesOf(channel);
        return losses.empty() ? std::nullopt : std::optional(withLossesFilled(channel, losses));
    }
    Record even = channel;
    even.x = std::move(steadied->times);
    even.jitter = {steadied->uncertainty, steadied->uneven ? channel.placeOf(*steadied->uneven) : QString()};
    if (steadied->losses.empty()) {
        return even;
    }
    return withLossesFilled(even, steadied->losses);
}

Sampling askSampling(const Record& channel, Interview& interview)
{
    Sampling sampling{.blockStarts = breaksIn(channel.x)};
    KnownRate known = rateInWords(channel);
    const bool isGiven = interview.answered("rate");
    if (!channel.isCounted || interview.answered("x-unit")) {
        const StampFit fit = fitBlocks(channel.x, sampling.blockStarts);
        StatedUnit axis = channel.axis;
        if (axis.isSilent() && fit.step >= 0.01) {
            axis.doubt = Text::tr("The times have no unit, and their step of %1 is too long to be in seconds.")
                             .arg(formatNumber(fit.step));
        }
        if (axis.doubt.isEmpty() || !isGiven || interview.answered("x-unit")) {
            const double unit = askAxisUnit(axis, true, interview);
            known = rateOfStamps(channel, fit, unit);
            sampling.start = unit * channel.x.front();
        }
        if (isGiven && !unevenPlaceOf(channel, fit).isEmpty()) {
            interview.warn({known.doubt});
        }
    }
    sampling.rate = interview.number(
        {"rate", Text::tr("Sampling rate (Hz)"), {}, {}, known.rate ? plainNumber(rounded(*known.rate, 7)) : QString()},
        known.doubt);
    sampling.blockStarts.insert(sampling.blockStarts.end(), channel.blockStarts.begin(), channel.blockStarts.end());
    std::ranges::sort(sampling.blockStarts);
    sampling.blockStarts.erase(std::unique(sampling.blockStarts.begin(), sampling.blockStarts.end()),
                               sampling.blockStarts.end());
    return sampling;
}

} // namespace stillcut
