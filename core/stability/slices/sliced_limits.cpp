#include "core/stability/slices/sliced_limits.h"

namespace stillcut {
namespace {

/// The logarithm of the ratio of two neighbouring speeds on the ladder.
constexpr double rungWidth = 0.1;
/// The ladder starts below the supported speeds, since a speed variation or a pocket's width may pass them.
constexpr double lowestRung = 6;

/// Whether no peak of the gain can pass 1 between two speeds at which none does. The gain has corners along the depth,
/// where the edge has them, but it is smooth along the speed.
bool staysClear(const Passage& acrossSpeeds)
{
    return std::max(acrossSpeeds.from().nearestMiss, acrossSpeeds.to().nearestMiss) > 1.5 * rungWidth * rungWidth;
}

} // namespace

/// The column at one speed of the ladder, and for each depth the passage from it to the column at the next speed.
struct SlicedLimits::Rung {
    SliceColumn column;
    std::array<Lazy<Passage>, SliceColumn::steps + 1> onwards;
};

SlicedLimits::SlicedLimits(const RegenerativeLoop& loop)
    : m_loop(loop), m_slicer(slicerOf(loop)), m_largest(loop.hasEdge() ? LoopBounds() : loop.largestBounds())
{
}

SlicedLimits::~SlicedLimits() = default;

const SlicedLimits::Rung& SlicedLimits::rung(std::size_t index) const
{
    return m_rungs[index].get([&] {
        return Rung{{*m_slicer, {lowestRung * std::exp(rungWidth * static_cast<double>(index))}}};
    });
}

SliceColumn::Search SlicedLimits::searchAt(SpindleSpeed speed, double ceiling, double reach) const
{
    return {speed, delayOf(m_loop, speed), m_loop.harmlessDepth(speed, m_largest), ceiling, reach};
}

/// Puts a question to the column of the search's speed.
template <class Ask>
auto SlicedLimits::ask(SliceColumn::Search search, const Ask& question) const
{
    if (!m_loop.dependsOnSpeed()) {
        return question(rung(0).column, search);
    }
    const SliceColumn own(*m_slicer, search.speed);
    const double place = std::log(search.speed.rpm / lowestRung) / rungWidth;
    if (!(place >= 0 && place < rungs - 1)) {
        return question(own, search);
    }
    const Rung& slower = rung(static_cast<std::size_t>(place));
    const Rung& faster = rung(static_cast<std::size_t>(place) + 1);
    const auto across = [&](std::size_t step) {
        return &slower.onwards[step].get(
            [&] { return Passage(slower.column.slice(step), faster.column.slice(step), rungWidth); });
    };
    const auto known = [&, delay = search.delay](std::size_t step) -> std::optional<bool> {
        const std::array sides{&slower.column.passage(step), &faster.column.passage(step), across(step),
                               across(step + 1)};
        if (!sides.front()->from().mayChatter()) {
            const bool isRobust = slower.column.isRobust(step) && faster.column.isRobust(step) &&
                                  staysClear(*sides[2]) && staysClear(*sides[3]);
            return isRobust ? std::optional(false) : std::nullopt;
        }
        if (!std::all_of(sides.begin(), sides.end(),
                         [](const Passage* side) { return side->from().mayChatter() && side->to().mayChatter(); })) {
            return std::nullopt;
        }
        const Passage::Course course = sides.front()->outlook(delay).course;
        const bool isSure = course == Passage::Course::Unstable ||
                            (course == Passage::Course::Stable && sides.front()->width() < m_slicer->widestStep());
        const bool agree = isSure && std::all_of(sides.begin() + 1, sides.end(), [=](const Passage* side) {
                               return side->outlook(delay).course == course;
                           });
        return agree ? std::optional(true) : std::nullopt;
    };
    search.known = std::ref(known);
    return question(own, search);
}

SpeedLimits SlicedLimits::at(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const
{
    return ask(searchAt(speed, ceiling, reach), [&](const SliceColumn& column, const SliceColumn::Search& search) {
        return column.limits(search, monitor);
    });
}

std::optional<double> SlicedLimits::robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const
{
    return ask(searchAt(speed, reach, reach), [&](const SliceColumn& column, const SliceColumn::Search& search) {
        return column.robustDepth(search, monitor);
    });
}

SpeedLimits SlicedLimits::once(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    return SliceColumn(*m_slicer, speed).limits(searchAt(speed, ceiling, ceiling), monitor);
}

std::vector<SpeedLimits> SlicedLimits::roughlyAt(const std::vector<double>& rpms, double ceiling, Roughness roughness,
                                                 const Monitor& monitor) const
{
    std::vector<SpeedLimits> all;
    all.reserve(rpms.size());
    std::optional<SliceColumn> column;
    SliceColumn::Search search;
    double group = 0;
    for (const double rpm : rpms) {
        const double here =
            m_loop.dependsOnSpeed() ? std::round(std::log(rpm) / roughness.speed + roughness.offset) : 0;
        if (!column || here != group) {
            group = here;
            const SpindleSpeed middle{m_loop.dependsOnSpeed() ? std::exp((group - roughness.offset) * roughness.speed)
                                                              : rpm};
            column.emplace(*m_slicer, middle);
            search = searchAt(middle, ceiling, ceiling);
            search.tolerance = roughness.depth;
            search.guess = roughness.offset;
        }
        search.speed = {rpm};
        search.delay = delayOf(m_loop, search.speed);
        all.push_back(column->limits(search, monitor));
    }
    return all;
}

} // namespace stillcut
