#include "core/formats/measurement/response_import.h"

#include "core/formats/measurement/receptance_file.h"
#include "core/formats/measurement/scaling.h"

#include <algorithm>

namespace stillcut {
namespace {

/// No tool is measured only up to this many hertz, so such numbers without a unit are probably kilohertz.
constexpr double lowestTopFrequency = 30;

/// Chooses the frequency response to import. If exactly one was measured at the point of the force, it is the default.
const Record& askResponse(const std::vector<const Record*>& records, const std::vector<std::size_t>& candidates,
                          Interview& interview)
{
    std::vector<std::size_t> driven = candidates;
    std::erase_if(driven, [&](std::size_t i) {
        return records[i]->responsePoint.isEmpty() || records[i]->responsePoint != records[i]->referencePoint;
    });
    const Record& record =
        *records[interview.record("record", Text::tr("Response"), records, candidates,
                                  driven.size() == 1 ? std::optional(driven.front()) : std::nullopt)];
    if (!record.hasPhase) {
        throw InputError(Text::tr("The record holds real numbers only. A frequency response needs its phase."));
    }
    interview.use(record);
    if (!record.responsePoint.isEmpty() && !record.referencePoint.isEmpty() &&
        record.responsePoint != record.referencePoint) {
        interview.warn({Text::tr("The response is at %1 and the force at %2. Chatter needs both at the cutting edge.")
                            .arg(record.responsePoint, record.referencePoint)});
    }
    return record;
}

/// Whether the upper half of a record that starts at zero is the conjugate of the lower, as in a whole transform.
bool isMirrored(const Record& record)
{
    const std::size_t count = record.y.size();
    double difference = 0;
    double size = 0;
    for (std::size_t i = 1; i < count / 2; ++i) {
        difference += std::norm(record.y[count - i] - std::conj(record.y[i]));
        size += std::norm(record.y[i].imag());
    }
    return count > 16 && record.x.front() == 0 && difference < 1e-6 * size;
}

/// The points of the record that lie at positive frequencies, in the order in which these should rise.
std::vector<std::size_t> pointsInOrder(const Record& record, Interview& interview)
{
    const std::size_t count = isMirrored(record) ? (record.x.size() + 1) / 2 : record.x.size();
    std::vector<std::size_t> points;
    for (std::size_t i = 0; i < count; ++i) {
        if (record.x[i] >= 0) {
            points.push_back(i);
        }
    }
    if (points.size() < record.x.size()) {
        interview.assume(Text::tr("The spectrum has two sides. Only the positive frequencies are used."));
    }
    if (points.size() > 2 && std::is_sorted(record.x.rbegin(), record.x.rend())) {
        std::ranges::reverse(points);
    }
    return points;
}

bool askWhetherInverse(const Record& record, Interview& interview)
{
    const bool isInverse = record.meaning.isInverse;
    if (!isInverse && !interview.answered("ratio")) {
        return false;
    }
    const QStringList keys{"motion-per-force", "force-per-motion"};
    return interview.choose({"ratio",
                             Text::tr("The values are"),
                             keys,
                             {Text::tr("motion per force"), Text::tr("force per motion")},
                             keys[isInverse ? 1 : 0]}) == 1;
}

double askHertz(const Record& record, Interview& interview)
{
    StatedUnit axis = record.axis;
    const double top = *std::ranges::max_element(record.x);
    if (axis.isSilent() && top < lowestTopFrequency && record.x.size() > 20) {
        axis.doubt = Text::tr("The frequencies have no unit and end at %1, which is too low to be in hertz.")
                         .arg(formatNumber(top));
    }
    return askAxisUnit(axis, false, interview);
}

/// Returns the coherence at the given points of the response. The result is empty unless exactly one record matches.
std::vector<double> coherenceAt(const std::vector<std::size_t>& points, const Record& response,
                                std::vector<const Record*> records)
{
    std::erase_if(records, [&](const Record* record) {
        return record->kind != RecordKind::Coherence || record->responsePoint != response.responsePoint ||
               record->referencePoint != response.referencePoint || record->block != response.block ||
               record->x != response.x;
    });
    std::vector<double> values;
    for (std::size_t i = 0; records.size() == 1 && i < points.size(); ++i) {
        values.push_back(Interval{0, 1}.clamp(records.front()->y[points[i]].real()));
    }
    return values;
}

} // namespace

RawReceptance importResponse(const std::vector<const Record*>& records, const std::vector<std::size_t>& candidates,
                             Interview& interview)
{
    const Record& record = askResponse(records, candidates, interview);
    const bool isTable = !record.columns.empty();
    const Sensed sensed = askQuantity(record, isTable ? std::optional(Sensed::Displacement) : std::nullopt, interview);
    const Scale motion = askMotionUnit(record, sensed, interview);
    const Scale force = askForceUnit(record, interview);
    const bool isInverse = askWhetherInverse(record, interview);
    const double hertz = askHertz(record, interview);
    RawReceptance raw{.isUnitAssumed = motion.isAssumed || force.isAssumed,
                      .isQuantityAssumed = !record.meaning.sensed && !interview.answered("quantity")};
    const QString unit = quotientOf(motion.symbol, force.symbol, isInverse);
    if (isInverse) {
        interview.assume(
            Text::tr("The values are read as force per %1 in %2, and inverted.").arg(quantityName(sensed), unit));
    } else {
        interview.assume((raw.isUnitAssumed
                              ? Text::tr("The file names no full unit. It is taken as %1 per force in %2.")
                              : Text::tr("The response is read as %1 per force in %2."))
                             .arg(quantityName(sensed), unit));
    }

    std::vector<std::size_t> points = pointsInOrder(record, interview);
    // Velocity and acceleration say nothing of a static displacement.
    if (!points.empty() && record.x[points.front()] == 0 &&
        (sensed != Sensed::Displacement || (isInverse && record.y[points.front()] == 0.0))) {
        points.erase(points.begin());
    }
    for (const std::size_t i : points) {
        const double frequency = hertz * record.x[i];
        Complex value = (isInverse ? 1.0 / record.y[i] : record.y[i]) * (motion.size / force.size);
        for (int order = 0; order < static_cast<int>(sensed); ++order) {
            value /= Complex(0, twoPi * frequency);
        }
        try {
            appendPoint(raw.table, {frequency, value});
        } catch (const InputError& error) {
            throw error.within(record.placeOf(i));
        }
    }
    raw.coherence = coherenceAt(points, record, records);
    return raw;
}

} // namespace stillcut
