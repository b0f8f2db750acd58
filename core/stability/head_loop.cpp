// The boundaries of a head of several cutters. det(I + bΛ) = 0 holds where −1/b is an eigenvalue of Λ, so a boundary
// lies wherever an eigenvalue crosses the negative real axis.

#include "core/stability/linear_loop.h"

#include "core/numerics/sampling.h"
#include "core/stability/depth_scan.h"
#include "core/stability/frequency_bands.h"

#include <bit>
#include <iterator>

namespace stillcut {
namespace {

using Crossing = LinearLoop::Crossing;

/// The phase of one revolution is ω · period + phase. A true delay has no `phase`, and a phase that is set free of the
/// frequency has no `period`.
struct Delay {
    double period = 0;
    double phase = 0;
};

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
        for (std::size_t i = 0; from.omega == 0 && i < m_loop.cutters(); ++i) {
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

    [[nodiscard]] std::vector<Crossing> take() { return std::move(m_crossings); }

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
    ///
    /// The order is the one with the least sum of squared distances, which a shift of all the eigenvalues together does
    /// not change. It is found exactly, over the subsets of `to`. Swapping pairs would not do: equal cutters have their
    /// eigenvalues on a circle, and no single swap improves an order that is one place out all the way round.
    void match(const Sample& from, Sample& to) const
    {
        const std::size_t count = m_loop.cutters();
        const std::size_t all = (std::size_t{1} << count) - 1;
        // For each subset of `to`: the least cost at which it continues the first eigenvalues of `from`, and the member
        // that then continues the last of those.
        std::array<double, 1U << SmallMatrix::mostRows> costs;
        std::array<std::size_t, 1U << SmallMatrix::mostRows> lasts;
        costs[0] = 0;
        for (std::size_t subset = 1; subset <= all; ++subset) {
            const Complex before = from.values[std::popcount(subset) - 1];
            costs[subset] = infinity;
            lasts[subset] = std::countr_zero(subset);
            for (std::size_t rest = subset; rest != 0; rest &= rest - 1) {
                const std::size_t k = std::countr_zero(rest);
                const double cost = costs[subset ^ (std::size_t{1} << k)] + std::norm(to.values[k] - before);
                if (cost < costs[subset]) {
                    costs[subset] = cost;
                    lasts[subset] = k;
                }
            }
        }
        const SmallMatrix::Vector unordered = to.values;
        for (std::size_t subset = all; subset != 0; subset ^= std::size_t{1} << lasts[subset]) {
            to.values[std::popcount(subset) - 1] = unordered[lasts[subset]];
        }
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
        for (std::size_t k = 0; k < m_loop.cutters(); ++k) {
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
        for (std::size_t i = 0; halvings > 0 && i < m_loop.cutters(); ++i) {
            if (isUnclear(from, to, i)) {
                Sample middle = at((from.omega + to.omega) / 2);
                walk(from, middle, halvings - 1);
                walk(middle, to, halvings - 1);
                return;
            }
        }
        for (std::size_t i = 0; i < m_loop.cutters(); ++i) {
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
            for (std::size_t k = 0; k < m_loop.cutters(); ++k) {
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
    std::vector<Crossing> m_crossings;
};

class HeadLoop : public LinearLoop {
public:
    HeadLoop(const RegenerativeLoop& loop, LoopGains gains, double reach, const Monitor& monitor)
        : m_loop(loop), m_gains(gains), m_reach(reach), m_monitor(monitor.silent()), m_bands(loop, gains, 3, monitor)
    {
        const double least = m_bands.leastDepth();
        if (least >= reach) {
            return;
        }
        // The robust limit is sought in two ways. The search by gain sees a small island of chatter that exists at few
        // phases. The search by phase sees a thin one round the depth where the head turns unstable even without
        // regeneration.
        const auto clearance = [this](double depth) { return -2 * std::log(peakGain(depth)); };
        const std::vector<double> found = scanDepths(clearance, {least, reach}, 1);
        const double byGain = found.empty() ? infinity : found.front();
        const double byPhase = loop.isPassive() ? infinity : depthAtWorstPhase(std::min(reach, byGain));
        if (const double depth = std::min(byGain, byPhase); depth < reach) {
            m_robust = depth;
        }
    }

    [[nodiscard]] std::optional<double> robustDepth() const override { return m_robust; }

    [[nodiscard]] std::vector<Crossing> crossings(double period, double ceiling) const override
    {
        std::vector<Crossing> found;
        double searched = 0;
        while (m_robust && found.empty() && searched < m_reach) {
            searched = std::min(std::max({ceiling, 3 * *m_robust, 3 * searched}), m_reach);
            found = eigenvalueCrossings({period}, searched);
        }
        return found;
    }

private:
    /// The boundaries at depths up to `ceiling` for one delay.
    [[nodiscard]] std::vector<Crossing> eigenvalueCrossings(Delay delay, double ceiling) const
    {
        EigenvalueScan scan(m_loop, m_gains, delay, 1 / ceiling, m_monitor);
        for (const std::vector<double>& band :
             m_bands.within(ceiling, delay.period > 0 ? pi / (3 * delay.period) : infinity)) {
            scan.follow(band);
        }
        return scan.take();
    }

    /// The shallowest boundary for any fixed phase, or infinity if a coarse round of phases has none below `ceiling`.
    [[nodiscard]] double depthAtWorstPhase(double ceiling) const
    {
        const auto heightAt = [&](double phase, double deepest) {
            double height = 0;
            for (const Crossing& crossing : eigenvalueCrossings({0, phase}, deepest)) {
                height = std::max(height, crossing.height);
            }
            return height;
        };
        constexpr double step = pi / 4;
        Evaluation worst;
        for (std::size_t i = 0; i < 8 * m_loop.phaseTurns(); ++i) {
            const double phase = step * (static_cast<double>(i) + 0.3);
            const double height = heightAt(phase, ceiling);
            worst = height > worst.value ? Evaluation{phase, height} : worst;
        }
        if (worst.value > 0) {
            const double deepest = 1.5 / worst.value;
            worst = findMaximum([&](double phase) { return heightAt(phase, deepest); },
                                {worst.x - step, worst.x + step}, worst, 1e-5);
        }
        return 1 / worst.value;
    }

    /// The largest worst gain over all frequencies, exact if it is near 1 or above.
    [[nodiscard]] double peakGain(double depth) const
    {
        const LoopGains gains = m_gains.times(depth);
        const auto at = [&](double omega) {
            m_monitor.check();
            return CurvePoint{omega, m_loop.worstGain(omega, gains)};
        };
        // The cut moves the resonances away from where the grid is fine.
        const auto isCoarse = [](const CurvePoint& a, const CurvePoint& b) {
            return std::max(a.height, b.height) > std::max(0.4, 1.15 * std::min(a.height, b.height));
        };
        double peak = 1e-9;
        for (const std::vector<double>& band : m_bands.within(1.1 * depth, infinity)) {
            std::vector<CurvePoint> table;
            table.reserve(band.size());
            std::transform(band.begin(), band.end(), std::back_inserter(table), at);
            table = refined(table, 8, at, isCoarse);
            for (std::size_t i = 0; i < table.size(); ++i) {
                const CurvePoint& before = table[i > 0 ? i - 1 : i];
                const CurvePoint& after = table[std::min(i + 1, table.size() - 1)];
                if (table[i].height >= std::max({before.height, after.height, 0.3 * peak})) {
                    const Interval range{before.omega, after.omega};

                    const auto height = [&](double omega) { return at(omega).height; };
                    peak = std::max(
                        peak,
                        findMaximum(height, range, {table[i].omega, table[i].height}, 1e-5 * range.width()).value);
                }
            }
        }
        return peak;
    }

    const RegenerativeLoop& m_loop;
    LoopGains m_gains;
    double m_reach;
    Monitor m_monitor;
    FrequencyBands m_bands;
    std::optional<double> m_robust;
};

} // namespace

std::unique_ptr<LinearLoop> headLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                     const Monitor& monitor)
{
    return std::make_unique<HeadLoop>(loop, gains, reach, monitor);
}

} // namespace stillcut
