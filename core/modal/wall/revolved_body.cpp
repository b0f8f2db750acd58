#include "core/modal/wall/revolved_body.h"

#include <Eigen/SparseCore>
#include <Spectra/MatOp/SparseCholesky.h>
#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/SymGEigsSolver.h>

#include <stdexcept>

namespace stillcut {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using Strains = Eigen::Matrix<double, 6, 27>;
using ElementMatrix = Eigen::Matrix<double, 27, 27>;

/// The three unknowns of a node, in their order.
enum Unknown { U, W, V };

constexpr Eigen::Index modesOfEachOrder = 2;

/// The stiffness is the sum of the first three, times 1, n and n². The last is the mass over the density.
using ElementMatrices = std::array<ElementMatrix, 4>;

/// Hooke's law for the strains in the order r, z, θ, rz, rθ and zθ.
Eigen::Matrix<double, 6, 6> hookeOf(Elasticity solid)
{
    const double shear = solid.modulus / (2 * (1 + solid.poisson));
    Eigen::Matrix<double, 6, 6> law = shear * Eigen::Matrix<double, 6, 6>::Identity();
    law.topLeftCorner<3, 3>() *= 2;
    law.topLeftCorner<3, 3>().array() += 2 * shear * solid.poisson / (1 - 2 * solid.poisson);
    return law;
}

/// Adds the share of one point of integration. The matrices are those of one radian.
void addPoint(ElementMatrices& sums, const SectionElement& element, const Eigen::Matrix<double, 6, 6>& hooke, double xi,
              double eta, double weight)
{
    const auto slopes = [](double x) { return std::array{x - 0.5, -2 * x, x + 0.5}; };
    const double r = element.at(xi, eta).r;
    const double rByXi = element.radiiAt(eta).width() / 2;
    const double rByEta = (element.at(xi, 1).r - element.at(xi, -1).r) / 2;
    const double zByEta = element.z.width() / 2;
    Strains plain = Strains::Zero();
    Strains perWave = Strains::Zero();
    Eigen::Matrix<double, 9, 1> shapes;
    for (Eigen::Index i = 0; i < 9; ++i) {
        const double shape = shapes[i] = quadraticShapes(xi).at(i % 3) * quadraticShapes(eta).at(i / 3);
        const double byR = slopes(xi).at(i % 3) * quadraticShapes(eta).at(i / 3) / rByXi;
        const double byZ = (quadraticShapes(xi).at(i % 3) * slopes(eta).at(i / 3) - byR * rByEta) / zByEta;
        const double overR = shape / r;
        plain.col(3 * i + U) << byR, 0, overR, byZ, 0, 0;
        plain.col(3 * i + W) << 0, byZ, 0, byR, 0, 0;
        plain.col(3 * i + V) << 0, 0, 0, 0, byR - overR, byZ;
        perWave(2, 3 * i + V) = overR;
        perWave(4, 3 * i + U) = perWave(5, 3 * i + W) = -overR;
    }
    const double volume = weight * r * rByXi * zByEta;
    const Strains stresses = volume * hooke * plain;
    const ElementMatrix mixed = perWave.transpose().lazyProduct(stresses);
    sums[0] += plain.transpose().lazyProduct(stresses);
    sums[1] += mixed + mixed.transpose();
    sums[2] += perWave.transpose().lazyProduct(Strains(volume * hooke * perWave));
    for (const Unknown unknown : {U, W, V}) {
        sums[3](Eigen::seqN(+unknown, 9, 3), Eigen::seqN(+unknown, 9, 3)) += volume * shapes * shapes.transpose();
    }
}

ElementMatrices matricesOf(const SectionElement& element, const Eigen::Matrix<double, 6, 6>& hooke)
{
    const double outer = std::sqrt(0.6);
    const std::array<std::pair<double, double>, 3> gauss{{{-outer, 5. / 9}, {0, 8. / 9}, {outer, 5. / 9}}};
    ElementMatrices sums;
    sums.fill(ElementMatrix::Zero());
    for (const auto& [xi, first] : gauss) {
        for (const auto& [eta, second] : gauss) {
            addPoint(sums, element, hooke, xi, eta, first * second);
        }
    }
    return sums;
}

/// The rows that the jaws, the tailstock and the axis hold. A ring of no radius cannot change its shape.
std::vector<int> heldRows(const SectionMesh& mesh, int waves, bool hasTailstock)
{
    std::vector<int> rows;
    const auto hold = [&](const std::vector<int>& nodes, Unknown unknown, bool holds) {
        for (const int node : holds ? nodes : std::vector<int>()) {
            rows.push_back(3 * node + unknown);
        }
    };
    for (const Unknown sideways : {U, V}) {
        hold(mesh.inJaws, sideways, true);
        hold(mesh.onAxis, sideways, waves != 1);
        hold({mesh.atCentre}, sideways, waves == 1 && hasTailstock);
    }
    hold(mesh.inJaws, W, waves <= 1);
    hold(mesh.onAxis, W, waves != 0);
    for (int node = 0; waves == 0 && node < mesh.nodeCount; ++node) {
        rows.push_back(3 * node + V);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace

/// The lower triangles, in the order of ElementMatrices.
struct RevolvedBody::Matrices {
    std::array<Sparse, 4> parts;
    /// The square of the angular frequency at which sound crosses the radius. The mass is multiplied by it, so that the
    /// eigenvalues do not fall below the solver's absolute tolerances.
    double unitEigenvalue = 0;

    Matrices(const SectionMesh& mesh, Elasticity solid)
        : unitEigenvalue(solid.modulus / solid.density / std::pow(mesh.elements.back().radii[1].high, 2))
    {
        std::array<std::vector<Eigen::Triplet<double>>, 4> entries;
        const Eigen::Matrix<double, 6, 6> hooke = hookeOf(solid);
        for (const SectionElement& element : mesh.elements) {
            const ElementMatrices own = matricesOf(element, hooke);
            const auto rowOf = [&](int i) { return 3 * element.nodes.at(i / 3) + i % 3; };
            for (std::size_t part = 0; part < own.size(); ++part) {
                for (int i = 0; i < 27 * 27; ++i) {
                    if (const double value = own.at(part)(i); value != 0 && rowOf(i % 27) >= rowOf(i / 27)) {
                        entries.at(part).emplace_back(rowOf(i % 27), rowOf(i / 27), value);
                    }
                }
            }
        }
        const Eigen::Index size = 3 * Eigen::Index{mesh.nodeCount};
        for (std::size_t part = 0; part < parts.size(); ++part) {
            parts.at(part).resize(size, size);
            parts.at(part).setFromTriplets(entries.at(part).begin(), entries.at(part).end());
        }
        parts[3] *= solid.density * unitEigenvalue;
    }

    [[nodiscard]] Sparse stiffness(int waves, const std::vector<int>& held) const
    {
        Sparse sum = parts[0] + waves * parts[1] + waves * waves * parts[2];
        for (const int row : held) {
            sum.coeffRef(row, row) *= 1e9;
        }
        return sum;
    }
};

struct RevolvedBody::Solution {
    Spectra::SparseCholesky<double> stiffness; ///< That of one radian.
    double radians = 0;                        ///< The integral of cos² nθ round the axis.
    std::vector<RevolvedMode> modes;

    /// Solved for 1/ω², as the beam is.
    Solution(const Matrices& matrices, int waves, const std::vector<int>& held)
        : stiffness(matrices.stiffness(waves, held)), radians(waves == 0 ? twoPi : pi)
    {
        Spectra::SparseSymMatProd<double> mass(matrices.parts[3]);
        Spectra::SymGEigsSolver<decltype(mass), decltype(stiffness), Spectra::GEigsMode::Cholesky> solver(
            mass, stiffness, modesOfEachOrder, 10);
        if (stiffness.info() == Spectra::CompInfo::Successful) {
            solver.init();
            solver.compute(Spectra::SortRule::LargestAlge, 1000, 1e-5);
        }
        if (solver.info() != Spectra::CompInfo::Successful) {
            throw std::runtime_error("the modes of the wall were not found");
        }
        const Eigen::MatrixXd shapes = solver.eigenvectors() / std::sqrt(radians);
        for (Eigen::Index i = 0; i < shapes.cols(); ++i) {
            RevolvedMode& mode = modes.emplace_back(
                RevolvedMode{waves, std::sqrt(matrices.unitEigenvalue / solver.eigenvalues()[i]) / twoPi});
            for (Eigen::Index row = 0; row < shapes.rows(); row += 3) {
                mode.nodes.push_back({shapes(row + U, i), shapes(row + W, i), shapes(row + V, i)});
            }
        }
    }
};

RevolvedBody::RevolvedBody(SectionMesh mesh, Elasticity solid, bool hasTailstock)
    : m_mesh(std::move(mesh)), m_hasTailstock(hasTailstock),
      m_matrices(std::make_unique<const Matrices>(m_mesh, solid)), m_solutions(mostWaves + 1)
{
}

RevolvedBody::~RevolvedBody() = default;

const RevolvedBody::Solution& RevolvedBody::solution(int waves) const
{
    return m_solutions.at(waves).get(
        [&] { return Solution(*m_matrices, waves, heldRows(m_mesh, waves, m_hasTailstock)); });
}

const std::vector<RevolvedMode>& RevolvedBody::modesWith(int waves) const
{
    static const std::vector<RevolvedMode> none;
    return waves <= 1 && m_mesh.inJaws.empty() ? none : solution(waves).modes;
}

Vector3 RevolvedBody::motionAt(const RevolvedMode& mode, SectionPoint point) const
{
    Vector3 motion;
    for (const NodeWeight share : m_mesh.weightsAt(point)) {
        motion = motion + mode.nodes[share.node] * share.weight;
    }
    return motion;
}

Vector3 RevolvedBody::complianceAt(int waves, SectionPoint point) const
{
    if (modesWith(waves).empty()) {
        return {};
    }
    const Solution& solved = solution(waves);
    const std::array<NodeWeight, 9> weights = m_mesh.weightsAt(point);
    const auto along = [&](Unknown unknown) {
        Eigen::VectorXd force = Eigen::VectorXd::Zero(solved.stiffness.rows());
        for (const NodeWeight share : weights) {
            force[3 * share.node + unknown] = share.weight;
        }
        Eigen::VectorXd root(force.size());
        solved.stiffness.lower_triangular_solve(force.data(), root.data());
        return root.squaredNorm() / solved.radians;
    };
    return {along(U), along(W)};
}

} // namespace stillcut
