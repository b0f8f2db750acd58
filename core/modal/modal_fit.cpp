#include "core/modal/modal_fit.h"

#include "core/modal/fit_problem.h"
#include "core/modal/vector_fit.h"

namespace stillcut {
namespace {

constexpr std::size_t mostModes = 12;
constexpr double leastPeak = 0.004; ///< The lowest peak of a mode, as a share of the highest in the data.
constexpr int trialSteps = 15;
constexpr int finalSteps = 100;

/// Where a further mode may start: at the poles of a vector fit of ample order.
std::vector<Mode> poleCandidates(const FitProblem& problem, const Monitor& monitor)
{
    const ReceptanceTable& points = problem.points();
    std::vector<Mode> modes;
    for (const Complex pole : vectorFitPoles(points, std::min(mostModes + 2, points.size() / 3), monitor)) {
        const Mode mode{.frequency = std::abs(pole), .dampingRatio = std::max(-pole.real() / std::abs(pole), 1e-4)};
        if (problem.resolves(mode)) {
            modes.push_back(mode);
        }
    }
    return modes;
}

/// Further starts for a mode, where the fit misses most: at the worst point of each stretch of the data, with several
/// dampings.
std::vector<Mode> misfitCandidates(const FitProblem& problem, const SkewedFit& fit)
{
    const ReceptanceTable& points = problem.points();
    const std::size_t stretch = 1 + points.size() / 24;
    std::vector<Mode> modes;
    for (std::size_t first = 0; first < points.size(); first += stretch) {
        double frequency = 0;
        double worst = -infinity;
        for (std::size_t i = first; i < std::min(first + stretch, points.size()); ++i) {
            if (const double lag = (fit.at(points[i].frequency) - points[i].value).imag(); lag > worst) {
                worst = lag;
                frequency = points[i].frequency;
            }
        }
        for (const double damping : {0.004, 0.015, 0.06}) {
            modes.push_back({.frequency = frequency, .dampingRatio = damping});
        }
    }
    return modes;
}

SkewedFit with(SkewedFit fit, const Mode& mode)
{
    fit.real.modes.push_back(mode);
    fit.skews.push_back(0);
    return fit;
}

/// The pairs of modes that lie within the half-power width of both, and so show as one peak.
std::size_t overlaps(const std::vector<Mode>& modes)
{
    const auto width = [](const Mode& mode) { return 2 * mode.dampingRatio * mode.naturalFrequency(); };
    std::size_t count = 0;
    for (std::size_t i = 0; i < modes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const double gap = std::abs(modes[i].naturalFrequency() - modes[j].naturalFrequency());
            count += gap < std::min(width(modes[i]), width(modes[j])) ? 1 : 0;
        }
    }
    return count;
}

/// Whether `trial`, with one mode more than `fit`, gains enough for the kind of modes that it needs.
bool isEarned(const FitProblem& problem, const SkewedFit& fit, const SkewedFit& trial)
{
    const std::vector<Mode>& modes = trial.real.modes;
    const auto isTiny = [&](const Mode& mode) { return peakCompliance(mode) < leastPeak * problem.peak(); };
    const auto resolved = [&](const std::vector<Mode>& those) {
        return std::ranges::count_if(those, [&](const Mode& mode) { return problem.resolves(mode); });
    };
    const double before = problem.cost(fit);
    const double after = problem.cost(trial);
    const bool gainsMuch = after < before - 0.01;
    // A real peak is never quite the ideal shape. Splitting it in two takes stronger evidence than that.
    const bool splits = overlaps(modes) > overlaps(fit.real.modes) && after > before / 5;
    // A mode of which the band holds only a flank needs stronger evidence too.
    const bool isCut = resolved(modes) <= resolved(fit.real.modes);
    return std::ranges::none_of(modes, isTiny) && (gainsMuch || !(splits || isCut));
}

/// The fit with one more mode, if one lowers the cost by more than noise would and is large enough to matter.
std::optional<SkewedFit> extended(const FitProblem& problem, const SkewedFit& fit, const std::vector<Mode>& poles,
                                  const Monitor& monitor)
{
    const double cost = problem.cost(fit);
    const double neededShare = std::clamp(12 / static_cast<double>(problem.points().size()), 0.08, 0.8);
    std::optional<SkewedFit> best;
    double toBeat = (1 - neededShare) * cost - 1e-6;
    for (std::size_t rank = 0; rank < 2 && !best && toBeat > 0; ++rank) {
        for (const std::vector<Mode>& candidates : {poles, misfitCandidates(problem, fit)}) {
            const std::vector<FitProblem::Addition> additions = problem.additions(fit, candidates);
            if (rank >= additions.size()) {
                continue;
            }
            SkewedFit trial =
                problem.refined(with(fit, additions[rank].mode), Freedom::PolesAndSkews, trialSteps, monitor);
            if (const double trialCost = problem.cost(trial); trialCost < toBeat && isEarned(problem, fit, trial)) {
                toBeat = trialCost;
                best = std::move(trial);
            }
        }
    }
    return best;
}

ModalFit finished(ModalFit fit, const ReceptanceTable& table)
{
    std::ranges::stable_sort(fit.modes,
                             [](const Mode& a, const Mode& b) { return peakCompliance(a) > peakCompliance(b); });
    double misfit = 0;
    double size = 0;
    for (const ReceptancePoint& point : table) {
        if (point.frequency > 0 && fit.band.contains(point.frequency)) {
            misfit += std::norm(point.value - fit.at(point.frequency));
            size += std::norm(point.value);
        }
    }
    fit.error = size > 0 ? std::sqrt(misfit / size) : 1;
    return fit;
}

/// The best real modes from this start, with the troughs favoured.
ModalFit realFit(FitProblem& problem, const SkewedFit& start, const Monitor& monitor)
{
    problem.favourTroughs(problem.refined(start, Freedom::PolesAndSkews, finalSteps, monitor));
    return problem.refined(start, Freedom::Poles, finalSteps, monitor).real;
}

/// The most negative real part of the fit, which lies just above one of its modes.
ReceptancePoint troughOf(const ModalFit& fit)
{
    ReceptancePoint trough;
    for (const Mode& mode : fit.modes) {
        const double frequency = mode.naturalFrequency() * std::sqrt(1 + 2 * mode.dampingRatio);
        if (trough.frequency == 0 || fit.at(frequency).real() < trough.value.real()) {
            trough = {frequency, fit.at(frequency)};
        }
    }
    return trough;
}

} // namespace

Complex ModalFit::at(double frequency) const
{
    const double omega = twoPi * frequency;
    Complex sum = residualCompliance - (omega > 0 ? residualInverseMass / (omega * omega) : 0);
    for (const Mode& mode : modes) {
        const double ratio = omega / mode.naturalOmega();
        sum += reciprocal(mode.stiffness * Complex(1 - ratio * ratio, 2 * mode.dampingRatio * ratio));
    }
    return sum;
}

ModalFit fitModes(const ReceptanceTable& table, Interval band, const Monitor& monitor)
{
    FitProblem problem(table, band);
    if (problem.points().empty()) {
        return finished({.band = band}, table);
    }
    const std::vector<Mode> poles = poleCandidates(problem, monitor);
    SkewedFit skewed = problem.refined(SkewedFit::of({.band = band}), Freedom::Nothing, trialSteps, monitor);
    while (skewed.skews.size() < std::min(mostModes, problem.points().size() / 4)) {
        monitor.report(static_cast<double>(skewed.skews.size()) / mostModes);
        std::optional<SkewedFit> better = extended(problem, skewed, poles, monitor);
        if (!better) {
            break;
        }
        skewed = std::move(*better);
    }
    skewed = problem.refined(skewed, Freedom::PolesAndSkews, finalSteps, monitor);
    problem.favourTroughs(skewed);
    // The height of a peak that was not measured is a guess, so such a mode is left to the residual terms.
    std::erase_if(skewed.real.modes, [&](const Mode& mode) { return !problem.resolves(mode); });
    ModalFit fit = problem.refined(SkewedFit::of(skewed.real), Freedom::Nothing, finalSteps, monitor).real;
    std::erase_if(fit.modes, [&](const Mode& mode) { return peakCompliance(mode) < leastPeak * problem.peak(); });
    return finished(fit, table);
}

ModalFit refitModes(const ReceptanceTable& table, Interval band, const std::vector<Mode>& start, const Monitor& monitor)
{
    FitProblem problem(table, band);
    if (problem.points().empty()) {
        return finished({.band = band}, table);
    }
    return finished(realFit(problem, SkewedFit::of({.modes = start, .band = band}), monitor), table);
}

ModalFit withModeAdded(const ReceptanceTable& table, const ModalFit& fit, const Monitor& monitor)
{
    FitProblem problem(table, fit.band);
    if (problem.points().empty()) {
        return fit;
    }
    const SkewedFit start = SkewedFit::of(fit);
    const Mode mode = problem.additions(start, misfitCandidates(problem, start)).front().mode;
    return finished(realFit(problem, with(start, mode), monitor), table);
}

std::vector<Mode> modesForProject(const ModalFit& fit, const MeasuredResponse& curve)
{
    std::vector<Mode> modes = fit.modes;
    if (!modes.empty()) {
        // Each residual term becomes a mode that adds as much as the term does to the trough that sets the limit.
        const ReceptancePoint trough = troughOf(fit);
        const auto standIn = [&](double term, double frequency, double damping) {
            const double ratio = trough.frequency / frequency;
            const double gain = reciprocal({1 - ratio * ratio, 2 * damping * ratio}).real();
            if (std::abs(term) > 0.02 * std::abs(trough.value.real()) && gain / term > 0) {
                modes.push_back({.frequency = frequency, .stiffness = gain / term, .dampingRatio = damping});
            }
        };
        standIn(fit.residualCompliance, 2 * fit.band.high, 0.5);
        standIn(-fit.residualInverseMass / std::pow(twoPi * trough.frequency, 2), std::max(fit.band.low / 2, 0.5), 0.5);
    }
    for (Mode& mode : modes) {
        mode = {.frequency = std::clamp(mode.naturalFrequency(), 0.5, 1e5),
                .stiffness = std::clamp(mode.stiffness, 1e2, 1e12),
                .dampingRatio = std::clamp(mode.dampingRatio, 1e-4, 1.0),
                .angle = curve.angle,
                .axis = curve.axis};
    }
    return modes;
}

std::vector<Mode> fittedModes(const MeasuredResponse& curve, const Monitor& monitor)
{
    const auto fit = [&] { return fitModes(*curve.table, curve.band, monitor.silent()); };
    return modesForProject(*monitor.remembered(std::pair(curve.table, curve.band), fit, shelfOfCurves), curve);
}

std::optional<Project> withCurvesFitted(Project project, const Monitor& monitor)
{
    for (Cutter& cutter : project.cutters) {
        if (!cutter.measured) {
            continue;
        }
        const std::vector<Mode> modes = fittedModes(*cutter.measured, monitor);
        if (modes.empty()) {
            return std::nullopt;
        }
        cutter.modes.insert(cutter.modes.end(), modes.begin(), modes.end());
        cutter.measured.reset();
    }
    return project;
}

} // namespace stillcut
