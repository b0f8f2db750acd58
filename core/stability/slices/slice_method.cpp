#include "core/stability/slices/slice_method.h"

#include "core/stability/slices/rough_column.h"
#include "core/stability/slices/slice_column.h"

namespace stillcut {
namespace {

/// The logarithm of the ratio of two neighbouring speeds on the speed grid.
constexpr double speedGridStep = 0.1;
/// The speed grid starts below the supported speeds, since a speed variation or a pocket's width may pass them.
constexpr double lowestGridRpm = 6;
constexpr std::size_t gridSpeeds = 100;

/// Whether no peak of the gain can pass 1 between two speeds at which none does. The gain has corners along the depth,
/// where the edge has them, but it is smooth along the speed.
bool staysClear(const Passage& acrossSpeeds)
{
    return std::max(acrossSpeeds.from().nearestMiss, acrossSpeeds.to().nearestMiss) >
           1.5 * speedGridStep * speedGridStep;
}

/// What all the slices of one loop share.
struct Slicing {
    const RegenerativeLoop& loop;
    std::unique_ptr<Slicer> slicer = slicerOf(loop);
    LoopBounds largest = loop.hasEdge() ? LoopBounds() : loop.largestBounds();

    [[nodiscard]] SliceColumn::Search searchAt(SpindleSpeed speed, double ceiling, double reach) const
    {
        return {speed, delayOf(loop, speed), loop.harmlessDepth(speed, largest), ceiling, reach};
    }
};

/// The column at one speed of the grid, and for each depth the passage from it to the column at the next speed.
struct GridColumn {
    SliceColumn column;
    std::array<Lazy<Passage>, SliceColumn::steps + 1> onwards;
};

class SliceMethod : public LimitMethod {
public:
    using LimitMethod::LimitMethod;

    SpeedLimits search(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const override
    {
        return ask(&SliceColumn::limits, kept().searchAt(speed, ceiling, reach), monitor);
    }

    std::optional<double> robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const override
    {
        return ask(&SliceColumn::robustDepth, kept().searchAt(speed, reach, reach), monitor);
    }

    SpeedLimits at(SpindleSpeed speed, double ceiling, const Monitor& monitor) const override
    {
        return LimitMethod::at(speed, std::max(ceiling, usualCeiling), monitor);
    }

    SpeedLimits once(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const override
    {
        const Slicing slicing{m_loop};
        return SliceColumn(*slicing.slicer, speed).limits(slicing.searchAt(speed, ceiling, reach), monitor);
    }

    std::vector<SpeedLimits> roughlyAt(const std::vector<double>& rpms, double ceiling, Roughness roughness,
                                       const Monitor& monitor) const override;

    bool chatters(Cut cut, const Monitor& /*monitor*/) const override { return chattersBy(*slicerOf(m_loop), cut); }

    bool chattersAmongMany(Cut cut, const Monitor& /*monitor*/) const override
    {
        return chattersBy(*kept().slicer, cut);
    }

private:
    [[nodiscard]] bool chattersBy(const Slicer& slicer, Cut cut) const
    {
        return slicer.sliceAt(cut, 1e-7).unstableRoots(delayOf(m_loop, cut.speed)) != 0;
    }

    template <class Answer>
    using Question = Answer (SliceColumn::*)(const SliceColumn::Search&, const Monitor&) const;

    [[nodiscard]] const Slicing& kept() const
    {
        return m_slicing.get([this] { return Slicing{m_loop}; });
    }

    [[nodiscard]] const GridColumn& gridColumn(std::size_t index) const
    {
        return m_grid[index].get([&] {
            return GridColumn{{*kept().slicer, {lowestGridRpm * std::exp(speedGridStep * static_cast<double>(index))}}};
        });
    }

    template <class Answer>
    [[nodiscard]] Answer ask(Question<Answer> question, SliceColumn::Search search, const Monitor& monitor) const;

    Lazy<Slicing> m_slicing;
    std::array<Lazy<GridColumn>, gridSpeeds> m_grid;
};

/// Puts a question to the column of the search's speed.
template <class Answer>
Answer SliceMethod::ask(Question<Answer> question, SliceColumn::Search search, const Monitor& monitor) const
{
    if (!m_loop.dependsOnSpeed()) {
        return (gridColumn(0).column.*question)(search, monitor);
    }
    const Slicer& slicer = *kept().slicer;
    const SliceColumn own(slicer, search.speed);
    const double place = std::log(search.speed.rpm / lowestGridRpm) / speedGridStep;
    if (!(place >= 0 && place < gridSpeeds - 1)) {
        return (own.*question)(search, monitor);
    }
    const GridColumn& slower = gridColumn(static_cast<std::size_t>(place));
    const GridColumn& faster = gridColumn(static_cast<std::size_t>(place) + 1);
    const auto across = [&](std::size_t step) {
        return &slower.onwards[step].get(
            [&] { return Passage(slower.column.slice(step), faster.column.slice(step), speedGridStep); });
    };
    const auto known = [&, delay = search.delay](std::size_t step) -> std::optional<bool> {
        const std::array sides{&slower.column.passage(step), &faster.column.passage(step), across(step),
                               across(step + 1)};
        if (!sides.front()->from().mayChatter()) {
            const bool isRobust = slower.column.isRobust(step) && faster.column.isRobust(step) &&
                                  staysClear(*sides[2]) && staysClear(*sides[3]);
            return isRobust ? std::optional(false) : std::nullopt;
        }
        if (!std::ranges::all_of(
                sides, [](const Passage* side) { return side->from().mayChatter() && side->to().mayChatter(); })) {
            return std::nullopt;
        }
        const Passage::Course course = sides.front()->outlook(delay).course;
        const bool isSure = course == Passage::Course::Unstable ||
                            (course == Passage::Course::Stable && sides.front()->width() < slicer.widestStep());
        const bool agree = isSure && std::all_of(sides.begin() + 1, sides.end(), [=](const Passage* side) {
                               return side->outlook(delay).course == course;
                           });
        return agree ? std::optional(true) : std::nullopt;
    };
    search.known = std::ref(known);
    return (own.*question)(search, monitor);
}

std::vector<SpeedLimits> SliceMethod::roughlyAt(const std::vector<double>& rpms, double ceiling, Roughness roughness,
                                                const Monitor& monitor) const
{
    const Slicing slicing{m_loop};
    std::vector<SpeedLimits> all(rpms.size());
    std::vector<double> groups(rpms.size());
    for (std::size_t i = 0; i < rpms.size(); ++i) {
        all[i].speed = {rpms[i]};
        groups[i] =
            m_loop.dependsOnSpeed() ? std::round(std::log(rpms[i]) / roughness.speed + roughness.speedOffset) : 0;
    }
    for (std::size_t first = 0, end = 0; first < rpms.size(); first = end) {
        while (end < rpms.size() && groups[end] == groups[first]) {
            ++end;
        }
        const SpindleSpeed middle{m_loop.dependsOnSpeed()
                                      ? std::exp((groups[first] - roughness.speedOffset) * roughness.speed)
                                      : rpms[first]};
        addRoughLimits({&all[first], end - first}, m_loop, *slicing.slicer, middle,
                       {m_loop.harmlessDepth(middle, slicing.largest), ceiling}, roughness, monitor);
    }
    return all;
}

} // namespace

std::unique_ptr<LimitMethod> sliceMethod(const RegenerativeLoop& loop)
{
    return std::make_unique<SliceMethod>(loop);
}

} // namespace stillcut
