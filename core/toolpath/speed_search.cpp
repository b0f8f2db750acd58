#include "core/toolpath/speed_search.h"

#include "core/toolpath/set_up_cure.h"

#include <numeric>

namespace stillcut {
namespace {

/// The search goes from a third of the lowest programmed speed to twice the highest.
constexpr Interval searchedFactors{1. / 3, 2};

/// The spans of some cuts with their judges, which are built when they are first asked.
class SpanJury {
public:
    SpanJury(std::vector<CutSpan> spans, const SpanSetUps& setUps, double topRpm)
        : m_spans(std::move(spans)), m_setUps(setUps), m_topRpm(topRpm), m_assessors(m_spans.size()),
          m_order(m_spans.size())
    {
        std::iota(m_order.begin(), m_order.end(), 0);
    }

    /// Whether every span may be proposed at this setting, if it is cut no deeper than `deepest`.
    bool accepts(const SpindleSetting& setting, double deepest = infinity)
    {
        for (auto next = m_order.begin(); next != m_order.end(); ++next) {
            const CutSpan& span = m_spans[*next];
            std::unique_ptr<const Assessor>& assessor = m_assessors[*next];
            if (!assessor) {
                assessor = m_setUps.assessorOf(span);
            }
            CutRange range = span.rangeAt(setting, m_topRpm);
            range.depth = {std::min(range.depth.low, deepest), std::min(range.depth.high, deepest)};
            if (!assessor->mayPropose(range)) {
                // The span that refuses one setting is the likeliest to refuse the next.
                std::rotate(m_order.begin(), next, next + 1);
                return false;
            }
        }
        return true;
    }

private:
    std::vector<CutSpan> m_spans;
    const SpanSetUps& m_setUps;
    double m_topRpm;
    std::vector<std::unique_ptr<const Assessor>> m_assessors;
    std::vector<std::size_t> m_order;
};

/// Whole numbers at steps of a share, outwards from `start` to both ends of the range.
std::vector<double> ladderAround(double start, Interval range, double share)
{
    std::vector<double> numbers;
    for (double up = std::round(start); up <= range.high; up = std::max(up + 1, std::round(up * (1 + share)))) {
        numbers.push_back(up);
    }
    for (double down = std::round(start) - 1; down >= std::max(range.low, 1.0);
         down = std::min(down - 1, std::round(down * (1 - share)))) {
        numbers.push_back(down);
    }
    std::erase_if(numbers, [=](double number) { return !range.contains(number); });
    return numbers;
}

/// The settings to try for a tool that passes the radii `x`, with the smallest change first.
std::vector<SpindleSetting> settingsNear(const SpindleSetting& old, Interval x, const Project& project, bool isEstimate)
{
    const double topRpm = topRpmOf(project);
    // Nobody knows where the lobes of an estimate lie, so its limit changes only slowly with the speed.
    const double share = isEstimate ? 0.03 : 0.004;
    const Interval rpm{old.rpmAt(x.high, topRpm), old.rpmAt(x.low, topRpm)};
    const Interval fixed{std::max(rpm.low * searchedFactors.low, supportedRpm.low),
                         std::min({rpm.high * searchedFactors.high, old.cap, topRpm})};
    std::vector<std::pair<double, SpindleSetting>> ranked;
    const auto add = [&](SpindleSetting setting, double SpindleSetting::*member, const std::vector<double>& values) {
        for (const double value : values) {
            setting.*member = value;
            double change = 0;
            for (const double radius : evenlySpaced(x, 9)) {
                change =
                    std::max(change, std::abs(std::log(setting.rpmAt(radius, topRpm) / old.rpmAt(radius, topRpm))));
            }
            // Of two changes that are nearly as small, the one that keeps the kind of speed is the smaller.
            if (change > 0) {
                ranked.emplace_back(change + (setting.surfaceUnit != old.surfaceUnit ? 0.02 : 0), setting);
            }
        }
    };
    SpindleSetting steady = old;
    steady.surfaceUnit = 0;
    std::vector<double> gears = project.machine.speeds;
    std::erase_if(gears, [=](double gear) { return !fixed.contains(gear); });
    add(steady, &SpindleSetting::word, project.machine.speeds.empty() ? ladderAround(rpm.low, fixed, share) : gears);
    if (old.isSurfaceSpeed()) {
        add(old, &SpindleSetting::word, ladderAround(old.word, searchedFactors.scaled(old.word), 2 * share));
        // A cap that the program does not have could not be taken back afterwards.
        if (std::isfinite(old.cap)) {
            add(old, &SpindleSetting::cap, ladderAround(rpm.high, {rpm.low, rpm.high}, 2 * share));
        }
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<SpindleSetting> settings(ranked.size());
    std::transform(ranked.begin(), ranked.end(), settings.begin(), [](const auto& one) { return one.second; });
    return settings;
}

/// Whether the new setting is at no radius faster than the old one.
bool isNowhereFaster(const SpindleSetting& setting, const SpindleSetting& old, Interval x, double topRpm)
{
    if (setting.isSurfaceSpeed()) {
        return setting.word <= old.word && setting.cap <= old.cap;
    }
    return setting.word <= std::min(old.rpmAt(x.low, topRpm), old.rpmAt(x.high, topRpm));
}

enum class Leave { Given, IfChuckAllows, Refused };

Leave leaveFor(const SpindleSetting& setting, const SpindleSetting& old, const SpeedBounds& bounds, double topRpm)
{
    const double peak = bounds.peakOf(setting, topRpm);
    if (peak > bounds.ceiling || (!bounds.knowsRadii && setting.isSurfaceSpeed() != old.isSurfaceSpeed())) {
        return Leave::Refused;
    }
    if (isNowhereFaster(setting, old, bounds.x, topRpm)) {
        return Leave::Given;
    }
    if (bounds.partsOff) {
        return Leave::Refused;
    }
    return peak <= bounds.proven ? Leave::Given : Leave::IfChuckAllows;
}

std::optional<double> deepestAccepted(SpanJury& jury, const SpindleSetting& setting, double depth)
{
    constexpr int steps = 45;
    for (int step = 1; step <= steps; ++step) {
        const double lighter = roundedDown(depth * std::pow(0.93, step));
        if (lighter > 0 && jury.accepts(setting, lighter)) {
            return lighter;
        }
    }
    return std::nullopt;
}

} // namespace

double SpeedBounds::peakOf(const SpindleSetting& setting, double topRpm) const
{
    return setting.rpmAt(knowsRadii ? xWithRapids.clamp(setting.axis) : setting.axis, topRpm);
}

SpeedCure cureFor(const ProgramCheck& check, const std::vector<std::size_t>& cuts, const SpeedBounds& bounds,
                  const Project& project, const SpanSetUps& setUps, const Monitor& monitor)
{
    const JudgedCut& worst = check.cuts[*std::max_element(cuts.begin(), cuts.end(), [&](std::size_t a, std::size_t b) {
        return check.cuts[a].rank() < check.cuts[b].rank();
    })];
    std::vector<CutSpan> spans{worst.worst};
    Interval x{infinity, 0};
    double depth = 0;
    for (const std::size_t cut : cuts) {
        for (const CutSpan& span : spansOf(check.machining, cut, project)) {
            spans.push_back(span);
            x = {std::min(x.low, span.x.low), std::max(x.high, span.x.high)};
            depth = std::max(depth, span.depth.high);
        }
    }
    const SpindleSetting old = setUps.moveOf(worst.worst).spindle;
    SpeedCure cure{.project = setUps.projectOf(worst.worst)};
    // No speed helps a tool that cannot reach its cut.
    if (std::any_of(cuts.begin(), cuts.end(), [&](std::size_t cut) {
            return check.cuts[cut].assessment->has(Reason::BarTooWide) ||
                   check.cuts[cut].assessment->has(Reason::BarTooShort);
        })) {
        return cure;
    }
    SpanJury jury(spans, setUps, topRpmOf(project));
    for (const SpindleSetting& setting : settingsNear(old, x, project, cure.project.isEstimated())) {
        monitor.check();
        const Leave leave = leaveFor(setting, old, bounds, topRpmOf(project));
        if (leave == Leave::IfChuckAllows && !cure.neededRpm && jury.accepts(setting)) {
            cure.neededRpm = std::ceil(bounds.peakOf(setting, topRpmOf(project)));
        }
        if (leave == Leave::Given && jury.accepts(setting)) {
            cure.setting = setting;
            cure.oldCuttingSpeed = SpindleSpeed{old.rpmAt(x.high, topRpmOf(project))}.cuttingSpeed(2 * x.high);
            cure.newCuttingSpeed = SpindleSpeed{setting.rpmAt(x.high, topRpmOf(project))}.cuttingSpeed(2 * x.high);
            return cure;
        }
    }
    cure.depth = deepestAccepted(jury, old, depth);
    cure.project.operation.rpm = worst.assessment->cut.speed.rpm;
    if (cure.project.isEstimated() || cure.project.hasGeometry()) {
        cure.change = setUpCureFor(check, spans, cure.project, setUps, monitor);
    }
    return cure;
}

} // namespace stillcut
