#include "core/formats/measurement/time_jitter.h"

#include "core/modal/signal_levels.h"
#include "core/numerics/constants.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stillcut {
namespace {

constexpr std::size_t fewestStamps = 64;
/// Rounding to half a step shifts the stamps by up to 0.5 steps, and a lost sample by one.
constexpr double leastShift = 0.6;
/// A shift by more steps than this is a pause or a fresh start, and no loss that could be filled in.
constexpr double longestLoss = 3.5;
/// Beyond this standard deviation, in steps, no stretch of a usual record is long enough to show one lost sample.
constexpr double wildestJitter = 1.5;

/// The rises over `lag` samples, at a few thousand places all over the record.
std::vector<double> risesOver(const std::vector<double>& stamps, std::size_t lag)
{
    // The fractional parts of the golden ratio's multiples fall in with no period that the stamps may have.
    constexpr double golden = 0.6180339887498949;
    const std::size_t places = stamps.size() - lag;
    std::vector<double> rises(std::min<std::size_t>(places, 4000));
    for (std::size_t i = 0; i < rises.size(); ++i) {
        const double share = std::fmod(golden * static_cast<double>(i), 1);
        const auto at = rises.size() == places ? i : static_cast<std::size_t>(share * static_cast<double>(places));
        rises[i] = stamps[at + lag] - stamps[at];
    }
    return rises;
}

/// The standard deviation about `centre`, from the median absolute deviation, which gaps do not disturb.
double scatterAbout(std::vector<double> values, double centre)
{
    std::ranges::transform(values, values.begin(), [=](double one) { return std::abs(one - centre); });
    return 1.4826 * median(std::move(values));
}

/// Whether the steps have only the one or two lengths that rounding gives, apart from gaps.
bool areMerelyRounded(const std::vector<double>& stamps, double usual)
{
    const double slack = 1e-3 * usual;
    std::optional<double> other;
    for (std::size_t i = 1; i < stamps.size(); ++i) {
        const double rise = stamps[i] - stamps[i - 1];
        if (std::abs(rise - usual) <= slack || (other && std::abs(rise - *other) <= slack)) {
            continue;
        }
        if (!other && std::abs(rise - usual) <= 0.51 * usual) {
            other = rise;
            continue;
        }
        // A stamp that is merely late or early is made up for by the next step.
        const bool goesOn = i + 1 == stamps.size() || std::abs(stamps[i + 1] - stamps[i] - usual) <= 0.51 * usual;
        if (!goesOn || (rise > -longestLoss * usual && rise < 1.8 * usual)) {
            return false;
        }
    }
    return true;
}

/// How the stamps wobble.
struct Wobble {
    double step = 0;
    double scatter = 0; ///< The standard deviation of a stamp, or of a step if they add up, in steps.
    /// Each stamp is off from the one before it, and not from a fixed line, so the errors add up.
    bool addsUp = false;
    /// So many stamps show a shift by one step at six standard deviations.
    std::size_t window = 1;
};

std::optional<Wobble> wobbleOf(const std::vector<double>& stamps)
{
    constexpr std::size_t lag = 8;
    const std::vector<double> rises = risesOver(stamps, 1);
    const std::vector<double> longRises = risesOver(stamps, lag);
    const double usual = median(rises);
    const double step = median(longRises) / lag;
    if (!(usual > 0.1 * step && step > 0) || areMerelyRounded(stamps, usual)) {
        return std::nullopt;
    }
    const double scatter = scatterAbout(rises, step) / step;
    // Errors that add up grow with the root of the lag. Frequent losses look alike, and are best found step by step
    // too.
    const double ownScatter = scatterAbout(rises, usual);
    if (ownScatter < 0.35 * usual && scatterAbout(longRises, lag * step) > 1.8 * ownScatter + 0.01 * usual) {
        return Wobble{usual, ownScatter / usual, true};
    }
    Wobble wobble{step, scatter / std::sqrt(2.0)};
    if (!(wobble.scatter < wildestJitter)) {
        return std::nullopt;
    }
    wobble.window = std::clamp<std::size_t>(std::lround(450 * wobble.scatter * wobble.scatter), 15, stamps.size() / 4);
    const std::size_t reach = std::max(lag, wobble.window / 2);
    wobble.step = median(risesOver(stamps, reach)) / static_cast<double>(reach);
    return wobble.step > 0 ? std::optional(wobble) : std::nullopt;
}

/// A place from which all stamps are later by some steps than those before it.
struct Shift {
    std::size_t at = 0;
    double steps = 0;
};

/// Follows the level of the stamps' offsets from even steps, and finds where it changes for good.
class ShiftFinder {
public:
    ShiftFinder(const std::vector<double>& stamps, const Wobble& wobble) : m_stamps(stamps), m_wobble(wobble) {}

    [[nodiscard]] std::vector<Shift> shifts() const
    {
        std::vector<Shift> found;
        const double limit = m_wobble.addsUp ? infinity : 3 * m_wobble.scatter + 0.1;
        double level = levelFrom(0, 0);
        for (std::size_t i = 1, quietUntil = 0; i < m_stamps.size(); ++i) {
            const double stray = offsetAt(i) - level;
            if (std::abs(stray) > leastShift + (i < quietUntil ? limit : 0)) {
                if (const std::optional<Shift> shift = shiftNear(i, found.empty() ? 1 : found.back().at + 1, level)) {
                    found.push_back(*shift);
                    i = shift->at;
                    const bool isLoss = std::abs(shift->steps) < longestLoss && !m_wobble.addsUp;
                    level = isLoss ? level + std::round(shift->steps) : levelFrom(i, offsetAt(i));
                    continue;
                }
                quietUntil = i + m_wobble.window / 4;
            }
            level += std::clamp(stray, -limit, limit) / static_cast<double>(m_wobble.window);
        }
        return found;
    }

private:
    [[nodiscard]] double offsetAt(std::size_t i) const
    {
        return (m_stamps[i] - m_stamps[0]) / m_wobble.step - static_cast<double>(i);
    }

    /// The median offset in the window from `first`, or `otherwise` if too few stamps are left to show one.
    [[nodiscard]] double levelFrom(std::size_t first, double otherwise) const
    {
        std::vector<double> offsets(std::min(m_wobble.window, m_stamps.size() - first));
        for (std::size_t i = 0; i < offsets.size(); ++i) {
            offsets[i] = offsetAt(first + i);
        }
        return 2 * offsets.size() < m_wobble.window ? otherwise : median(std::move(offsets));
    }

    /// The shift that a stray stamp belongs to, if there is one. It lies at the sample from which the stamps are
    /// nearer to the next level than to the present one, and not before `earliest`.
    [[nodiscard]] std::optional<Shift> shiftNear(std::size_t stray, std::size_t earliest, double level) const
    {
        const double ahead = levelFrom(stray, level) - level;
        if (std::abs(ahead) <= leastShift) {
            return std::nullopt;
        }
        const double sign = ahead > 0 ? 1 : -1;
        const double middle = std::abs(ahead) > longestLoss ? 0.5 + 2 * m_wobble.scatter : 0.5;
        const std::size_t first = std::max(earliest + m_wobble.window, stray + 1) - m_wobble.window;
        std::size_t at = stray;
        double sum = 0;
        double greatest = -infinity;
        for (std::size_t i = std::min(stray + m_wobble.window, m_stamps.size()); i-- > first;) {
            sum += std::clamp(sign * (offsetAt(i) - level) - middle, -1.0, 1.0);
            at = sum > greatest ? i : at;
            greatest = std::max(sum, greatest);
        }
        // A second gap within the window must not be counted with the first.
        const double own = sign * (offsetAt(at) - level) + 3 * m_wobble.scatter;
        const double lasting = sign * (levelFrom(at, level + ahead) - level);
        return Shift{at, sign * std::max(leastShift, lasting > own + 0.3 ? own - 3 * m_wobble.scatter : lasting)};
    }

    const std::vector<double>& m_stamps;
    Wobble m_wobble;
};

/// Replaces the counts of steps in `times`, from `first` to `end`, by the straight line that fits the stamps there.
/// Returns the uncertainty of its slope.
double fitLine(const std::vector<double>& stamps, std::size_t first, std::size_t end, const Wobble& wobble,
               SteadiedTimes& result)
{
    std::vector<double>& counts = result.times;
    const auto size = static_cast<double>(end - first);
    double meanCount = 0;
    double meanTime = 0;
    for (std::size_t i = first; i < end; ++i) {
        meanCount += counts[i] / size;
        meanTime += (stamps[i] - stamps[first]) / size;
    }
    double covariance = 0;
    double variance = 0;
    for (std::size_t i = first; i < end; ++i) {
        covariance += (counts[i] - meanCount) * (stamps[i] - stamps[first] - meanTime);
        variance += (counts[i] - meanCount) * (counts[i] - meanCount);
    }
    const double step = end - first < fewestStamps ? wobble.step : covariance / variance;
    // Errors that add up stray like a random walk. Others cancel within a window.
    const double allowed = 0.75 + (wobble.addsUp ? 2 * wobble.scatter * std::sqrt(size) : 0);
    double drift = 0;
    double worst = 0;
    double squares = 0;
    std::size_t worstPlace = first;
    for (std::size_t i = first; i < end; ++i) {
        counts[i] = stamps[first] + (meanTime + step * (counts[i] - meanCount));
        const double stray = (stamps[i] - counts[i]) / step;
        squares += stray * stray;
        drift += (stray - drift) / static_cast<double>(wobble.window);
        worstPlace = std::abs(drift) > worst ? i : worstPlace;
        worst = std::max(worst, std::abs(drift));
    }
    if (!(step > 0 && worst < allowed)) {
        result.uneven = std::min(worstPlace, result.uneven.value_or(worstPlace));
    }
    return wobble.addsUp ? 2 * worst / size : 4 * std::sqrt(squares / size / variance);
}

} // namespace

std::optional<SteadiedTimes> steadiedTimes(const std::vector<double>& stamps)
{
    const std::optional<Wobble> wobble = stamps.size() < fewestStamps ? std::nullopt : wobbleOf(stamps);
    if (!wobble) {
        return std::nullopt;
    }
    SteadiedTimes result{.times = std::vector<double>(stamps.size(), 1), .uncertainty = infinity};
    std::vector<std::size_t> starts{0};
    for (const Shift& shift : ShiftFinder(stamps, *wobble).shifts()) {
        const double whole = std::round(shift.steps);
        if (std::abs(shift.steps) > longestLoss) {
            starts.push_back(shift.at);
        } else if (whole > 0 && std::abs(shift.steps - whole) < 0.2 + 3 * wobble->scatter) {
            result.losses.push_back({shift.at, static_cast<std::size_t>(whole)});
            result.times[shift.at] += whole;
        } else if (!result.uneven) {
            result.uneven = shift.at;
        }
    }
    starts.push_back(stamps.size());
    std::partial_sum(result.times.begin(), result.times.end(), result.times.begin());
    for (std::size_t i = 0, longest = 0; i + 1 < starts.size(); ++i) {
        const double uncertainty = fitLine(stamps, starts[i], starts[i + 1], *wobble, result);
        if (starts[i + 1] - starts[i] > longest) {
            longest = starts[i + 1] - starts[i];
            result.uncertainty = uncertainty;
        }
    }
    // Among stamps that are both wild and uneven, a shift is as likely to be chance as a loss.
    if (result.uneven && wobble->scatter > 0.5) {
        result.losses.clear();
    }
    return result;
}

} // namespace stillcut
