#include "tests/support/brute_force.h"

namespace stillcut::testing {
namespace {

template <class Function>
double bisect(const Function& f, double low, double high)
{
    const bool startsNegative = f(low) < 0;
    for (int step = 0; step < 70; ++step) {
        const double middle = (low + high) / 2;
        ((f(middle) < 0) == startsNegative ? low : high) = middle;
    }
    return low;
}

} // namespace

std::pair<Complex, Complex> cuttingAndDamping(const Project& project, double rpm, Complex s)
{
    const CuttingLaw& law = project.cutting;
    const double speed = pi * project.workpiece.diameter * rpm / 60;
    Complex cutting;
    Complex damping;
    for (const Mode& mode : project.cutters.front().modes) {
        const Complex ratio = s / mode.naturalOmega();
        const Complex g = 1.0 / (mode.stiffness * (ratio * ratio + 2 * mode.dampingRatio * ratio + 1.0));
        cutting += std::cos(law.forceAngle - mode.angle) * std::cos(mode.angle) * g;
        damping += std::pow(std::cos(mode.angle), 2) * g;
    }
    return {law.coefficient * std::pow(speed / law.referenceSpeed, law.speedExponent) * cutting /
                (1.0 + law.chipLag * s),
            s * project.processDamping() / speed * damping};
}

std::optional<double> scannedLimit(const Project& project, double rpm, double highest)
{
    const double period = 60 / rpm;
    const auto lambda = [&](double omega) {
        const auto parts = cuttingAndDamping(project, rpm, {0, omega});
        return parts.first * (1.0 - std::polar(1.0, -omega * period)) + parts.second;
    };
    const auto imaginary = [&](double omega) { return lambda(omega).imag(); };
    const double step = std::min(0.02 / period, 1.0);
    double leftmost = 0;
    double before = imaginary(step);
    for (int i = 2; i * step < twoPi * highest; ++i) {
        const double here = imaginary(i * step);
        if ((here < 0) != (before < 0)) {
            leftmost = std::min(leftmost, lambda(bisect(imaginary, (i - 1) * step, i * step)).real());
        }
        before = here;
    }
    return leftmost < -1e-3 ? std::optional(-1 / leftmost) : std::nullopt;
}

double textbookLimit(const Project& project, double rpm)
{
    const Mode& mode = project.cutters.front().modes.front();
    const double zeta = mode.dampingRatio;
    const double waves = mode.naturalOmega() * 60 / rpm;
    const double lowest = std::floor(std::sqrt(1 + 2 * zeta) * waves / twoPi);
    double least = infinity;
    for (int offset = -1; offset <= 1; ++offset) {
        const double lobe = lowest + offset;
        const auto miss = [&](double r) {
            return r * waves - twoPi * (lobe + 1) + 2 * std::atan((r * r - 1) / (2 * zeta * r));
        };
        if (lobe >= 0 && miss(1) < 0) {
            const double r = bisect(miss, 1, 1e4);
            least = std::min(least, (std::pow(r * r - 1, 2) + std::pow(2 * zeta * r, 2)) / (2 * (r * r - 1)));
        }
    }
    return least * mode.stiffness / (project.cutting.coefficient * std::cos(project.cutting.forceAngle));
}

} // namespace stillcut::testing
