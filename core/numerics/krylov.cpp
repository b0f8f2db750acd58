#include "core/numerics/krylov.h"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

#include <vector>

namespace stillcut {
namespace {

/// An orthonormal basis of the Krylov space, and the map within it. Eigen's own GMRES does not show the latter.
class Arnoldi {
public:
    Arnoldi(const LinearMap& map, const RealVector& start, int budget)
        : m_map(map), m_basis{RealVector(start / start.norm())}, m_matrix(Eigen::MatrixXd::Zero(budget + 1, budget))
    {
    }

    /// Adds one vector to the basis. Returns false if the space is then full, or closed under the map.
    bool extend()
    {
        const Eigen::Index column = m_size++;
        RealVector next = m_map(m_basis.back());
        const double size = next.norm();
        for (int pass = 0; pass < 2; ++pass) {
            for (Eigen::Index row = 0; row <= column; ++row) {
                const double overlap = next.dot(m_basis[row]);
                m_matrix(row, column) += overlap;
                next -= overlap * m_basis[row];
            }
        }
        const double rest = next.norm();
        m_matrix(m_size, column) = rest;
        next /= rest;
        m_basis.push_back(std::move(next));
        return m_size < m_matrix.cols() && rest > 1e-13 * size;
    }

    /// The map in the basis: a Hessenberg matrix with one more row than columns.
    [[nodiscard]] Eigen::MatrixXd matrix() const { return m_matrix.topLeftCorner(m_size + 1, m_size); }

    [[nodiscard]] RealVector combined(const Eigen::VectorXd& weights) const
    {
        RealVector sum = RealVector::Zero(m_basis.front().size());
        for (Eigen::Index i = 0; i < weights.size(); ++i) {
            sum += weights[i] * m_basis[i];
        }
        return sum;
    }

private:
    const LinearMap& m_map;
    std::vector<RealVector> m_basis;
    Eigen::MatrixXd m_matrix;
    Eigen::Index m_size = 0;
};

} // namespace

RealVector gmres(const LinearMap& map, const RealVector& right, double tolerance, int budget)
{
    Arnoldi space(map, right, budget);
    while (true) {
        const bool mayGoOn = space.extend();
        const Eigen::MatrixXd matrix = space.matrix();
        const Eigen::VectorXd target = Eigen::VectorXd::Unit(matrix.rows(), 0);
        const Eigen::VectorXd weights = matrix.householderQr().solve(target);
        if (!mayGoOn || (matrix * weights - target).norm() <= tolerance) {
            return space.combined(right.norm() * weights);
        }
    }
}

RitzPair arnoldiEigenpair(const LinearMap& map, const RealVector& start, double tolerance, int budget)
{
    Arnoldi space(map, start, budget);
    while (true) {
        const bool mayGoOn = space.extend();
        const Eigen::MatrixXd matrix = space.matrix();
        const Eigen::Index size = matrix.cols();
        if (!matrix.allFinite()) {
            return {infinity, start, start, false};
        }
        // The eigenvalues cost the cube of the size, so a larger space is examined less often.
        const Eigen::Index stride = size > 60 ? 20 : (size > 20 ? 5 : 1);
        if (mayGoOn && (size < 2 || size % stride != 0)) {
            continue;
        }
        const Eigen::EigenSolver<Eigen::MatrixXd> solver(matrix.topRows(size));
        Eigen::Index largest = 0;
        const double radius = solver.eigenvalues().cwiseAbs().maxCoeff(&largest);
        const Eigen::VectorXcd weights = solver.eigenvectors().col(largest);
        const double residual = matrix(size, size - 1) * std::abs(weights[size - 1]);
        const bool converged = residual <= tolerance * radius;
        if (converged || !mayGoOn) {
            return {solver.eigenvalues()[largest], space.combined(weights.real()), space.combined(weights.imag()),
                    converged, residual};
        }
    }
}

} // namespace stillcut
