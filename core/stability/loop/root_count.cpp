#include "core/stability/loop/root_count.h"

#include "core/numerics/sampling.h"

namespace stillcut {
namespace {

struct Value {
    double omega = 0;
    Complex value;
};

bool mayPassOrigin(const Value& a, const Value& b)
{
    return std::norm(b.value - a.value) > 0.1 * std::min(std::norm(a.value), std::norm(b.value));
}

/// The angle through which `evaluate` turns about the origin between two frequencies, taken in at least `steps`.
template <class Evaluate>
double turning(const Evaluate& evaluate, Interval omegas, double steps, const Monitor& monitor)
{
    double angle = 0;
    const auto add = [&](const Value& a, const Value& b) { angle += std::arg(b.value * std::conj(a.value)); };
    const auto count = static_cast<std::size_t>(steps) + 1;
    Value from = evaluate(omegas.low);
    for (std::size_t step = 1; step <= count; ++step) {
        const Value to = evaluate(omegas.at(static_cast<double>(step) / static_cast<double>(count)));
        walkRefined(from, to, 45, evaluate, mayPassOrigin, add);
        from = to;
        monitor.check();
    }
    return angle;
}

/// The loop's grid, continued until the gain has died away even for this depth.
std::vector<LoopSample> fullGrid(const RegenerativeLoop& loop, LoopGains gains)
{
    std::vector<LoopSample> grid = loop.grid();
    while (loop.bounds(grid.back().omega).size(gains) > 0.5) {
        grid.push_back(loop.sample(1.1 * grid.back().omega));
    }
    return grid;
}

int halfTurns(double angle)
{
    return 2 * static_cast<int>(std::lround(-angle / twoPi));
}

/// The unstable roots of a determinant that is 1 where the loop is weak. One that starts on the negative axis has
/// a real root, and an odd count.
template <class Evaluate>
int determinantRoots(const RegenerativeLoop& loop, LoopGains gains, double period, const Evaluate& evaluate,
                     const Monitor& monitor)
{
    const std::vector<LoopSample> grid = fullGrid(loop, gains);
    const auto leastSteps = static_cast<double>(4 * (loop.rows() - 1));
    double angle = 0;
    for (std::size_t i = 1; i < grid.size(); ++i) {
        monitor.check();
        const Interval omegas{grid[i - 1].omega, grid[i].omega};
        const bool weak = std::max(loop.bounds(omegas.low).size(gains), loop.bounds(omegas.high).size(gains)) < 0.7;
        angle += weak ? std::arg(evaluate(omegas.high).value) - std::arg(evaluate(omegas.low).value)
                      : turning(evaluate, omegas, std::max(leastSteps, omegas.width() * period / (pi / 8)), monitor);
    }
    return static_cast<int>(std::lround(-angle / pi));
}

} // namespace

int unstableRoots(const RegenerativeLoop& anyDepth, Cut cut, const Monitor& monitor)
{
    const std::shared_ptr<const RegenerativeLoop> here = anyDepth.atDepth(cut.depth);
    const RegenerativeLoop& loop = *here;
    const LoopGains gains = loop.gains(cut);
    const double period = cut.speed.period();
    const auto whole = [&](double omega) { return Value{omega, loop.characteristic(omega, gains, omega * period)}; };
    if (loop.cutters() > 1 || loop.hasEdge()) {
        return determinantRoots(loop, gains, period, whole, monitor);
    }
    const auto inner = [&](double omega) { return Value{omega, innerLoop(loop.sample(omega), gains)}; };
    const auto sampleAt = [&](double omega) {
        monitor.check();
        return loop.sample(omega);
    };
    const auto innerMayPassOrigin = [&](const LoopSample& a, const LoopSample& b) {
        return mayPassOrigin({a.omega, innerLoop(a, gains)}, {b.omega, innerLoop(b, gains)});
    };

    // 1 + bΛ = (1 + b(B + P)) (1 − L e^{−iωT}). Where |L| is small the second factor cannot circle the origin,
    // and where it is large it circles with the delay, so only the stretches near |L| = 1 need small steps.
    const std::vector<LoopSample> grid = refined(fullGrid(loop, gains), 30, sampleAt, innerMayPassOrigin);
    double angle = 0;
    for (std::size_t i = 1; i < grid.size(); ++i) {
        const LoopSample& a = grid[i - 1];
        const LoopSample& b = grid[i];
        const Interval omegas{a.omega, b.omega};
        const Complex loopA = openLoop(a, gains) * std::polar(1.0, -a.omega * period);
        const Complex loopB = openLoop(b, gains) * std::polar(1.0, -b.omega * period);
        if (std::max(magnitude(loopA), magnitude(loopB)) < 0.6) {
            angle += turning(inner, omegas, 0, monitor) + std::arg(1.0 - loopB) - std::arg(1.0 - loopA);
        } else if (std::min(magnitude(loopA), magnitude(loopB)) > 1.6) {
            angle += std::arg(b.cutting * std::conj(a.cutting)) - omegas.width() * period +
                     std::arg(1.0 - reciprocal(loopB)) - std::arg(1.0 - reciprocal(loopA));
        } else {
            angle += turning(whole, omegas, omegas.width() * period / (pi / 8), monitor);
        }
    }
    return halfTurns(angle);
}

int unstableOpenLoopPoles(const RegenerativeLoop& anyDepth, Cut cut, const Monitor& monitor)
{
    const std::shared_ptr<const RegenerativeLoop> here = anyDepth.atDepth(cut.depth);
    const RegenerativeLoop& loop = *here;
    const LoopGains gains = loop.gains(cut);
    const auto inner = [&](double omega) { return Value{omega, loop.open(omega, gains, 0).inner}; };
    return determinantRoots(loop, gains, 0, inner, monitor);
}

} // namespace stillcut
