#include "core/stability/linear/eigenvalue_scan.h"

#include "core/numerics/assignment.h"
#include "core/numerics/sampling.h"

#include <iterator>

namespace stillcut {
namespace {

/// Follows the eigenvalues of Λ along the frequency axis, and notes where one crosses the negative real axis further
/// than `floor` from the origin.
class EigenvalueScan {
public:
    EigenvalueScan(const RegenerativeLoop& loop, LoopGains gains, Delay delay, double floor, const Monitor& monitor)
        : m_loop(loop), m_gains(gains), m_delay(delay), m_floor(floor), m_monitor(monitor)
    {
    }

    void follow(const std::vector<double>& omegas)
    {
        Sample from = at(omegas.front());
        for (std::size_t i = 0; from.omega == 0 && i < m_loop.rows(); ++i) {
            // A head can also dig in without vibrating: a single real root, which is never taken to return.
            if (-from.values[i].real() > m_floor && std::abs(from.values[i].imag()) < 1e-9 * m_floor) {
                m_crossings.push_back({0, -from.values[i].real(), 1});
            }
        }
        if (from.omega == 0) {
            from = at(1e-6 * omegas[1]);
        }
        for (std::size_t i = 1; i < omegas.size(); ++i) {
            Sample to = at(omegas[i]);
            walk(from, to, 14);
            from = to;
        }
    }

    [[nodiscard]] std::vector<LinearLoop::Crossing> take() { return std::move(m_crossings); }

private:
    struct Sample {
        double omega = 0;
        SmallMatrix::Vector values;
    };

    [[nodiscard]] Sample at(double omega) const
    {
        m_monitor.check();
        return {omega, m_loop.lambda(omega, m_gains, omega * m_delay.period + m_delay.phase).eigenvalues()};
    }

    /// Orders the eigenvalues of `to` so that each continues the one at its place in `from`.
    void match(const Sample& from, Sample& to) const
    {
        to.values = hungarianOrder(from.values, to.values, m_loop.rows());
    }

    /// Whether eigenvalue `i` may do something near the axis that the two ends of the step do not show.
    [[nodiscard]] bool isUnclear(const Sample& from, const Sample& to, std::size_t i) const
    {
        const Complex a = from.values[i];
        const Complex b = to.values[i];
        const double length = magnitude(b - a);
        const double gap = (a.imag() < 0) != (b.imag() < 0) ? 0 : std::min(std::abs(a.imag()), std::abs(b.imag()));
        if (gap > length || std::max(-a.real(), -b.real()) + 0.5 * length < m_floor) {
            return false;
        }
        for (std::size_t k = 0; k < m_loop.rows(); ++k) {
            const Complex apart = a - from.values[k];
            const Complex change = b - to.values[k] - apart;
            if (k != i && std::norm(change) > 0.7 * std::norm(apart) + 1e-12 * m_floor * m_floor) {
                return true; // The two eigenvalues may have been mixed up.
            }
        }
        // A path that runs along the axis can cross it and come back.
        return gap < 0.2 * length && std::abs(b.imag() - a.imag()) < 0.5 * length && length > 2e-3 * magnitude(a);
    }

    void walk(const Sample& from, Sample& to, int halvings)
    {
        match(from, to);
        for (std::size_t i = 0; halvings > 0 && i < m_loop.rows(); ++i) {
            if (isUnclear(from, to, i)) {
                Sample middle = at((from.omega + to.omega) / 2);
                walk(from, middle, halvings - 1);
                walk(middle, to, halvings - 1);
                return;
            }
        }
        for (std::size_t i = 0; i < m_loop.rows(); ++i) {
            const Complex a = from.values[i];
            const Complex b = to.values[i];
            if ((a.imag() < 0) != (b.imag() < 0) && std::max(-a.real(), -b.real()) + 0.2 * magnitude(b - a) > m_floor) {
                locate(from, to, i);
            }
        }
    }

    /// Finds where eigenvalue `i` meets the real axis within a step.
    void locate(const Sample& from, const Sample& to, std::size_t i)
    {
        const Interval omegas{from.omega, to.omega};
        const Complex a = from.values[i];
        const Complex b = to.values[i];
        Complex value = std::abs(a.imag()) < std::abs(b.imag()) ? a : b;
        const auto imaginary = [&](double omega) {
            // Process damping can bend all the paths by more than they lie apart, so the eigenvalue nearest to the
            // chord of this one may be another.
            Sample onChords = from;
            for (std::size_t k = 0; k < m_loop.rows(); ++k) {
                onChords.values[k] += (omega - omegas.low) / omegas.width() * (to.values[k] - from.values[k]);
            }
            Sample here = at(omega);
            match(onChords, here);
            value = here.values[i];
            return value.imag();
        };
        const double omega = findRoot(imaginary, {omegas.low, a.imag()}, {omegas.high, b.imag()}, 1e-10 * m_floor);
        if (-value.real() > m_floor) {
            m_crossings.push_back({omega, -value.real(), a.imag() < 0 ? 1 : -1});
        }
    }

    const RegenerativeLoop& m_loop;
    LoopGains m_gains;
    Delay m_delay;
    double m_floor;
    const Monitor& m_monitor;
    std::vector<LinearLoop::Crossing> m_crossings;
};

} // namespace

std::vector<LinearLoop::Crossing> eigenvalueCrossings(const RegenerativeLoop& loop, LoopGains gains,
                                                      const FrequencyBands& bands, Delay delay, double ceiling,
                                                      const Monitor& monitor)
{
    EigenvalueScan scan(loop, gains, delay, 1 / ceiling, monitor);
    for (const std::vector<double>& band :
         bands.within(ceiling, delay.period > 0 ? pi / (3 * delay.period) : infinity)) {
        scan.follow(band);
    }
    return scan.take();
}

double peakGain(const RegenerativeLoop& loop, LoopGains gainsPerDepth, const FrequencyBands& bands, double depth,
                const Monitor& monitor)
{
    const LoopGains gains = gainsPerDepth.times(depth);
    const auto at = [&](double omega) {
        monitor.check();
        return CurvePoint{omega, loop.worstGain(omega, gains)};
    };
    // The cut moves the resonances away from where the grid is fine.
    const auto isCoarse = [](const CurvePoint& a, const CurvePoint& b) {
        return std::max(a.height, b.height) > std::max(0.4, 1.15 * std::min(a.height, b.height));
    };
    double peak = 1e-9;
    for (const std::vector<double>& band : bands.within(1.1 * depth, infinity)) {
        std::vector<CurvePoint> table;
        table.reserve(band.size());
        std::ranges::transform(band, std::back_inserter(table), at);
        table = refined(table, 8, at, isCoarse);
        for (std::size_t i = 0; i < table.size(); ++i) {
            const CurvePoint& before = table[i > 0 ? i - 1 : i];
            const CurvePoint& after = table[std::min(i + 1, table.size() - 1)];
            if (table[i].height >= std::max({before.height, after.height, 0.3 * peak})) {
                const auto height = [&](double omega) { return at(omega).height; };
                const Evaluation top =
                    findMaximum(height, {before.omega, before.height}, {table[i].omega, table[i].height},
                                {after.omega, after.height}, 1e-5 * (after.omega - before.omega));
                peak = std::max(peak, top.value);
            }
        }
    }
    return peak;
}

} // namespace stillcut
