#include "core/simulation/floquet/sampled_cut.h"

#include "core/simulation/floquet/delay_equation.h"
#include "core/simulation/floquet/varied_spindle.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace stillcut {
namespace {

/// The fastest wave that can grow gets so many steps. Ten would do for the limit. But the error of reading a surface
/// scatters a little of each wave into other lobes, which fills the troughs and so lowers the transient gain.
constexpr double stepsPerGrowingWave = 14;
/// It gets at least so many when the spindle, at its fastest, meets what it left at its slowest.
constexpr double stepsPerHastenedWave = 8;
/// Over a longer period than this, waves part in size by so many powers of ten that less must be scattered. The steps
/// and the parts of the period then grow in number.
constexpr double plainRevolutions = 64;
constexpr double mostRefinement = 4;
constexpr double fewestParts = 256;
/// A wave is resolved if one revolution can multiply it by this much, or by this share of the most for any wave.
constexpr double resolvedGain = 0.6;
/// A pole that turns or decays by more than this in a step is left to the taps. It stays below π, where it would alias.
constexpr double fastestPole = 2.5;
/// A period has at least this many steps, so that they follow the variation itself.
constexpr double fewestSamplesPerPeriod = 64;

/// A delay equation in the eigenvectors of its matrix.
class PoleForm {
public:
    explicit PoleForm(const DelayEquation& equation) : m_surfaces(std::ssize(equation.gaps))
    {
        if (equation.system.size() == 0) {
            return;
        }
        // Equal modes are parted by a trace, since the eigenvectors of a double pole may coincide.
        const Eigen::VectorXd parted = Eigen::VectorXd::LinSpaced(equation.system.rows(), 1, 1 + 1e-7);
        const Eigen::EigenSolver<Eigen::MatrixXd> solver(parted.asDiagonal() * equation.system);
        const Eigen::MatrixXcd shapes = solver.eigenvectors();
        poles = solver.eigenvalues();
        inputs = shapes.partialPivLu().solve(equation.inputs.cast<Complex>());
        signals = equation.signals.cast<Complex>().lazyProduct(shapes);
    }

    /// The signals for each input, if each pole answers as this function of it says.
    template <class Answer>
    [[nodiscard]] Eigen::MatrixXcd responseBy(const Answer& answer) const
    {
        return Eigen::MatrixXcd(signals * poles.unaryExpr(answer).eval().asDiagonal()).lazyProduct(inputs);
    }

    /// The highest angular frequency that must be resolved. `share` lowers the gain from which a wave counts.
    [[nodiscard]] double fastestWave(double share) const
    {
        double highest = 0;
        double largest = 0;
        for (const Complex pole : poles) {
            largest = std::max(largest, gainAt(std::abs(pole.imag())));
        }
        const double least = share * resolvedGain * std::min(1.0, largest);
        for (const Complex pole : poles) {
            if (pole.real() >= 0) {
                highest = std::max(highest, std::abs(pole));
            }
            // The gain peaks near a pole, and the band round the peak is followed to its end.
            for (double omega = std::max(std::abs(pole.imag()), 0.1 * std::abs(pole));
                 pole.imag() >= 0 && omega > 0 && gainAt(omega) > least; omega *= 1.1) {
                highest = std::max(highest, omega);
            }
        }
        return highest;
    }

    Eigen::VectorXcd poles;
    Eigen::MatrixXcd inputs;
    Eigen::MatrixXcd signals;

private:
    /// A bound on the factor by which a cutter multiplies a wave. The norm of a power comes close to the largest
    /// eigenvalue, whatever the scales of the surfaces are.
    [[nodiscard]] double gainAt(double omega) const
    {
        Eigen::MatrixXcd power = responseBy([=](Complex pole) {
                                     return reciprocal(Complex(0, omega) - pole);
                                 }).topLeftCorner(m_surfaces, m_surfaces);
        for (int squaring = 0; squaring < 3; ++squaring) {
            power = power.lazyProduct(power).eval();
        }
        return std::pow(power.norm(), 1. / 8);
    }

    Eigen::Index m_surfaces;
};

void append(SampledCut::Numbers& numbers, Complex value)
{
    numbers.real.push_back(value.real());
    numbers.imaginary.push_back(value.imag());
}

void appendRows(std::vector<double>& entries, const Eigen::MatrixXd& matrix)
{
    for (Eigen::Index i = 0; i < matrix.size(); ++i) {
        entries.push_back(matrix(i / matrix.cols(), i % matrix.cols()));
    }
}

/// One of two conjugate poles stands for both.
void addPoles(SampledCut& cut, const PoleForm& form, double step)
{
    std::vector<Eigen::Index> kept;
    for (Eigen::Index j = 0; j < form.poles.size(); ++j) {
        if (form.poles[j].imag() >= 0 && std::abs(form.poles[j]) * step < fastestPole) {
            kept.push_back(j);
            append(cut.poles, std::exp(form.poles[j] * step));
            cut.energies.push_back(form.poles[j].imag() > 0 ? 2 : 1);
        }
    }
    const std::size_t padded = (kept.size() + SampledCut::lanes - 1) / SampledCut::lanes * SampledCut::lanes;
    const auto pad = [](SampledCut::Numbers& numbers, std::size_t size) {
        numbers.real.resize(size);
        numbers.imaginary.resize(size);
    };
    pad(cut.poles, padded);
    cut.energies.resize(padded);
    for (Eigen::Index channel = 0; channel < form.signals.rows(); ++channel) {
        for (std::size_t i = 0; i < kept.size(); ++i) {
            append(cut.inputs, step * std::exp(form.poles[kept[i]] * step) * form.inputs(kept[i], channel));
            append(cut.signals, cut.energies[i] * form.signals(channel, kept[i]));
        }
        pad(cut.inputs, padded * (channel + 1));
        pad(cut.signals, padded * (channel + 1));
    }
}

/// Adds the taps and the direct terms, and returns those that lead from the changes to their own signals.
Eigen::MatrixXd addRemainder(SampledCut& cut, const PoleForm& form, double step, double omega)
{
    const auto remainderAt = [&](double at) {
        return form.responseBy([=](Complex pole) {
            const Complex exponent = Complex(0, at) - pole;
            return reciprocal(exponent) -
                   (std::abs(pole) * step < fastestPole ? step * reciprocal(std::exp(exponent * step) - 1.0) : 0);
        });
    };
    const auto surfaces = static_cast<Eigen::Index>(cut.surfaces);
    const auto changes = static_cast<Eigen::Index>(cut.changes);
    const Eigen::MatrixXd atRest = remainderAt(0).real();
    const Eigen::MatrixXcd atWave = remainderAt(omega);
    const Eigen::MatrixXd even = (atRest - atWave.real()) / (2 * (1 - std::cos(omega * step)));
    const Eigen::MatrixXd odd = atWave.imag() / (2 * std::sin(omega * step));
    Eigen::MatrixXd taps(atRest.rows(), 3 * surfaces);
    taps << (even + odd).leftCols(surfaces), (atRest - 2 * even).leftCols(surfaces), (even - odd).leftCols(surfaces);
    appendRows(cut.taps, taps);
    appendRows(cut.direct, atRest.topRightCorner(surfaces, changes));
    return atRest.bottomRightCorner(changes, changes);
}

void addDelays(SampledCut& cut, const VariedSpindle& spindle, const std::vector<double>& gaps)
{
    std::vector<VariedSpindle::Moment> left;
    left.reserve(gaps.size());
    for (const double gap : gaps) {
        left.push_back(spindle.atTime(-gap / cut.revolutions));
    }
    for (const double time : evenlySpaced({0, 1}, cut.parts + 1)) {
        const VariedSpindle::Moment now = spindle.atTime(time);
        cut.angles.push_back(now.angle);
        for (std::size_t i = 0; i < gaps.size(); ++i) {
            left[i] = spindle.atAngle(now.angle - gaps[i] / cut.revolutions,
                                      i > 0 && gaps[i] == gaps[i - 1] ? left[i - 1] : left[i]);
            const auto steps = static_cast<double>(cut.steps);
            const double delay = (time - left[i].time) * steps;
            cut.delays.push_back({delay, (1 - now.speed / left[i].speed) * steps / static_cast<double>(cut.parts)});
            cut.remembered = std::max(cut.remembered, static_cast<std::size_t>(delay) + SampledCut::stencil);
        }
    }
}

} // namespace

std::vector<double> SampledCut::knocked() const
{
    std::vector<double> state(2 * energies.size() + surfaces * remembered);
    // Unequal sizes keep equal cutters from moving as one.
    for (std::size_t j = 0; j < energies.size(); ++j) {
        state[j] = energies[j] * (1 + std::fmod(static_cast<double>(j) * std::numbers::phi, 1));
    }
    return state;
}

SampledCut sampledCut(const Dynamics& dynamics, Cut cut, const Variation& variation, double fineness)
{
    const VariedSpindle spindle(cut.speed, variation);
    const double swing = spindle.swing();
    const double exponent = dynamics.law.speedExponent;
    // The poles have the process damping that lies half way between its extremes, so what is fed back stays below it.
    const double slowness = 1 / (1 - swing * swing);
    const Plant plant(dynamics, cut);
    const DelayEquation equation(plant, slowness, exponent != 0);
    const PoleForm form(equation);

    SampledCut sampled{variation.period / cut.speed.period()};
    const double refinement = std::clamp(sampled.revolutions / plainRevolutions, 1.0, mostRefinement);
    fineness *= std::sqrt(refinement);
    sampled.parts = static_cast<std::size_t>(fewestParts * refinement * refinement);
    sampled.surfaces = equation.gaps.size();
    sampled.changes = static_cast<std::size_t>(equation.signals.rows()) - sampled.surfaces;
    const double omega = form.fastestWave(std::pow(1 - swing, std::abs(exponent) + (equation.rubbings > 0 ? 1 : 0)));
    const double perWave = std::max(stepsPerGrowingWave, stepsPerHastenedWave * (1 + swing) / (1 - swing));
    // The stencil of the next sample must lie in the past, even across the narrowest gap.
    const double forGaps = SampledCut::stencil * (1 + swing) * sampled.revolutions / std::ranges::min(plant.gaps);
    sampled.steps = static_cast<std::size_t>(
        std::ceil(fineness * std::max({perWave * omega / twoPi * variation.period, forGaps, fewestSamplesPerPeriod})));
    const double step = variation.period / static_cast<double>(sampled.steps);

    addPoles(sampled, form, step);
    addDelays(sampled, spindle, equation.gaps);
    const Eigen::MatrixXd direct = addRemainder(sampled, form, step, std::max(omega, 0.1 / step));
    for (const double time : evenlySpaced({0, 1}, sampled.parts + 1)) {
        const double speed = spindle.atTime(time).speed;
        const double cutting = exponent == 0 ? 1 : std::pow(speed, exponent);
        // With a chip lag the factor acts on the lagging force, and so not on the surface.
        sampled.cuttings.push_back(plant.chipLag > 0 ? 1 : cutting);
        if (sampled.changes > 0) {
            Eigen::VectorXd factors = Eigen::VectorXd::Constant(direct.rows(), cutting - 1);
            factors.head(equation.rubbings).setConstant(1 / speed - slowness);
            // The input w of a change is its factor times y + D w.
            const Eigen::MatrixXd loop =
                Eigen::MatrixXd::Identity(direct.rows(), direct.cols()) - factors.asDiagonal() * direct;
            appendRows(sampled.feedback, loop.partialPivLu().solve(Eigen::MatrixXd(factors.asDiagonal())));
        }
    }
    return sampled;
}

} // namespace stillcut
