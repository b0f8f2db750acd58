#include "core/calibration/risk_samples.h"

#include "core/modal/modal_fit.h"
#include "core/modal/set_up_dynamics.h"
#include "core/numerics/normal.h"
#include "core/stability/limits/limits.h"

#include <map>
#include <numeric>
#include <random>

namespace stillcut {
namespace {

/// The spread of the ratio of the frequencies that one bending mode has in the two planes of its beam. No clamp is
/// quite round, and equal frequencies would hide the coupling of the two.
constexpr double spreadBetweenPlanes = 0.03;

/// Scales a mode's frequency, stiffness and damping ratio. An absorber keeps its tuning and its share of the mass.
void scaleMode(Resonance& mode, double frequency, double stiffness, double damping)
{
    const double mass = stiffness / (frequency * frequency);
    mode.mass *= mass;
    mode.damper *= damping * stiffness / frequency;
    mode.stiffness *= stiffness;
    if (std::optional<Oscillator>& absorber = mode.absorber) {
        absorber = {absorber->mass * mass, absorber->damper * mass, absorber->stiffness * mass};
    }
}

/// The robust limit without process damping and the depth exponent, which is proportional to the stiffness if there is
/// no geometry.
std::optional<double> linearRobustDepth(Dynamics dynamics)
{
    dynamics.processDamping = 0;
    dynamics.law.depthExponent = 0;
    const RegenerativeLoop loop(std::move(dynamics));
    // Only the ratio of two such limits is used, and that is the same at every speed.
    return LimitSolver(loop).robustDepth({1000}, noLimitBeyond(loop));
}

/// The factor on the stiffnesses of `fitted` that gives it the robust limit of `raw`.
double matchingStiffness(const Dynamics& fitted, const Dynamics& raw)
{
    const std::optional<double> wanted = linearRobustDepth(raw);
    const std::optional<double> found = linearRobustDepth(fitted);
    return wanted && found ? *wanted / *found : 1;
}

/// Fits modes to a measured curve and scales them to give its robust limit. There are none if it shows no resonance.
std::vector<Resonance> modesOfCurve(const MeasuredCurve& curve, const Dynamics& whole, const Monitor& monitor)
{
    // The two are compared on one cutter without geometry, where a curve along an axis lies along the normal.
    MeasuredResponse measured = curve.asMeasured;
    measured.axis.reset();
    const auto alone = [&](const Cutter& cutter) {
        return dynamicsOf(
            {{whole.law, {whole.diameter}, {cutter}}, OperationKind::Turning, whole.edges.front().feed()});
    };
    Dynamics fitted = alone({.modes = fittedModes(measured, monitor)});
    const double stiffness = fitted.modes.empty() ? 1 : matchingStiffness(fitted, alone({.measured = measured}));
    for (Resonance& mode : fitted.modes) {
        scaleMode(mode, 1, stiffness, 1);
        mode.shape = curve.shape;
        mode.scatter.spread = curve.spread;
    }
    return fitted.modes;
}

/// Measured curves become modes where they can, so that frequency, damping and stiffness can vary separately.
Dynamics medianOf(const Dynamics& raw, const Monitor& monitor)
{
    Dynamics median = raw;
    median.curves.clear();
    std::size_t groups = 0;
    for (const Resonance& mode : raw.modes) {
        groups = std::max(groups, mode.scatter.group + 1);
    }
    for (const MeasuredCurve& curve : raw.curves) {
        const std::vector<Resonance> modes = modesOfCurve(curve, raw, monitor);
        for (const Resonance& mode : modes) {
            median.modes.emplace_back(mode).scatter.group = groups++;
        }
        if (modes.empty()) {
            median.curves.push_back(curve);
        }
    }
    if (median.curves.size() < raw.curves.size() && !raw.hasGeometry) {
        const double stiffness = matchingStiffness(median, raw);
        for (Resonance& mode : median.modes) {
            scaleMode(mode, 1, stiffness, 1);
        }
    }
    return median;
}

/// Returns a permutation of the digits of a prime base for each dimension of the Halton sequence. Shuffling keeps the
/// dimensions with large bases from rising in step. The digit zero stays in its place.
std::vector<std::vector<std::size_t>> shuffledDigits(std::size_t dimensions)
{
    std::mt19937 engine(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): results must repeat.
    std::vector<std::vector<std::size_t>> all;
    for (std::size_t base = 2; all.size() < dimensions; ++base) {
        if (std::ranges::any_of(all, [=](const auto& digits) { return base % digits.size() == 0; })) {
            continue;
        }
        std::vector<std::size_t>& digits = all.emplace_back(base);
        std::iota(digits.begin(), digits.end(), std::size_t{0});
        for (std::size_t i = base - 1; i > 1; --i) {
            std::swap(digits[i], digits[1 + engine() % i]);
        }
    }
    return all;
}

/// Returns one coordinate of a Halton point: the permuted digits of `index`, mirrored about the radix point. The result
/// lies strictly between 0 and 1 for a positive index.
double radicalInverse(std::size_t index, const std::vector<std::size_t>& digits)
{
    double value = 0;
    double place = 1;
    for (; index > 0; index /= digits.size()) {
        place /= static_cast<double>(digits.size());
        value += place * static_cast<double>(digits[index % digits.size()]);
    }
    return value;
}

bool scattersProcessDamping(const Dynamics& dynamics)
{
    return dynamics.processDamping > 0 && dynamics.processDampingSpread > 0;
}

void stretch(MeasuredResponse& curve, double frequency, double stiffness)
{
    ReceptanceTable table = *curve.table;
    for (ReceptancePoint& point : table) {
        point = {point.frequency * frequency, point.value / stiffness};
    }
    curve.table = std::make_shared<const ReceptanceTable>(std::move(table));
    curve.band = curve.band.scaled(frequency);
}

} // namespace

Sampler::Sampler(const Dynamics& nominal, FrequencyShift shift, const Monitor& monitor)
    : m_median(medianOf(nominal, monitor)),
      m_shift(shift), m_inputs{{InputKind::Coefficient, 0, nominal.spread.coefficient}}
{
    if (scattersProcessDamping(nominal)) {
        m_inputs.push_back({InputKind::ProcessDamping, 0, nominal.processDampingSpread});
    }
    // The modes that yield most come first, since the first dimensions of the sequence are its most even ones.
    std::vector<std::size_t> order(m_median.modes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [this](std::size_t i) { return m_median.modes[i].stiffness; });
    std::map<std::size_t, std::size_t> places;
    for (const std::size_t i : order) {
        const Resonance& mode = m_median.modes[i];
        const auto [place, isNew] = places.try_emplace(mode.scatter.group, m_groups.size());
        if (isNew) {
            const Uncertainty spread = mode.scatter.spread;
            m_groups.emplace_back();
            m_inputs.insert(m_inputs.end(), {{InputKind::Frequency, mode.frequency(), spread.frequency},
                                             {InputKind::Stiffness, mode.frequency(), spread.stiffness},
                                             {InputKind::Damping, mode.frequency(), spread.damping}});
        }
        m_groups[place->second].push_back(i);
    }
    m_digits = shuffledDigits(m_inputs.size() + m_groups.size() + 2 * m_median.curves.size());
}

Sample Sampler::at(std::size_t index) const
{
    auto digits = m_digits.begin();
    const auto factor = [&](double spread) {
        return spread == 0 ? 1 : std::exp(spread * normalQuantile(radicalInverse(index + 1, *digits++)));
    };
    Sample sample{m_median};
    sample.deviations.reserve(m_inputs.size());
    const auto noted = [&](double value) {
        sample.deviations.push_back(std::log(value));
        return value;
    };
    std::vector<Resonance>& modes = sample.dynamics.modes;
    sample.dynamics.scaleForce(noted(factor(m_median.spread.coefficient)));
    if (scattersProcessDamping(m_median)) {
        sample.dynamics.processDamping *= noted(factor(m_median.processDampingSpread));
    }
    for (const std::vector<std::size_t>& group : m_groups) {
        const Uncertainty spread = modes[group.front()].scatter.spread;
        const bool isHeard = Interval{0.75, 1.25}.scaled(m_shift.pitch).contains(modes[group.front()].frequency());
        const double moved = isHeard ? m_shift.factor : 1;
        // A beam's mass is well known, so one that rings lower than estimated is softer.
        const double softer = m_median.isEstimate ? std::pow(std::min(moved, 1.0), 2) : 1;
        const double frequency = noted(moved * factor(spread.frequency));
        const double stiffness = noted(softer * factor(spread.stiffness));
        const double damping = noted(factor(spread.damping));
        const double parting = factor(group.size() > 1 && spread.frequency > 0 ? spreadBetweenPlanes / 2 : 0);
        for (const std::size_t i : group) {
            scaleMode(modes[i],
                      modes[i].scatter.plane < 0 ? frequency / parting
                                                 : frequency * (modes[i].scatter.plane > 0 ? parting : 1),
                      stiffness, damping);
        }
    }
    for (MeasuredCurve& curve : sample.dynamics.curves) {
        // Without modes there is no damping ratio to vary, so its spread goes into the height of the curve.
        const double frequency = factor(curve.spread.frequency);
        stretch(curve.response, frequency, factor(std::hypot(curve.spread.stiffness, curve.spread.damping)));
    }
    return sample;
}

} // namespace stillcut
