#include "core/numerics/small_matrix.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace stillcut {
namespace {

constexpr int mostRows = SmallMatrix::mostRows;
using Matrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, mostRows, mostRows>;

Eigen::Map<const Matrix> view(const Complex* data, std::size_t size)
{
    return {data, static_cast<Eigen::Index>(size), static_cast<Eigen::Index>(size)};
}

/// One of the two square roots of z. It is several times quicker than std::sqrt, which guards against overflow.
Complex squareRoot(Complex z)
{
    const double larger = std::sqrt((magnitude(z) + std::abs(z.real())) / 2);
    const double smaller = larger > 0 ? z.imag() / (2 * larger) : 0;
    return z.real() >= 0 ? Complex(larger, smaller) : Complex(smaller, larger);
}

} // namespace

Complex SmallMatrix::determinant() const
{
    const Complex* a = data();
    if (m_size <= 2) {
        return m_size == 1 ? a[0] : a[0] * a[3] - a[1] * a[2];
    }
    return Eigen::PartialPivLU<Matrix>(view(a, m_size)).determinant();
}

SmallMatrix::Vector SmallMatrix::eigenvalues() const
{
    const Complex* a = data();
    if (m_size == 1) {
        return {a[0]};
    }
    if (m_size == 2) {
        const Complex half = (a[0] - a[3]) / 2.0;
        const Complex spread = squareRoot(half * half + a[1] * a[2]);
        return {a[3] + half + spread, a[3] + half - spread};
    }
    const Eigen::ComplexEigenSolver<Matrix> solver(view(a, m_size), false);
    Vector values;
    std::copy_n(solver.eigenvalues().data(), m_size, values.begin());
    return values;
}

double SmallMatrix::largestSingularValue() const
{
    const Matrix gram = view(data(), m_size).adjoint().lazyProduct(view(data(), m_size));
    return std::sqrt(Eigen::SelfAdjointEigenSolver<Matrix>(gram, Eigen::EigenvaluesOnly).eigenvalues().maxCoeff());
}

SmallMatrix SmallMatrix::solve(const SmallMatrix& right) const
{
    const Eigen::PartialPivLU<Matrix> factors(view(data(), m_size));
    SmallMatrix result(m_size);
    // Eigen's solver for many columns at once is made for large matrices.
    for (Eigen::Index column = 0; column < factors.cols(); ++column) {
        const Eigen::Matrix<Complex, Eigen::Dynamic, 1, Eigen::ColMajor, mostRows> solution =
            factors.solve(view(right.data(), m_size).col(column));
        std::copy_n(solution.data(), m_size, &result(0, column));
    }
    return result;
}

} // namespace stillcut
