#include "core/stability/limits/lobe_diagram.h"

#include "core/numerics/parallel.h"

#include <algorithm>
#include <iterator>

namespace stillcut {
namespace {

constexpr double narrowestLobe = 4; ///< In columns. Narrower lobes are drawn as a band.
constexpr double samplesPerLobe = 12;
constexpr double denseStep = 16; ///< In columns: the longest step between two samples of that band.

/// The limits at 64 speeds, which are spread irregularly so that they cannot fall in step with the lobes.
std::vector<SpeedLimits> survey(const LimitSolver& solver, Interval rpm, double ceiling, const Monitor& monitor)
{
    std::vector<SpeedLimits> limits(64);
    parallelFor(limits.size(), monitor.silent(), [&](std::size_t i) {
        const auto index = static_cast<double>(i);
        const double share =
            (index + std::fmod(index * index * std::numbers::phi, 1)) / static_cast<double>(limits.size());
        limits[i] = solver.upTo(ceiling, {rpm.at(share)});
    });
    return limits;
}

class Sampler {
public:
    Sampler(const LimitSolver& solver, LobeWindow window, const Monitor& monitor)
        : m_solver(solver), m_window(window), m_column(window.rpm.width() / window.columns), m_monitor(monitor)
    {
        for (const SpeedLimits& limits : survey(m_solver, window.rpm, window.ceiling, monitor)) {
            if (boundaries(limits) > 0) {
                m_frequency = std::max(m_frequency, limits.limit->frequency);
            }
        }
    }

    [[nodiscard]] LobeDiagram diagram() const
    {
        const double split = m_window.rpm.clamp(std::sqrt(60 * m_frequency * narrowestLobe * m_column));
        return {m_window, dense({m_window.rpm.low, split}), resolved({split, m_window.rpm.high})};
    }

private:
    [[nodiscard]] SpeedLimits at(double rpm) const { return m_solver.upTo(m_window.ceiling, {rpm}); }

    [[nodiscard]] std::size_t boundaries(const SpeedLimits& limits) const
    {
        return limits.boundariesBelow(m_window.ceiling);
    }

    [[nodiscard]] bool cornerBetween(const SpeedLimits& a, const SpeedLimits& b) const
    {
        if (boundaries(a) != boundaries(b)) {
            return true;
        }
        // Along one lobe the frequency rises gently with the speed; at a corner it jumps.
        return boundaries(a) > 0 && (a.limit->lobe != b.limit->lobe ||
                                     std::abs(a.limit->frequency - b.limit->frequency) > 0.02 * a.limit->frequency);
    }

    /// Appends the samples that close in on each corner between `a` and `b`.
    void appendCorners(std::vector<SpeedLimits>& samples, const SpeedLimits& a, const SpeedLimits& b,
                       int halvings) const
    {
        if (halvings > 0 && cornerBetween(a, b)) {
            const SpeedLimits middle = at((a.speed.rpm + b.speed.rpm) / 2);
            appendCorners(samples, a, middle, halvings - 1);
            samples.push_back(middle);
            appendCorners(samples, middle, b, halvings - 1);
        }
    }

    [[nodiscard]] std::vector<SpeedLimits> resolved(Interval range) const
    {
        if (range.width() <= 0) {
            return {};
        }
        std::vector<double> rpms{range.low};
        while (rpms.back() < range.high) {
            const double step =
                std::min(1.5 * m_column, SpindleSpeed{rpms.back()}.lobeSpacing(m_frequency) / samplesPerLobe);
            rpms.push_back(std::min(range.high, std::nextafter(rpms.back() + step, infinity)));
        }
        std::vector<SpeedLimits> even(rpms.size());
        parallelFor(rpms.size(), m_monitor, [&](std::size_t i) { even[i] = at(rpms[i]); });
        std::vector<std::vector<SpeedLimits>> corners(rpms.size());
        parallelFor(rpms.size() - 1, m_monitor.silent(),
                    [&](std::size_t i) { appendCorners(corners[i], even[i], even[i + 1], 7); });

        std::vector<SpeedLimits> samples;
        for (std::size_t i = 0; i < even.size(); ++i) {
            samples.push_back(std::move(even[i]));
            std::move(corners[i].begin(), corners[i].end(), std::back_inserter(samples));
        }
        return samples;
    }

    /// The robust limit is the exact floor of the lobes, and one lobe's width is searched for the peak.
    [[nodiscard]] DenseLobes denseAt(double rpm) const
    {
        std::vector<SpeedLimits> samples{at(rpm)};
        DenseLobes lobes{rpm, samples.front().robustDepth.value_or(infinity), 0};
        constexpr int steps = 5;
        for (int step = 1; step <= steps && lobes.floor < m_window.ceiling; ++step) {
            const SpeedLimits last = samples.back();
            const SpeedLimits next = at(rpm + 1.2 * SpindleSpeed{rpm}.lobeSpacing(m_frequency) * step / steps);
            appendCorners(samples, last, next, 6);
            samples.push_back(next);
        }
        for (const SpeedLimits& limits : samples) {
            const std::size_t count = boundaries(limits);
            lobes.peak = std::max(lobes.peak, count % 2 == 1 ? limits.unstable[count / 2].low : infinity);
        }
        if (const std::optional<Interval> gap = samples.front().robustGap) {
            lobes = {rpm, lobes.floor, 0, *gap, gap->low};
            for (const SpeedLimits& limits : samples) {
                const Interval first = limits.unstable.empty() ? Interval{infinity, 0} : limits.unstable.front();
                lobes.peak = std::max(lobes.peak, std::min(first.low, gap->low));
                lobes.gapFoot = std::min(lobes.gapFoot, first.high);
            }
            lobes.gapFoot = std::max(lobes.gapFoot, lobes.peak);
        }
        return lobes;
    }

    [[nodiscard]] double floorAt(double rpm) const
    {
        return std::min(m_solver.robustDepth({rpm}, m_window.ceiling).value_or(infinity), m_window.ceiling);
    }

    [[nodiscard]] std::vector<DenseLobes> dense(Interval range) const
    {
        if (range.width() <= 0) {
            return {};
        }
        std::vector<double> rpms{range.low};
        while (rpms.back() < range.high) {
            double step = std::min(denseStep * m_column, std::max(0.05 * rpms.back(), m_column));
            // A chord across a steep, bent floor would shade depths that chatter.
            const double floor = floorAt(rpms.back());
            while (step > m_column && std::abs(floorAt(rpms.back() + step) - floor) > 0.02 * m_window.ceiling) {
                step /= 2;
            }
            rpms.push_back(std::min(range.high, std::nextafter(rpms.back() + step, infinity)));
        }
        std::vector<DenseLobes> band(rpms.size());
        parallelFor(rpms.size(), m_monitor.silent(), [&](std::size_t i) { band[i] = denseAt(rpms[i]); });
        return band;
    }

    const LimitSolver& m_solver;
    LobeWindow m_window;
    double m_column; ///< rpm per pixel
    const Monitor& m_monitor;
    double m_frequency = 1e-3; ///< The highest chatter frequency in the window, which has the narrowest lobes.
};

} // namespace

LobeDiagram lobeDiagram(const LimitSolver& solver, LobeWindow window, const Monitor& monitor)
{
    return Sampler(solver, window, monitor).diagram();
}

LobeDiagram robustOutline(const LimitSolver& solver, LobeWindow window, const Monitor& monitor)
{
    const std::vector<double> rpms = evenlySpaced(window.rpm, 24);
    LobeDiagram outline{window, {}, std::vector<SpeedLimits>(rpms.size())};
    parallelFor(rpms.size(), monitor.silent(), [&](std::size_t i) {
        SpeedLimits& limits = outline.resolved[i] = solver.upTo(window.ceiling, {rpms[i]});
        limits.unstable = limits.robustlyUnstable();
        if (limits.robustDepth) {
            limits.limit = {*limits.robustDepth, limits.limit ? limits.limit->frequency : 0};
        }
    });
    return outline;
}

Interval speedsAround(SpindleSpeed speed)
{
    return {supportedRpm.clamp(speed.rpm / 2), supportedRpm.clamp(2 * speed.rpm)};
}

double ceilingFor(const RegenerativeLoop& loop, Interval rpm, double depth, const Monitor& monitor)
{
    const double asked = depth;
    Interval limits{infinity, 0};
    for (const SpeedLimits& at : survey(LimitSolver(loop, monitor), rpm,
                                        loop.hasEdge() ? std::max(usualCeiling, 2 * depth) : deepestCut, monitor)) {
        if (at.limit && at.limit->depth < deepestCut) {
            limits = {std::min(limits.low, at.limit->depth), std::max(limits.high, at.limit->depth)};
            depth = at.robustGap && at.robustGap->low < 20 * asked ? std::max(depth, at.robustGap->low) : depth;
        }
    }
    const double pockets = std::min(1.3 * limits.high, 6 * limits.low);
    return std::min(std::max(pockets, 1.4 * depth), 1.4 * deepestCut);
}

} // namespace stillcut
