// The part of RegenerativeLoop that holds for any number of cutters.

#include "core/stability/loop/loop.h"

#include <algorithm>
#include <span>

namespace stillcut {
namespace {

/// Scales rows and columns until each row is as large as its column, by Osborne's method. The eigenvalues stay as
/// they are, whatever phases the columns get, and the largest singular value comes down towards them.
void balance(SmallMatrix& matrix)
{
    const std::size_t size = matrix.size();
    std::array<std::array<double, SmallMatrix::mostRows>, SmallMatrix::mostRows> squares;
    std::array<double, SmallMatrix::mostRows> scales{}; // Their squares.
    std::array<double, SmallMatrix::mostRows> inverses{};
    for (std::size_t i = 0; i < size; ++i) {
        scales[i] = inverses[i] = 1;
        for (std::size_t k = 0; k < size; ++k) {
            squares[i][k] = k == i ? 0 : std::norm(matrix(i, k));
        }
    }
    for (std::size_t step = size; step < 2 * size * size; ++step) {
        const std::size_t i = step % size;
        double row = 1e-60 * inverses[i];
        double column = 1e-60 * scales[i];
        for (std::size_t k = 0; k < size; ++k) {
            row += squares[i][k] * inverses[k];
            column += squares[k][i] * scales[k];
        }
        scales[i] = std::sqrt(column / row);
        inverses[i] = std::sqrt(row / column);
    }
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t k = 0; k < size; ++k) {
            matrix(i, k) *= std::sqrt(scales[i] * inverses[k]);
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
    const Complex lag = m_law.lagAt(omega);
    LoopBounds result{omega};
    if (hasEdge()) {
        visitTerms(omega, [&](const Weight& weight, Complex receptance) {
            const double size = magnitude(receptance);
            result.cutting += weight.cuttingBound * size;
            result.damping += weight.dampingBound * size * omega;
        });
        result.negative = result.cutting *= magnitude(lag);
        return result;
    }

    SmallMatrix::Vector cutting;
    SmallMatrix::Vector damping;
    visitTerms(omega, [&](const Weight& weight, Complex receptance) {
        if (weight.end == weight.first + 1) {
            cutting[m_touches[weight.first].cutter] += weight.cutting * receptance * lag;
            damping[m_touches[weight.first].cutter] += weight.damping * receptance;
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
    const Complex force = gains.cutting * m_law.lagAt(omega);
    visitTerms(omega, [&](const Weight& weight, Complex receptance) {
        const Complex byChip = times(force, receptance);
        const Complex byFlank = omega * gains.damping * Complex(-receptance.imag(), receptance.real());
        const std::span<const Touch> touches(m_touches.data() + weight.first, weight.end - weight.first);
        for (const Touch& driver : touches) {
            for (std::size_t k = 0; k < m_channels; ++k) {
                const std::size_t column = m_channels * driver.cutter + k;
                const Complex delayed = driver.delayed[k] * byChip;
                const Complex present = driver.present[k] * byChip + driver.flank[k] * byFlank;
                for (const Touch& moved : touches) {
                    for (std::size_t i = 0; i < m_channels; ++i) {
                        cutting(m_channels * moved.cutter + i, column) += moved.motion[i] * delayed;
                        inner(m_channels * moved.cutter + i, column) += moved.motion[i] * present;
                    }
                }
            }
        }
    });
}

void RegenerativeLoop::regenerate(const SmallMatrix& cutting, double phase, SmallMatrix& matrix) const
{
    Complex delay;
    for (std::size_t k = 0; k < rows(); ++k) {
        if (k == 0 || (!isEvenlySpaced() && k % m_channels == 0)) {
            delay = std::polar(1.0, -phase * m_structure->gaps()[k / m_channels]);
        }
        const std::size_t before = (k < m_channels ? k + rows() : k) - m_channels;
        for (std::size_t i = 0; i < rows(); ++i) {
            matrix(i, before) -= times(cutting(i, k), delay);
        }
    }
}

SmallMatrix RegenerativeLoop::lambda(double omega, LoopGains gains, double phase) const
{
    SmallMatrix cutting(rows());
    SmallMatrix result(rows());
    addMatrices(omega, gains, cutting, result);
    regenerate(cutting, phase, result);
    return result;
}

Complex RegenerativeLoop::characteristic(double omega, LoopGains gains, double phase) const
{
    SmallMatrix cutting(rows());
    SmallMatrix whole(rows(), 1);
    addMatrices(omega, gains, cutting, whole);
    regenerate(cutting, phase, whole);
    return whole.determinant();
}

OpenLoop RegenerativeLoop::openSeparately(double omega, LoopGains gains) const
{
    SmallMatrix cutting(rows());
    SmallMatrix inner(rows(), 1);
    addMatrices(omega, gains, cutting, inner);

    OpenLoop result{omega, 1, {1, 0}};
    if (m_channels == 1) {
        for (std::size_t i = 0; i < rows(); ++i) {
            result.inner = times(result.inner, inner(i, i));
            result.gains[0] = times(result.gains[0], times(cutting(i, i), reciprocal(inner(i, i))));
        }
        return result;
    }
    // Each cutter turns the wave that it meets into the one that it leaves, and L is the product in cutting order.
    SmallMatrix product(2, 1);
    for (std::size_t i = 0; i < rows(); i += 2) {
        const Complex determinant = inner(i, i) * inner(i + 1, i + 1) - inner(i, i + 1) * inner(i + 1, i);
        result.inner *= determinant;
        for (std::size_t k = 0; k < 2; ++k) {
            const Complex radial = cutting(i, i) * product(0, k) + cutting(i, i + 1) * product(1, k);
            const Complex axial = cutting(i + 1, i) * product(0, k) + cutting(i + 1, i + 1) * product(1, k);
            product(0, k) = (inner(i + 1, i + 1) * radial - inner(i, i + 1) * axial) * reciprocal(determinant);
            product(1, k) = (inner(i, i) * axial - inner(i + 1, i) * radial) * reciprocal(determinant);
        }
    }
    const SmallMatrix::Vector values = product.eigenvalues();
    result.gains = {values[0], values[1]};
    return result;
}

OpenLoop RegenerativeLoop::open(double omega, LoopGains gains, double period) const
{
    if (!isCoupled()) {
        return openSeparately(omega, gains);
    }
    SmallMatrix cutting(rows());
    SmallMatrix matrix(rows(), 1);
    addMatrices(omega, gains, cutting, matrix);
    const Complex inner = matrix.determinant();
    regenerate(cutting, omega * period, matrix);
    return {omega, inner, {(1.0 - matrix.determinant() * reciprocal(inner)) * std::polar(1.0, omega * period)}};
}

WaveGains RegenerativeLoop::waveGains(double omega, LoopGains gains) const
{
    if (!isCoupled()) {
        const OpenLoop loop = openSeparately(omega, gains);
        return {loop.inner, {loop.gains[0], loop.gains[1]}, m_channels};
    }
    SmallMatrix cutting(rows());
    SmallMatrix inner(rows(), 1);
    addMatrices(omega, gains, cutting, inner);
    SmallMatrix handedOn(rows());
    regenerate(cutting, 0, handedOn);
    WaveGains result{inner.determinant(), inner.solve(handedOn).eigenvalues(), rows()};
    for (Complex& gain : result.gains) {
        gain = -gain;
    }
    return result;
}

double RegenerativeLoop::worstGain(double omega, LoopGains gains) const
{
    SmallMatrix cutting(rows());
    SmallMatrix inner(rows(), 1);
    addMatrices(omega, gains, cutting, inner);
    SmallMatrix handedOn(rows());
    regenerate(cutting, 0, handedOn);
    SmallMatrix gain = inner.solve(handedOn);
    balance(gain);
    return gain.largestSingularValue();
}

Complex RegenerativeLoop::ownResponse(double omega, std::size_t cutter) const
{
    SmallMatrix cutting(rows());
    SmallMatrix inner(rows());
    addMatrices(omega, {}, cutting, inner);
    const std::size_t row = m_channels * cutter;
    return cutting(row, row) + (m_channels == 2 ? cutting(row + 1, row + 1) : 0);
}

} // namespace stillcut
