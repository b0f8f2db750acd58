#include "core/simulation/floquet/delay_equation.h"

#include "core/simulation/integrator.h"

#include <Eigen/QR>

namespace stillcut {
namespace {

/// Adds the fewest inputs and signals whose product is this matrix, and returns their number. However many contacts
/// a cutter has, they feel only two directions.
Eigen::Index addChannels(DelayEquation& equation, const Eigen::MatrixXd& product)
{
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> rows(product.transpose());
    const Eigen::Index rank = rows.setThreshold(1e-9).rank();
    const Eigen::MatrixXd basis = rows.householderQ() * Eigen::MatrixXd::Identity(product.cols(), rank);
    equation.inputs.conservativeResize(product.rows(), equation.inputs.cols() + rank);
    equation.signals.conservativeResize(equation.signals.rows() + rank, product.cols());
    equation.inputs.rightCols(rank) = product * basis;
    equation.signals.bottomRows(rank) = basis.transpose();
    return rank;
}

} // namespace

DelayEquation::DelayEquation(const Plant& plant, double slowness, bool forceFollowsSpeed)
{
    // The equations are linear, so the integrator's rates for unit states are the columns of their matrices.
    const Integrator equations(plant, 1, Start::Knock, false);
    const std::vector<double> scales = equations.energyScales();
    const Eigen::Index size = std::ssize(scales);
    const auto matrixOf = [&](const auto& rateFor) {
        Eigen::MatrixXd matrix(size, size);
        for (Eigen::Index column = 0; column < size; ++column) {
            Integrator::State unit(scales.size());
            unit[column] = 1 / scales[column];
            const Integrator::State rate = rateFor(unit);
            for (Eigen::Index row = 0; row < size; ++row) {
                matrix(row, column) = scales[row] * rate[row];
            }
        }
        return matrix;
    };
    const std::vector<Knot> flat(plant.contacts.size());
    const auto systemAt = [&](Pace pace) {
        return matrixOf([&](const Integrator::State& state) { return equations.rateOf(state, flat, pace); });
    };

    system = systemAt({0, slowness});
    for (std::size_t cutter = 0; cutter < plant.cutters(); ++cutter) {
        const auto regenerated = [&](const Integrator::State& state) {
            std::vector<Knot> surfaces = flat;
            for (std::size_t i = 0; i < surfaces.size(); ++i) {
                surfaces[i].value = plant.contacts[i].cutter == cutter ? equations.surfaceFor(i, state) : 0;
            }
            return equations.rateOf(Integrator::State(state.size()), surfaces, {});
        };
        gaps.insert(gaps.end(), addChannels(*this, matrixOf(regenerated)), plant.gaps[cutter]);
    }
    // The factors change by so much that rounding leaves nothing of the rest in the difference.
    constexpr double change = 1 << 30;
    if (std::ranges::any_of(plant.contacts, [](const Contact& contact) { return contact.flankDamper > 0; })) {
        rubbings = addChannels(*this, (systemAt({0, slowness + change}) - system) / change);
    }
    if (forceFollowsSpeed) {
        (void)addChannels(*this, (systemAt({0, slowness, 1 + change}) - system) / change);
    }
}

} // namespace stillcut
