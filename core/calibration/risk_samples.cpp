#include "core/calibration/risk_samples.h"

#include "core/modal/estimates.h"
#include "core/modal/modal_fit.h"
#include "core/model/engagement.h"
#include "core/numerics/normal.h"
#include "core/stability/limits/limits.h"

#include <numeric>
#include <random>
#include <utility>

namespace stillcut {
namespace {

template <class Visit>
void visitModes(Project& project, const Visit& visit)
{
    for (Cutter& cutter : project.cutters) {
        for (Mode& mode : cutter.modes) {
            visit(mode);
        }
    }
    for (SharedMode& shared : project.sharedModes) {
        visit(shared.mode);
    }
}

void stiffen(Mode& mode, double factor)
{
    mode.frequency = mode.naturalFrequency();
    mode.mass.reset();
    mode.stiffness *= factor;
}

/// Returns the robust limit without process damping and the depth exponent, so that it is proportional to the
/// stiffness.
std::optional<double> linearRobustDepth(const Project& project)
{
    Project plain = project;
    plain.cutting = lawAt(project, project.operation.depth);
    plain.cutting.processDamping = 0;
    plain.cutting.depthExponent = 0;
    const RegenerativeLoop loop(plain);
    return LimitSolver(loop).robustDepth(plain.operation.speed(), noLimitBeyond(loop));
}

/// Scales the stiffnesses of `fitted` so that it has the robust limit of `raw`.
void matchRobustLimit(Project& fitted, const Project& raw)
{
    const std::optional<double> wanted = linearRobustDepth(raw);
    const std::optional<double> found = linearRobustDepth(fitted);
    if (wanted && found) {
        visitModes(fitted, [&](Mode& mode) { stiffen(mode, *wanted / *found); });
    }
}

/// Fits modes to one cutter's measured curve and scales them to give its robust limit.
/// The result is empty if the curve shows no resonance.
std::vector<Mode> modesOfCurve(const Project& project, std::size_t cutter, const Monitor& monitor)
{
    const MeasuredResponse& measured = *project.cutters[cutter].measured;
    std::vector<Mode> modes = fittedModes(project, cutter, monitor);
    if (modes.empty()) {
        return {};
    }
    // The two are compared without geometry, where a curve along an axis lies along the normal.
    Project raw{.cutting = project.cutting,
                .workpiece = project.workpiece,
                .cutters = {{.measured = measured}},
                .operation = {project.operation.rpm, project.operation.depth, project.operation.feed}};
    raw.cutters.front().measured->axis.reset();
    Project fitted = raw;
    fitted.cutters = {{.modes = std::move(modes)}};
    visitModes(fitted, [](Mode& mode) { mode.axis.reset(); });
    matchRobustLimit(fitted, raw);
    visitModes(fitted, [&](Mode& mode) { mode.axis = measured.axis; });
    return fitted.cutters.front().modes;
}

/// Returns the project about which the samples scatter. Estimates and measured curves become modes where they can, so
/// that frequency, damping and stiffness can vary separately.
Project medianOf(const Project& project, const Monitor& monitor)
{
    Project raw = withEstimatedModes(project);
    raw.notes.clear();
    raw.testCuts.clear();
    Project median = raw;
    for (std::size_t i = 0; i < raw.cutters.size(); ++i) {
        Cutter& cutter = median.cutters[i];
        const std::vector<Mode> modes = cutter.measured ? modesOfCurve(raw, i, monitor) : std::vector<Mode>();
        if (!modes.empty()) {
            cutter.measured.reset();
            cutter.modes.insert(cutter.modes.end(), modes.begin(), modes.end());
        }
    }
    // With geometry the robust limit is not in proportion to the stiffness.
    if (median != raw && !raw.hasGeometry()) {
        matchRobustLimit(median, raw);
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
        if (std::any_of(all.begin(), all.end(), [=](const auto& digits) { return base % digits.size() == 0; })) {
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

ProjectSampler::ProjectSampler(const Project& project, Uncertainty spread, FrequencyShift shift, const Monitor& monitor)
    : m_median(medianOf(project, monitor)), m_spread(spread), m_shift(shift),
      m_isEstimate(project.isEstimated()), m_inputs{{InputKind::Coefficient, 0, spread.coefficient}}
{
    visitModes(m_median, [&](const Mode& mode) {
        const double frequency = mode.naturalFrequency();
        m_inputs.insert(m_inputs.end(), {{InputKind::Frequency, frequency, spread.frequency},
                                         {InputKind::Stiffness, frequency, spread.stiffness},
                                         {InputKind::Damping, frequency, spread.damping}});
    });
    m_digits = shuffledDigits(m_inputs.size() + 2 * m_median.cutters.size());
}

ProjectSample ProjectSampler::at(std::size_t index) const
{
    auto digits = m_digits.begin();
    const auto factor = [&](double spread) {
        return spread == 0 ? 1 : std::exp(spread * normalQuantile(radicalInverse(index + 1, *digits++)));
    };
    std::vector<double> deviations;
    const auto noted = [&](double value) {
        deviations.push_back(std::log(value));
        return value;
    };
    Project project = m_median;
    project.cutting.scale(noted(factor(m_spread.coefficient)));
    visitModes(project, [&](Mode& mode) {
        const double nominal = mode.naturalFrequency();
        const double moved = Interval{0.75, 1.25}.scaled(m_shift.pitch).contains(nominal) ? m_shift.factor : 1;
        // A beam's mass is well known, so one that rings lower than estimated is softer.
        const double softer = m_isEstimate ? std::pow(std::min(moved, 1.0), 2) : 1;
        const double frequency = nominal * noted(moved * factor(m_spread.frequency));
        stiffen(mode, noted(softer * factor(m_spread.stiffness)));
        mode.frequency = frequency;
        mode.dampingRatio *= noted(factor(m_spread.damping));
    });
    for (Cutter& cutter : project.cutters) {
        if (cutter.measured) {
            // Without modes there is no damping ratio to vary, so its spread goes into the height of the curve.
            const double frequency = factor(m_spread.frequency);
            stretch(*cutter.measured, frequency, factor(std::hypot(m_spread.stiffness, m_spread.damping)));
        }
    }
    return {std::move(project), std::move(deviations)};
}

} // namespace stillcut
