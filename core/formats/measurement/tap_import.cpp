#include "core/formats/measurement/tap_import.h"

#include "core/formats/measurement/receptance_file.h"
#include "core/formats/measurement/scaling.h"
#include "core/formats/measurement/time_axis.h"
#include "core/modal/signal_levels.h"
#include "core/modal/tap_hits.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

using Indices = std::vector<std::size_t>;
constexpr std::size_t fewestSamples = 64;

template <class Predicate>
Indices those(Indices indices, const Predicate& holds)
{
    std::erase_if(indices, [&](std::size_t index) { return !holds(index); });
    return indices;
}

std::optional<std::size_t> onlyOf(const Indices& indices)
{
    return indices.size() == 1 ? std::optional(indices.front()) : std::nullopt;
}

/// How much a channel is like a blow, which is short and pushes one way only.
double likenessToBlow(const Record& record)
{
    std::vector<double> values(record.y.size());
    std::ranges::transform(record.y, values.begin(), [](Complex value) { return value.real(); });
    removeOffset(values);
    const double length = pulseLength(values);
    return length > 0 ? 1 / (length * static_cast<double>(1 + swingsOf(values))) : 0;
}

/// The channel that is far more like a blow than any other.
std::optional<std::size_t> clearestBlow(const std::vector<const Record*>& records, const Indices& channels)
{
    std::vector<std::pair<double, std::size_t>> ranks;
    for (const std::size_t i : channels) {
        ranks.emplace_back(likenessToBlow(*records[i]), i);
    }
    std::sort(ranks.rbegin(), ranks.rend());
    return ranks[0].first > 3 * ranks[1].first ? std::optional(ranks[0].second) : std::nullopt;
}

std::size_t askForceChannel(const std::vector<const Record*>& records, const Indices& channels, Interview& interview)
{
    const Indices forces = those(channels, [&](std::size_t i) { return records[i]->meaning.isForce; });
    const Indices unknown = those(channels, [&](std::size_t i) { return !records[i]->meaning.isMotion; });
    std::optional<std::size_t> likely = onlyOf(forces.empty() ? unknown : forces);
    if (forces.empty() && unknown.size() > 1) {
        likely = clearestBlow(records, unknown);
        likely = likely || channels.size() > 2 ? likely : channels.front();
    }
    if (unknown.empty() && !interview.answered("force-record")) {
        try {
            interview.record("force-record", Text::tr("Force"), records, channels, {});
        } catch (const InputError&) {
            throw InputError(Text::tr("No channel is a force. A tap test needs the hammer's force as well."));
        }
    }
    return interview.record("force-record", Text::tr("Force"), records, channels, likely);
}

void checkChannel(const Record& channel, Interview& interview)
{
    interview.use(channel);
    if (channel.y.size() < fewestSamples) {
        throw InputError(
            Text::tr("%1 samples are too few for a tap test. It needs %2.").arg(channel.y.size()).arg(fewestSamples));
    }
}

/// A blow lasts a few samples, so one that is missing cannot be told from its neighbours.
void checkBlowsAreWhole(const Record& channel, const std::vector<double>& force)
{
    const double offset = channel.filled.empty() ? 0 : median(force);
    const double largest = largestMagnitude(force);
    for (const std::size_t at : channel.filled) {
        if (at < force.size() && std::abs(force[at] - offset) > 0.1 * (largest - std::abs(offset))) {
            throw InputError(Text::tr("A sample of the hammer's blow is missing.")).within(channel.placeOf(at));
        }
    }
}

std::vector<double> scaled(const Record& record, double size, std::size_t count)
{
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) {
        values[i] = size * record.y[i].real();
        if (std::abs(values[i]) > 1e15) {
            throw InputError(Text::tr("Sample %1 is impossibly large.").arg(i + 1));
        }
    }
    return values;
}

void reportQuality(const TapResult& result, Interview& interview)
{
    if (result.table.size() < 2) {
        throw InputError(Text::tr("No usable hammer hit was found in the force."));
    }
    if (result.hits > 1) {
        interview.assume(Text::tr("%1 hits are averaged.").arg(result.hits));
    } else {
        interview.warn({Text::tr("There is only one hit, so coherence cannot show its quality.")});
    }
    if (result.doubleHits > 0) {
        interview.warn({Text::tr("Double hits: %1. Tap again with one clean blow.").arg(result.doubleHits)});
    }
    if (result.hum) {
        interview.warn(
            {Text::tr("Mains hum at %1 Hz has been taken out of the signals. Check the cables and their earth.")
                 .arg(formatNumber(*result.hum, 2))});
    }
    if (result.forceClipped) {
        interview.warn({Text::tr("The force is clipped. Tap more lightly or widen the input range.")});
    }
    if (result.responseClipped) {
        interview.warn({Text::tr("The response is clipped. Tap more lightly or widen the input range.")});
    }
}

} // namespace

RawReceptance importTaps(const std::vector<const Record*>& records, const Indices& channels, Interview& interview)
{
    if (channels.size() < 2) {
        throw InputError(
            Text::tr("There is one channel only. A tap test needs force and response, in one file or two."));
    }
    const std::size_t forceIndex = askForceChannel(records, channels, interview);
    const Indices others = those(channels, [&](std::size_t i) { return i != forceIndex; });
    const Indices motions = those(others, [&](std::size_t i) { return records[i]->meaning.isMotion; });
    const Record& storedResponse =
        *records[interview.record("record", Text::tr("Response"), records, others, onlyOf(motions))];
    const std::optional<Record> wholeForce = withLostSamples(*records[forceIndex]);
    const std::optional<Record> wholeResponse = withLostSamples(storedResponse);
    const Record& force = wholeForce ? *wholeForce : *records[forceIndex];
    const Record& response = wholeResponse ? *wholeResponse : storedResponse;
    checkChannel(force, interview);
    checkChannel(response, interview);

    const Sampling sampling = askSampling(response, interview);
    const Sampling ofForce = askSampling(force, interview);
    const bool areComparable = force.clockStart.has_value() == response.clockStart.has_value();
    double offset = sampling.start && ofForce.start && areComparable ? *ofForce.start - *sampling.start : 0;
    if (force.clockStart && response.clockStart) {
        offset += std::chrono::duration<double>(clockStep(*response.clockStart, *force.clockStart)).count();
    }
    if (std::abs(ofForce.rate / sampling.rate - 1) > 0.006 || std::abs(offset) * sampling.rate > 0.6) {
        throw InputError(Text::tr("Force and response were not sampled at the same times."));
    }
    const Sensed sensed = askQuantity(response, std::nullopt, interview);
    const Scale motion = askMotionUnit(response, sensed, interview);
    const Scale load = askForceUnit(force, interview);
    if (motion.isAssumed || load.isAssumed) {
        interview.assume(Text::tr("The file does not name every unit."));
    }
    interview.assume(
        Text::tr("The force is read in %1, and the %2 in %3.").arg(load.symbol, quantityName(sensed), motion.symbol));

    const std::size_t count = std::min(force.y.size(), response.y.size());
    if (force.y.size() != response.y.size()) {
        interview.warn({Text::tr("The channels differ in length. The first %1 samples are used.").arg(count)});
    }
    const TapRecord record{1 / sampling.rate, scaled(force, load.size, count), scaled(response, motion.size, count),
                           sampling.blockStarts};
    checkBlowsAreWhole(force, record.force);
    TapResult result = analyseTaps(record, sensed);
    reportQuality(result, interview);
    RawReceptance raw{.coherence = std::move(result.coherence),
                      .highestFrequency = result.highestFrequency,
                      .isUnitAssumed = motion.isAssumed || load.isAssumed};
    for (const ReceptancePoint& point : result.table) {
        appendPoint(raw.table, point);
    }
    return raw;
}

} // namespace stillcut
