#include "core/simulation/nonlinear/sweep.h"

#include "core/numerics/parallel.h"
#include "core/simulation/nonlinear/onset.h"

#include <mutex>

namespace stillcut {
namespace {

constexpr double slightKick = 0.01; // feeds
constexpr double hardKick = 2;

double& placeOf(NonlinearModel& model, Swept swept)
{
    switch (swept) {
    case Swept::Width:
        return model.width;
    case Swept::Speed:
        return model.rpm;
    case Swept::Feed:
        return model.feed;
    case Swept::FlankFactors:
        return model.law.flankFactorX;
    default:
        return model.law.ploughing;
    }
}

/// Goes from cut to cut, and carries any chatter along.
class Walk {
public:
    Walk(double firstKick, const Monitor& monitor) : m_kick(firstKick), m_monitor(monitor.silent()) {}

    SweepPoint visit(const NonlinearModel& model)
    {
        try {
            const Cutting start =
                m_chatter ? Cutting(model, Cutting::stepFor(model), *m_chatter) : kicked(model, m_kick * model.feed);
            m_kick = slightKick;
            const Cycle cycle = findCycle(start, {CycleMethod::Shooting, 2e6}, m_monitor);
            m_chatter = cycle.state == CycleState::Steady ? std::nullopt : std::optional(cycle.last);
            return {0, cycle.state, cycle.amplitude, cycle.period};
        } catch (const Breakdown& breakdown) {
            m_chatter.reset();
            m_kick = hardKick;
            return {.breakdown = breakdown.cause};
        }
    }

private:
    double m_kick;
    Monitor m_monitor;
    std::optional<Cutting> m_chatter;
};

} // namespace

double valueOf(const NonlinearModel& model, Swept swept)
{
    NonlinearModel copy = model;
    return placeOf(copy, swept);
}

NonlinearModel withValue(NonlinearModel model, Swept swept, double value)
{
    if (NonlinearLaw& law = model.law; swept == Swept::FlankFactors) {
        law.flankFactorY = law.flankFactorX > 0 ? law.flankFactorY * value / law.flankFactorX : value;
    }
    placeOf(model, swept) = value;
    return model;
}

Interval usualRange(const NonlinearModel& model, Swept swept, const Monitor& monitor)
{
    const double value = valueOf(model, swept);
    switch (swept) {
    case Swept::Width:
        return Interval{0.7, 1.4}.scaled(criticalWidth(model, monitor).value_or(value));
    case Swept::Speed:
        return {supportedRpm.clamp(0.6 * value), supportedRpm.clamp(1.4 * value)};
    case Swept::Feed:
        return Interval{0.3, 4}.scaled(value);
    default:
        return {0, value > 0 ? 3 * value : (swept == Swept::Ploughing ? 1e15 : 4)};
    }
}

Sweep sweep(const NonlinearModel& model, Swept swept, const std::vector<double>& values,
            const std::function<void(const Sweep&)>& show, const Monitor& monitor)
{
    Sweep result;
    std::mutex guard;
    parallelFor(2, monitor.silent(), [&](std::size_t direction) {
        const bool up = direction == 0;
        Walk walk(up ? slightKick : hardKick, monitor);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double value = values[up ? i : values.size() - 1 - i];
            SweepPoint point = walk.visit(withValue(model, swept, value));
            point.value = value;
            const std::lock_guard lock(guard);
            (up ? result.up : result.down).push_back(point);
            monitor.report(static_cast<double>(result.up.size() + result.down.size()) /
                           static_cast<double>(2 * values.size()));
            if (show) {
                show(result);
            }
        }
    });
    return result;
}

CriticalWidths criticalWidths(const NonlinearModel& model, const Monitor& monitor)
{
    const std::optional<double> linear = criticalWidth(model, monitor);
    if (!linear) {
        return {};
    }
    // Chatter is followed down from above the critical width. Whatever does not come to rest counts as chatter.
    Walk walk(hardKick, monitor);
    double chatters = 1.1 * *linear;
    (void)walk.visit(withValue(model, Swept::Width, chatters));
    double steady = 0;
    while (chatters - steady > 0.002 * chatters && steady < 0.99 * *linear && chatters > 0.02 * *linear) {
        const double width = steady > 0 ? (steady + chatters) / 2 : chatters - 0.03 * *linear;
        Walk trial = walk;
        if (trial.visit(withValue(model, Swept::Width, width)).state == CycleState::Steady) {
            steady = width;
        } else {
            chatters = width;
            walk = trial;
        }
    }
    return {linear, chatters < 0.99 * *linear ? std::optional(steady) : std::nullopt};
}

} // namespace stillcut
