#include "core/modal/beam.h"

#include <Eigen/Cholesky>
#include <Spectra/SymEigsSolver.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace stillcut {
namespace {

constexpr double elementsPerBeam = 20;

using Element = Eigen::Matrix4d;

/// The pattern that every symmetric matrix of a uniform element has, for deflection and turn at each end.
Element mirrored(double a, double b, double c, double d, double e, double f)
{
    return (Element() << a, b, c, d, b, e, -d, f, c, -d, a, -b, d, f, -b, e).finished();
}

/// Stiffness and consistent mass, from the shape functions that are exact in statics.
std::array<Element, 2> elementOf(const BeamSpan& span, double l, Elasticity solid)
{
    const double bending = solid.modulus * span.inertia;
    const double p = 24 * (1 + solid.poisson) * span.inertia / (span.shearFactor * span.area * l * l);
    const auto square = [p](double constant, double linear, double quadratic) {
        return (constant + p * (linear + p * quadratic)) / ((1 + p) * (1 + p));
    };
    const Element stiffness =
        mirrored(12, 6 * l, -12, 6 * l, (4 + p) * l * l, (2 - p) * l * l) * bending / (l * l * l * (1 + p));
    const Element moving =
        mirrored(square(13. / 35, 7. / 10, 1. / 3), l * square(11. / 210, 11. / 120, 1. / 24),
                 square(9. / 70, 3. / 10, 1. / 6), -l * square(13. / 420, 3. / 40, 1. / 24),
                 l * l * square(1. / 105, 1. / 60, 1. / 120), -l * l * square(1. / 140, 1. / 60, 1. / 120));
    const Element turning =
        mirrored(square(1.2, 0, 0), l * square(0.1, -0.5, 0), square(-1.2, 0, 0), l * square(0.1, -0.5, 0),
                 l * l * square(2. / 15, 1. / 6, 1. / 3), l * l * square(-1. / 30, -1. / 6, 1. / 6));
    return {stiffness, solid.density * (span.area * l * moving + span.inertia / l * turning)};
}

/// The lengths into which the marks divide a span. A mark that would leave less than a `sliver` divides nothing.
std::vector<double> partsBetween(const std::vector<double>& marks, double start, double length, double sliver)
{
    std::vector<double> parts;
    double done = 0;
    for (const double mark : marks) {
        if (const double before = mark - start; std::min(before - done, length - before) > sliver) {
            parts.push_back(before - done);
            done = before;
        }
    }
    parts.push_back(length - done);
    return parts;
}

/// The symmetric map L⁻¹ M L⁻ᵀ for a stiffness L Lᵀ, whose eigenvalues are 1/ω², in the form that Spectra asks for.
struct Flexibility {
    using Scalar = double;

    Eigen::LLT<Eigen::MatrixXd> stiffness;
    Eigen::MatrixXd mass;

    [[nodiscard]] Eigen::Index rows() const { return mass.rows(); }
    [[nodiscard]] Eigen::Index cols() const { return mass.rows(); }
    void perform_op(const double* from, double* to) const
    {
        Eigen::Map<Eigen::VectorXd> result(to, rows());
        result.noalias() = mass * stiffness.matrixU().solve(Eigen::Map<const Eigen::VectorXd>(from, rows()));
        stiffness.matrixL().solveInPlace(result);
    }
};

/// The lowest modes of a mesh. Each shape has unit stiffness, so its square at a point is the mode's compliance there.
struct LowestModes {
    /// They are solved for 1/ω², which gives them their full precision beside the rigid supports.
    LowestModes(const Eigen::MatrixXd& stiffness, const Eigen::MatrixXd& mass, std::size_t count, Eigen::Index row)
    {
        Flexibility map{stiffness.llt(), mass};
        const Eigen::VectorXd bent = map.stiffness.solve(Eigen::VectorXd::Ones(mass.rows()));
        // The eigenvalues are brought near 1, since the solver has absolute tolerances.
        const double unit = bent.sum() / bent.dot(mass * bent);
        map.mass *= unit;
        const auto wanted = static_cast<Eigen::Index>(count);
        Spectra::SymEigsSolver<Flexibility> solver(map, wanted, 2 * wanted + 6);
        solver.init();
        solver.compute(Spectra::SortRule::LargestAlge, 1000, 1e-9);
        if (solver.info() != Spectra::CompInfo::Successful) {
            throw std::runtime_error("the modes of the beam were not found");
        }
        frequencies = (unit / solver.eigenvalues().array()).sqrt() / twoPi;
        shapes = map.stiffness.matrixU().solve(solver.eigenvectors());
        compliance = map.stiffness.matrixL().solve(Eigen::VectorXd::Unit(mass.rows(), row)).squaredNorm();
    }

    Eigen::VectorXd frequencies;
    Eigen::MatrixXd shapes;
    double compliance = 0; ///< That of all modes together, at the row.
};

} // namespace

struct Beam::Mesh {
    std::vector<double> nodes;
    Eigen::MatrixXd stiffness;
    Eigen::MatrixXd mass;
    Eigen::VectorXd supports; ///< The springs on the diagonal of the stiffness that are not rigid.

    /// The row of the deflection at the node that is nearest to a position.
    [[nodiscard]] Eigen::Index rowAt(double position) const
    {
        const auto nearer = [=](double a, double b) { return std::abs(a - position) < std::abs(b - position); };
        return 2 * (std::ranges::min_element(nodes, nearer) - nodes.begin());
    }
};

BeamSpan BeamSpan::of(CrossSection section, double length, double size, double bore, Elasticity solid)
{
    const double nu = solid.poisson;
    const bool round = section == CrossSection::Round;
    const double hollow = std::pow(bore / size, 2);
    const double wall = std::pow(1 + hollow, 2);
    const double tube = 6 * (1 + nu) * wall / ((7 + 6 * nu) * wall + (20 + 12 * nu) * hollow);
    return {length, (round ? pi / 4 : 1) * size * size - pi / 4 * bore * bore,
            (round ? pi / 64 : 1. / 12) * std::pow(size, 4) - pi / 64 * std::pow(bore, 4),
            round ? tube : std::min(tube, 10 * (1 + nu) / (12 + 11 * nu))};
}

BeamSpan BeamSpan::plate(double length, double depth, double width, Elasticity solid)
{
    return {length, depth * width, width * std::pow(depth, 3) / 12,
            10 * (1 + solid.poisson) / (12 + 11 * solid.poisson)};
}

Beam::Beam(std::vector<BeamSpan> spans, Elasticity solid, BeamEnds ends, std::vector<BeamProp> props)
    : m_spans(std::move(spans)), m_solid(solid), m_ends(ends), m_props(std::move(props))
{
    for (const BeamSpan& span : m_spans) {
        m_length += span.length;
    }
}

Beam::Mesh Beam::meshFor(double position) const
{
    std::vector<double> marks{position};
    for (const BeamProp& prop : m_props) {
        marks.push_back(prop.position);
    }
    std::ranges::sort(marks);

    Mesh mesh{{0}};
    std::vector<std::array<Element, 2>> elements;
    for (const BeamSpan& span : m_spans) {
        for (const double part : partsBetween(marks, mesh.nodes.back(), span.length, 1e-4 * m_length)) {
            const auto count = static_cast<int>(std::ceil(elementsPerBeam * part / m_length));
            for (int i = 0; i < count; ++i) {
                elements.push_back(elementOf(span, part / count, m_solid));
                mesh.nodes.push_back(mesh.nodes.back() + part / count);
            }
        }
    }
    const auto size = static_cast<Eigen::Index>(2 * mesh.nodes.size());
    mesh.stiffness = mesh.mass = Eigen::MatrixXd::Zero(size, size);
    for (Eigen::Index i = 0; i + 2 < size; i += 2) {
        mesh.stiffness.block<4, 4>(i, i) += elements[i / 2][0];
        mesh.mass.block<4, 4>(i, i) += elements[i / 2][1];
    }

    mesh.supports = Eigen::VectorXd::Zero(size);
    const auto hold = [&](Eigen::Index row, double spring) {
        mesh.supports[row] += std::isinf(spring) ? 0 : spring;
        mesh.stiffness(row, row) += std::min(spring, 1e9 * mesh.stiffness(row, row));
    };
    hold(0, m_ends.first);
    hold(1, m_ends.firstTilt);
    hold(size - 2, m_ends.last);
    for (const BeamProp& prop : m_props) {
        hold(mesh.rowAt(prop.position), prop.stiffness);
    }
    return mesh;
}

std::vector<BeamMode> Beam::modesAt(double position) const
{
    const Mesh mesh = meshFor(position);
    const Eigen::Index row = mesh.rowAt(position);
    const LowestModes lowest(mesh.stiffness, mesh.mass, modeCount(), row);
    std::vector<BeamMode> modes;
    for (Eigen::Index i = 0; i < lowest.shapes.cols(); ++i) {
        const double deflection = lowest.shapes(row, i);
        modes.push_back({lowest.frequencies[i], deflection, lowest.shapes(row + 1, i),
                         deflection * deflection / lowest.compliance,
                         lowest.shapes.col(i).cwiseAbs2().dot(mesh.supports)});
    }
    return modes;
}

BeamShape Beam::softestShapeAt(double position) const
{
    const Mesh mesh = meshFor(position);
    const LowestModes lowest(mesh.stiffness, mesh.mass, modeCount(), mesh.rowAt(position));
    Eigen::Index softest = 0;
    lowest.shapes.row(mesh.rowAt(position)).cwiseAbs().maxCoeff(&softest);

    BeamShape shape{lowest.frequencies[softest], mesh.nodes};
    double largest = 0;
    for (Eigen::Index row = 0; row < mesh.mass.rows(); row += 2) {
        const double deflection = shape.deflections.emplace_back(lowest.shapes(row, softest));
        largest = std::abs(deflection) > std::abs(largest) ? deflection : largest;
    }
    for (double& deflection : shape.deflections) {
        deflection /= largest;
    }
    return shape;
}

double Beam::complianceAt(double position) const
{
    const Mesh mesh = meshFor(position);
    const Eigen::Index row = mesh.rowAt(position);
    const Eigen::MatrixXd force = Eigen::MatrixXd::Identity(mesh.mass.rows(), mesh.mass.rows()).col(row);
    return Eigen::MatrixXd(mesh.stiffness.llt().solve(force))(row, 0);
}

BeamPoint Beam::softestPoint() const
{
    const Mesh mesh = meshFor(0);
    const Eigen::MatrixXd yield =
        mesh.stiffness.llt().solve(Eigen::MatrixXd::Identity(mesh.mass.rows(), mesh.mass.rows()));
    BeamPoint softest;
    for (Eigen::Index i = 0; i < yield.rows(); i += 2) {
        softest = yield(i, i) > softest.compliance ? BeamPoint{mesh.nodes[i / 2], yield(i, i)} : softest;
    }
    return softest;
}

} // namespace stillcut
