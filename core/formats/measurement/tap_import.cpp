#include "core/formats/measurement/tap_import.h"

#include "core/formats/measurement/scaling.h"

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

/// The peak over the root mean square, which is far higher for a blow than for the ringing after it.
double crestFactor(const Record& record)
{
    double peak = 0;
    double sum = 0;
    for (const Complex value : record.y) {
        peak = std::max(peak, std::norm(value));
        sum += std::norm(value);
    }
    return sum > 0 ? std::sqrt(peak / sum * static_cast<double>(record.y.size())) : 0;
}

std::size_t askForceChannel(const std::vector<const Record*>& records, const Indices& channels, Interview& interview)
{
    const Indices forces = those(channels, [&](std::size_t i) { return records[i]->meaning.isForce; });
    const Indices unknown = those(channels, [&](std::size_t i) { return !records[i]->meaning.sensed; });
    std::optional<std::size_t> likely = onlyOf(forces.empty() ? unknown : forces);
    if (forces.empty() && unknown.size() == 2 && channels.size() == 2) {
        const bool secondIsBlow = crestFactor(*records[channels[1]]) > 2 * crestFactor(*records[channels[0]]);
        likely = channels[secondIsBlow ? 1 : 0];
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

/// Returns the record's time step in seconds. Times may be rounded to three digits, but it throws InputError if they
/// stray further from even steps.
double stepOf(const Record& record, Interview& interview)
{
    const std::vector<double>& times = record.x;
    if (times.size() < fewestSamples) {
        throw InputError(
            Text::tr("%1 samples are too few for a tap test. It needs %2.").arg(times.size()).arg(fewestSamples));
    }
    const double step = (times.back() - times.front()) / static_cast<double>(times.size() - 1);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const double stray = std::abs(times[i] - times.front() - static_cast<double>(i) * step);
        if (!std::isfinite(step) || step <= 0 || stray > std::max(0.6 * step, 0.006 * std::abs(times[i]))) {
            throw InputError(Text::tr("The times must rise in even steps, but do not at sample %1.").arg(i + 1));
        }
    }
    return step * abscissaSize(record, interview);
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
    if (result.forceClipped) {
        interview.warn({Text::tr("The force is clipped. Tap more lightly or widen the input range.")});
    }
    if (result.responseClipped) {
        interview.warn({Text::tr("The response is clipped. Tap more lightly or widen the input range.")});
    }
}

} // namespace

TapResult importTaps(const std::vector<const Record*>& records, const Indices& channels, Interview& interview)
{
    if (channels.size() < 2) {
        throw InputError(
            Text::tr("There is one channel only. A tap test needs force and response, in one file or two."));
    }
    const std::size_t forceIndex = askForceChannel(records, channels, interview);
    const Indices others = those(channels, [&](std::size_t i) { return i != forceIndex; });
    const Indices motions = those(others, [&](std::size_t i) { return records[i]->meaning.sensed.has_value(); });
    const Record& force = *records[forceIndex];
    const Record& response =
        *records[interview.record("record", Text::tr("Response"), records, others, onlyOf(motions))];
    interview.warn(force.warnings + response.warnings);

    const double step = stepOf(response, interview);
    const double offset =
        force.x.front() * abscissaSize(force, interview) - response.x.front() * abscissaSize(response, interview);
    if (std::abs(stepOf(force, interview) / step - 1) > 0.006 || std::abs(offset) > 0.6 * step) {
        throw InputError(Text::tr("Force and response were not sampled at the same times."));
    }
    const Sensed sensed = askQuantity(response, std::nullopt, interview);
    const Scale motion = askMotionUnit(response, sensed, interview);
    const Scale load = askForceUnit(force, interview);
    const double rate =
        interview.number({"rate", Text::tr("Sampling rate (Hz)"), {}, {}, plainNumber(rounded(1 / step, 7))});
    if (motion.isAssumed || load.isAssumed) {
        interview.assume(Text::tr("The file does not name every unit."));
    }
    interview.assume(
        Text::tr("The force is read in %1, and the %2 in %3.").arg(load.symbol, quantityName(sensed), motion.symbol));

    const std::size_t count = std::min(force.y.size(), response.y.size());
    if (force.y.size() != response.y.size()) {
        interview.warn({Text::tr("The channels differ in length. The first %1 samples are used.").arg(count)});
    }
    TapResult result =
        analyseTaps({1 / rate, scaled(force, load.size, count), scaled(response, motion.size, count)}, sensed);
    reportQuality(result, interview);
    return result;
}

} // namespace stillcut
