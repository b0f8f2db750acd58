#include "core/simulation/nonlinear/onset.h"

#include "core/numerics/roots.h"
#include "core/numerics/small_matrix.h"

#include <algorithm>
#include <utility>

namespace stillcut {
namespace {

Complex receptance(const std::optional<Mode>& mode, double omega)
{
    const double ratio = mode ? omega / mode->naturalOmega() : 0;
    return mode ? reciprocal(mode->stiffness * Complex(1 - ratio * ratio, 2 * mode->dampingRatio * ratio)) : 0;
}

template <class Excess>
PlaneVector slopeOf(double step, const Excess& excess)
{
    const PlaneVector after = excess(step).excess;
    const PlaneVector before = excess(-step).excess;
    return {(after.x - before.x) / (2 * step), (after.y - before.y) / (2 * step)};
}

} // namespace

std::optional<double> criticalWidth(NonlinearModel model, const Monitor& monitor)
{
    // Every force is in proportion to the width. The flank's damping and the time shift are of second order.
    model.width = 1;
    const NonlinearForce force(model);
    const double feed = model.feed;
    const double speed = model.speed();
    const PlaneVector byChip = slopeOf(1e-5 * feed, [&](double d) { return force.inCut(feed + d, 0, {}); });
    const PlaneVector bySlope = slopeOf(1e-6, [&](double d) { return force.inCut(feed, d, {}); });
    const PlaneVector byX = slopeOf(1e-6 * speed, [&](double d) { return force.inCut(feed, 0, {d, 0}); });
    const PlaneVector byY = slopeOf(1e-6 * speed, [&](double d) { return force.inCut(feed, 0, {0, d}); });

    // A vibration sustains itself where 1/width is an eigenvalue of the motion that its own force causes.
    const auto eigenvalues = [&](double omega) {
        const Complex s(0, omega);
        const Complex delay = std::polar(1.0, -omega * model.period());
        SmallMatrix loop(2);
        for (const std::size_t row : {0U, 1U}) {
            const double PlaneVector::*part = row == 0 ? &PlaneVector::x : &PlaneVector::y;
            const Complex yield = receptance(row == 0 ? model.x : model.y, omega);
            loop(row, 0) = yield * (byChip.*part * (delay - 1.0) + s * (bySlope.*part * delay / speed + byX.*part));
            loop(row, 1) = yield * s * byY.*part;
        }
        // Unless y acts back on the force, one eigenvalue is zero, and must not hide the crossings of the other.
        SmallMatrix::Vector values = loop.eigenvalues();
        const std::size_t lesser = std::norm(values[0]) < std::norm(values[1]) ? 0 : 1;
        if (std::norm(values[lesser]) <= 1e-14 * std::norm(values[1 - lesser])) {
            values[lesser] = {0, 1};
        }
        return values;
    };
    const auto product = [&](double omega) {
        const SmallMatrix::Vector values = eigenvalues(omega);
        return values[0].imag() * values[1].imag();
    };

    const Mode& y = model.y.value_or(model.x);
    const double end = 4 * std::max(model.x.naturalOmega(), y.naturalOmega()) + 2 * twoPi / model.period();
    double largest = 1;
    Evaluation last{1e-4 * end, product(1e-4 * end)};
    while (last.x < end) {
        monitor.check();
        double step = pi / (32 * model.period());
        for (const Mode* mode : {&std::as_const(model.x), &y}) {
            step = std::min(
                step, 0.02 * std::hypot(last.x - mode->naturalOmega(), mode->dampingRatio * mode->naturalOmega()));
        }
        const Evaluation next{last.x + step, product(last.x + step)};
        if ((next.value < 0) != (last.value < 0)) {
            const SmallMatrix::Vector values = eigenvalues(findRoot(product, last, next, 0));
            largest = std::max(
                largest, (std::abs(values[0].imag()) < std::abs(values[1].imag()) ? values[0] : values[1]).real());
        }
        last = next;
    }
    return largest > 1 ? std::optional(1 / largest) : std::nullopt;
}

} // namespace stillcut
