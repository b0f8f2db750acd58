#include "core/stability/detuning/detuning.h"

#include "core/numerics/nelder_mead.h"
#include "core/numerics/parallel.h"
#include "core/stability/limits/limits.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The exponents of the design with the highest robust limit. Simplex searches over the logarithms of the ratios start
/// from four ways of spreading the cutters over the feasible range.
std::vector<double> bestExponents(const Project& project, DetunedProperty means, const Monitor& monitor)
{
    const std::size_t others = project.cutters.size() - 1;
    const Interval feasible = feasibleRatios(means);
    const auto ratiosFor = [&](const std::vector<double>& logarithms) {
        std::vector<double> ratios{1};
        for (const double logarithm : logarithms) {
            ratios.push_back(feasible.clamp(std::exp(logarithm)));
        }
        return ratios;
    };
    const auto limitFor = [&](const std::vector<double>& logarithms) {
        return robustLimit(withRatios(project, means, ratiosFor(logarithms)), monitor);
    };

    const double sense = means == DetunedProperty::Stiffness ? -1 : 1;
    std::vector<Summit> summits(4);
    parallelFor(summits.size(), monitor, [&](std::size_t attempt) {
        Summit& summit = summits[attempt];
        for (const double spread : {0.2, 0.4, 0.7, 1.0, 1.4, 2.0}) {
            std::vector<double> start;
            for (std::size_t i = 0; i < others; ++i) {
                const double ramp = 1 - static_cast<double>(i) / static_cast<double>(others);
                start.push_back(sense * spread *
                                std::array{ramp, ramp * ramp, i % 2 == 0 ? 1 : 0.05, std::sqrt(ramp)}[attempt]);
            }
            const double value = limitFor(start);
            summit = value > summit.value ? Summit{start, value} : summit;
        }
        // A simplex collapses on a ridge, and a fresh one moves on.
        for (const double stride : {0.2, -0.08, 0.03}) {
            summit = nelderMead(limitFor, summit.place, sense * stride, 1e-4, static_cast<int>(60 * others));
        }
    });

    const Summit& best =
        *std::ranges::max_element(summits, [](const Summit& a, const Summit& b) { return a.value < b.value; });
    std::vector<double> exponents = ratiosFor(best.place);
    double furthest = 0;
    for (double& exponent : exponents) {
        exponent = std::abs(std::log(exponent));
        furthest = std::max(furthest, exponent);
    }
    for (std::size_t i = 1; i < exponents.size(); ++i) {
        exponents[i] = furthest > 0 ? exponents[i] / furthest : 1;
    }
    return exponents;
}

/// Where the limit first falls to `level` on the way from the best ratio along the given points.
template <class Iterator, class LimitAt>
double edgeOf(Evaluation inside, Iterator next, Iterator end, double level, const LimitAt& limitAt)
{
    for (; next != end && next->value >= level; ++next) {
        inside = *next;
    }
    const auto excess = [&](double ratio) { return limitAt(ratio) - level; };
    return next == end
               ? inside.x
               : findRoot(excess, {inside.x, inside.value - level}, {next->x, next->value - level}, 1e-5 * level);
}

} // namespace

Interval feasibleRatios(DetunedProperty means)
{
    return means == DetunedProperty::Stiffness ? Interval{0.02, 1} : Interval{1, 8};
}

double sizeOf(const Cutter& cutter, DetunedProperty means)
{
    double yield = 0;
    for (const Mode& mode : cutter.modes) {
        yield += 1 / (means == DetunedProperty::Stiffness ? mode.stiffness : mode.modalMass());
    }
    return 1 / yield;
}

std::vector<double> ratiosOf(const Project& project, DetunedProperty means)
{
    std::vector<double> ratios;
    for (const Cutter& cutter : project.cutters) {
        ratios.push_back(sizeOf(cutter, means) / sizeOf(project.cutters.front(), means));
    }
    return ratios;
}

Project withRatios(Project project, DetunedProperty means, const std::vector<double>& ratios)
{
    const std::vector<double> present = ratiosOf(project, means);
    for (std::size_t i = 1; i < project.cutters.size(); ++i) {
        const double factor = ratios[i] / present[i];
        for (Mode& mode : project.cutters[i].modes) {
            mode.mass = mode.modalMass();
            mode.frequency.reset();
            if (means == DetunedProperty::Stiffness) {
                mode.stiffness *= factor;
            } else {
                *mode.mass *= factor;
                mode.dampingRatio /= std::sqrt(factor);
            }
        }
    }
    return project;
}

double robustLimit(const Project& project, const Monitor& monitor)
{
    const RegenerativeLoop loop(project);
    return std::min(LimitSolver(loop, monitor).robustDepth(project.operation.speed(), deepestCut).value_or(deepestCut),
                    deepestCut);
}

std::vector<double> Detuning::ratiosAt(double ratio) const
{
    std::vector<double> ratios;
    for (const double exponent : exponents) {
        ratios.push_back(std::pow(ratio, exponent));
    }
    return ratios;
}

Detuning detune(const Project& project, DetunedProperty means, std::size_t points, const Monitor& monitor)
{
    Detuning study{means, project.cutters.size() == 2 ? std::vector{0.0, 1.0} : bestExponents(project, means, monitor)};
    const auto limitAt = [&](double ratio) {
        return robustLimit(withRatios(project, means, study.ratiosAt(ratio)), monitor);
    };
    const std::vector<double> ratios = evenlySpaced(feasibleRatios(means), points);
    std::vector<Evaluation>& curve = study.curve;
    curve.resize(points);
    parallelFor(points, monitor, [&](std::size_t i) { curve[i] = {ratios[i], limitAt(ratios[i])}; });
    study.equalLimit = (means == DetunedProperty::Stiffness ? curve.back() : curve.front()).value;

    const auto top = std::ranges::max_element(curve, [](Evaluation a, Evaluation b) { return a.value < b.value; });
    const Interval around{(top == curve.begin() ? top : top - 1)->x, (top + 1 == curve.end() ? top : top + 1)->x};
    study.best = findMaximum(limitAt, around, *top, 1e-5);
    const auto above = std::ranges::partition_point(curve, [&](Evaluation point) { return point.x < study.best.x; });
    const double level = 0.95 * study.best.value;
    study.tolerance = {edgeOf(study.best, std::make_reverse_iterator(above), curve.rend(), level, limitAt),
                       edgeOf(study.best, above, curve.end(), level, limitAt)};
    return study;
}

} // namespace stillcut
