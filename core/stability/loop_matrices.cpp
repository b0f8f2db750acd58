// The part of RegenerativeLoop that holds for any number of cutters.

#include "core/stability/loop.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Scales rows and columns until each row is as large as its column, by Osborne's method. The eigenvalues stay as
/// they are, whatever phases the columns get, and the largest singular value comes down towards them.
void balance(SmallMatrix& matrix)
{
    for (std::size_t sweep = 1; sweep < 2 * matrix.size(); ++sweep) {
        for (std::size_t i = 0; i < matrix.size(); ++i) {
            double row = 1e-60;
            double column = 1e-60;
            for (std::size_t k = 0; k < matrix.size(); ++k) {
                row += k == i ? 0 : std::norm(matrix(i, k));
                column += k == i ? 0 : std::norm(matrix(k, i));
            }
            const double scale = std::sqrt(std::sqrt(column / row));
            for (std::size_t k = 0; k < matrix.size(); ++k) {
                matrix(i, k) *= scale;
                matrix(k, i) /= scale;
            }
        }
    }
}

} // namespace

/// If −z is an eigenvalue of Λ = B + P − BE with the left eigenvector u, then |(z + B + P)ᴴu| = |Bᴴu|, because the
/// delays in E change no length. The result is the largest z for which the bounds on B and P allow that.
double LoopBounds::reach(LoopGains gains) const
{
    const double flank = gains.damping * damping;
    const double half = gains.cutting * negative + flank;
    return half + std::sqrt(half * half + 2 * gains.cutting * cutting * flank);
}

LoopBounds RegenerativeLoop::bounds(double omega) const
{
    const Complex lag = lagged(omega);
    SmallMatrix::Vector cutting;
    SmallMatrix::Vector damping;
    LoopBounds result{omega};
    visitTerms(omega, [&](const Place& place, Weight weight, Complex receptance) {
        if (place.shape.empty()) {
            cutting[place.cutter] += weight.cutting * receptance * lag;
            damping[place.cutter] += weight.damping * receptance;
        } else {
            result.cutting += magnitude(weight.cutting * receptance * lag);
            result.damping += omega * magnitude(weight.damping * receptance);
            result.negative += std::max(0.0, -(weight.cutting * receptance * lag).real());
        }
    });
    double ownNegative = -infinity;
    for (std::size_t i = 0; i < cutters(); ++i) {
        result.cutting += magnitude(cutting[i]);
        result.damping += omega * magnitude(damping[i]);
        ownNegative = std::max(ownNegative, -cutting[i].real());
    }
    result.negative = std::max(0.0, result.negative + ownNegative);
    return result;
}

void RegenerativeLoop::addMatrices(double omega, LoopGains gains, SmallMatrix& cutting, SmallMatrix& inner) const
{
    const Complex force = gains.cutting * lagged(omega);
    visitTerms(omega, [&](const Place& place, Weight weight, Complex receptance) {
        const Complex byChip = weight.cutting * force * receptance;
        const Complex both =
            byChip + omega * gains.damping * weight.damping * Complex(-receptance.imag(), receptance.real());
        if (place.shape.empty()) {
            cutting(place.cutter, place.cutter) += byChip;
            inner(place.cutter, place.cutter) += both;
        }
        for (std::size_t k = 0; k < place.shape.size(); ++k) {
            for (std::size_t i = 0; i < place.shape.size(); ++i) {
                cutting(i, k) += place.shape[i] * place.shape[k] * byChip;
                inner(i, k) += place.shape[i] * place.shape[k] * both;
            }
        }
    });
}

void RegenerativeLoop::regenerate(const SmallMatrix& cutting, double phase, SmallMatrix& matrix) const
{
    Complex delay;
    for (std::size_t k = 0; k < cutters(); ++k) {
        if (k == 0 || !isEvenlySpaced()) {
            delay = std::polar(1.0, -phase * m_structure->gaps()[k]);
        }
        for (std::size_t i = 0; i < cutters(); ++i) {
            matrix(i, (k == 0 ? cutters() : k) - 1) -= cutting(i, k) * delay;
        }
    }
}

SmallMatrix RegenerativeLoop::lambda(double omega, LoopGains gains, double phase) const
{
    SmallMatrix cutting(cutters());
    SmallMatrix result(cutters());
    addMatrices(omega, gains, cutting, result);
    regenerate(cutting, phase, result);
    return result;
}

Complex RegenerativeLoop::characteristic(double omega, LoopGains gains, double phase) const
{
    SmallMatrix cutting(cutters());
    SmallMatrix whole(cutters(), 1);
    addMatrices(omega, gains, cutting, whole);
    regenerate(cutting, phase, whole);
    return whole.determinant();
}

OpenLoop RegenerativeLoop::open(double omega, LoopGains gains, double period) const
{
    SmallMatrix cutting(cutters());
    SmallMatrix matrix(cutters(), 1);
    addMatrices(omega, gains, cutting, matrix);
    OpenLoop result{omega, 1, 1};
    if (isCoupled()) {
        result.inner = matrix.determinant();
        regenerate(cutting, omega * period, matrix);
        result.gain = (1.0 - matrix.determinant() * reciprocal(result.inner)) * std::polar(1.0, omega * period);
        return result;
    }
    for (std::size_t i = 0; i < cutters(); ++i) {
        result.inner *= matrix(i, i);
        result.gain *= cutting(i, i) * reciprocal(matrix(i, i));
    }
    return result;
}

double RegenerativeLoop::worstGain(double omega, LoopGains gains) const
{
    SmallMatrix cutting(cutters());
    SmallMatrix inner(cutters(), 1);
    addMatrices(omega, gains, cutting, inner);
    if (!isCoupled()) {
        double square = 1;
        for (std::size_t i = 0; i < cutters(); ++i) {
            square *= std::norm(cutting(i, i)) / std::norm(inner(i, i));
        }
        return cutters() == 2 ? std::sqrt(std::sqrt(square)) : std::pow(square, 0.5 / static_cast<double>(cutters()));
    }
    SmallMatrix handedOn(cutters());
    regenerate(cutting, 0, handedOn);
    SmallMatrix gain = inner.solve(handedOn);
    if (!isEvenlySpaced()) {
        balance(gain);
        return gain.largestSingularValue();
    }
    double radius = 0;
    for (const Complex value : gain.eigenvalues()) {
        radius = std::max(radius, magnitude(value));
    }
    return radius;
}

Complex RegenerativeLoop::ownResponse(double omega, std::size_t cutter) const
{
    SmallMatrix cutting(cutters());
    SmallMatrix inner(cutters());
    addMatrices(omega, {}, cutting, inner);
    return cutting(cutter, cutter);
}

} // namespace stillcut
