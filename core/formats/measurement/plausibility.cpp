#include "core/formats/measurement/plausibility.h"

#include "core/modal/channel_delay.h"
#include "core/modal/curve_quality.h"
#include "core/modal/mains_hum.h"
#include "core/modal/trusted_band.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

/// The corrections that the phase may need, in the order of the keys of the "phase" question.
enum class PhaseFix { Keep, Reverse, Conjugate, Both };

Interval bandBelow(const ReceptanceTable& table, double highestFrequency)
{
    const auto end = std::find_if(table.begin() + 2, table.end(),
                                  [&](const ReceptancePoint& point) { return point.frequency > highestFrequency; });
    return end == table.end() ? trustedBand(table) : trustedBand({table.begin(), end});
}

/// Tells whether the curve circles clockwise, as every causal one does whatever the sensor's sign. Returns nothing if
/// the data leave it in doubt.
std::optional<bool> turnsClockwise(const ReceptanceTable& table, Interval band)
{
    // The sense of rotation is the sign of the area that the accelerance sweeps, which low-frequency noise hardly
    // affects. It counts only if the area stands out from its own scatter.
    double area = 0;
    double scatter = 0;
    for (std::size_t i = 1; i < table.size() && table[i].frequency <= band.high; ++i) {
        const double weight = std::pow(table[i - 1].frequency * table[i].frequency, 2);
        const double swept = weight * (std::conj(table[i - 1].value) * table[i].value).imag();
        area += swept;
        scatter += swept * swept;
    }
    return std::abs(area) > 1.5 * std::sqrt(scatter) ? std::optional(area < 0) : std::nullopt;
}

std::optional<PhaseFix> likelyFix(const ReceptanceTable& table, Interval band)
{
    const bool lags = lagsTheForce(table, band);
    const std::optional<bool> clockwise = turnsClockwise(table, band);
    if (lags) {
        // Noise can mimic the sense of rotation, so a curve that lags is only changed if its spring is negative too.
        const auto peak = std::ranges::max_element(
            table, {}, [](const auto& at) { return std::abs(at.value) * at.frequency * at.frequency; });
        double spring = 0;
        std::for_each(table.begin(), peak, [&](const ReceptancePoint& point) {
            spring += point.value.real() * point.frequency * point.frequency;
        });
        return !clockwise.value_or(true) && spring < 0 ? PhaseFix::Both : PhaseFix::Keep;
    }
    if (!clockwise) {
        return std::nullopt;
    }
    return *clockwise ? PhaseFix::Reverse : PhaseFix::Conjugate;
}

/// Reverses or conjugates the curve, as the user says or else as its shape suggests. Returns a warning for each
/// correction that the user did not ask for.
QStringList fixPhase(ReceptanceTable& table, Interval band, Interview& interview)
{
    const QStringList keys{"keep", "reverse", "conjugate", "both"};
    const QStringList titles{Text::tr("As stored"), Text::tr("Reverse the sign"), Text::tr("Conjugate"),
                             Text::tr("Reverse and conjugate")};
    const std::optional<PhaseFix> likely = likelyFix(table, band);
    const auto fix = static_cast<PhaseFix>(interview.choose(
        {"phase", Text::tr("Phase"), keys, titles, likely ? keys[static_cast<qsizetype>(*likely)] : QString()},
        Text::tr("The imaginary part is mostly positive, which cannot be at the point of the blow. "
                 "The sensor may be reversed, the phase conjugated, or the columns swapped.")));
    const bool reverse = fix == PhaseFix::Reverse || fix == PhaseFix::Both;
    const bool conjugate = fix == PhaseFix::Conjugate || fix == PhaseFix::Both;
    for (ReceptancePoint& point : table) {
        point.value = (conjugate ? std::conj(point.value) : point.value) * (reverse ? -1.0 : 1.0);
    }
    QStringList corrections;
    if (reverse && !interview.answered("phase")) {
        corrections += Text::tr("The sensor was reversed against the force. The sign has been corrected.");
    }
    if (conjugate && !interview.answered("phase")) {
        corrections += Text::tr("The phase was conjugated: it rose through each resonance. It has been corrected.");
    }
    return corrections;
}

/// Whether the curve is far smaller at its start than at its end, as that of a velocity or an acceleration is.
bool growsFromNothing(const ReceptanceTable& table)
{
    const auto sizeAt = [&](std::size_t twentieths) {
        return std::abs(table[(table.size() - 1) * twentieths / 20].value);
    };
    return std::min(sizeAt(1), sizeAt(2)) < 0.25 * std::min(sizeAt(16), sizeAt(18));
}

/// The question whose answer would most likely mend a curve of the wrong size.
QString flagForSize(const RawReceptance& raw)
{
    return raw.isQuantityAssumed && growsFromNothing(raw.table) ? "quantity" : "unit";
}

void checkSize(const RawReceptance& raw, Interval band, Interview& interview)
{
    double peak = 0;
    for (const ReceptancePoint& point : raw.table) {
        peak = band.contains(point.frequency) ? std::max(peak, std::abs(point.value)) : peak;
    }

    if (!Interval{1e-10, 1e-2}.contains(peak)) {
        interview.stop(
            flagForSize(raw),
            Text::tr("The response peaks at %1 m/N, which no tool or workpiece does. Check its unit and quantity.")
                .arg(formatNumber(peak)));
    }
}

/// An unusual stiffness is a finding of the assessment. If it rests on an assumed unit, the assumption is the likelier
/// cause, so the user is asked.
void checkAssumedUnit(const RawReceptance& raw, Interval band, Interview& interview)
{
    if (!raw.isUnitAssumed || interview.answered("unit")) {
        return;
    }
    if (const double stiffness = staticStiffness(raw.table, band); !usualStiffness.contains(stiffness)) {
        interview.stop(flagForSize(raw),
                       Text::tr("With the unit that was assumed the stiffness is %1 N/µm, which no lathe tool has.")
                           .arg(formatNumber(stiffness / 1e6, 2)));
    }
}

/// Removes the delay that the user gives, or else the one that the curve shows, and returns it in seconds.
double askDelay(ReceptanceTable& table, Interval band, Interview& interview)
{
    const double found = interview.answered("delay") ? 0 : delayOfResponse(table, band).value_or(0);
    const double delay =
        1e-6 * interview.number(
                   {"delay", Text::tr("Delay of the response (µs)"), {}, {}, plainNumber(rounded(1e6 * found, 3))}, {},
                   {-1e5, 1e5});
    removeDelay(table, delay);
    return delay;
}

/// Warns, or stops the import, if the curve does not look measured at the point of the force. At that driving point
/// every mode takes energy in, so the imaginary part is nowhere positive.
void checkDrivingPoint(const ReceptanceTable& table, Interval band, Interview& interview)
{
    // The trusted band starts above a mode of the wrong sign, so the check reaches further down.
    band.low /= 5;
    double leading = 0;
    double all = 0;
    for (const ReceptancePoint& point : table) {
        const double share = band.contains(point.frequency) ? std::pow(point.value.imag() * point.frequency, 2) : 0;
        leading += point.value.imag() > 0 ? share : 0;
        all += share;
    }
    const QString problem = Text::tr(
        "The response leads the force in places, so it is not that of the driving point, or its quantity is wrong.");
    if (leading > 0.3 * all && !interview.answered("phase")) {
        interview.stop("phase", problem);
    }
    if (leading > 0.03 * all) {
        interview.warn({problem});
    }
}

} // namespace

MeasuredResponse plausibleResponse(RawReceptance raw, Interview& interview)
{
    ReceptanceTable& table = raw.table;
    if (table.size() < 2) {
        throw InputError(Text::tr("A frequency response needs at least two points."));
    }
    const auto band = [&] { return bandBelow(table, raw.highestFrequency); };
    QStringList corrections;
    if (const std::optional<double> mains = removeHumLines(table)) {
        corrections += Text::tr("Lines of mains hum at %1 Hz or its multiples have been taken out of the curve.")
                           .arg(formatNumber(*mains));
    }
    if (const double delay = askDelay(table, band(), interview); delay != 0 && !interview.answered("delay")) {
        corrections +=
            (delay > 0
                 ? Text::tr("The response was recorded %1 µs later than the force. The delay has been corrected.")
                 : Text::tr("The response was recorded %1 µs earlier than the force. The delay has been corrected."))
                .arg(formatNumber(1e6 * std::abs(delay)));
    }
    corrections += fixPhase(table, band(), interview);
    const Interval trusted = band();
    checkSize(raw, trusted, interview);
    checkDrivingPoint(table, trusted, interview);
    checkAssumedUnit(raw, trusted, interview);
    interview.warn(corrections);
    return {std::make_shared<const ReceptanceTable>(std::move(table)), {}, trusted};
}

} // namespace stillcut
