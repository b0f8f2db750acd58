#include "core/simulation/plant.h"

#include "core/modal/estimates.h"
#include "core/numerics/small_matrix.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Upper bounds on how fast the state of a plant can change.
struct Rates {
    double highest = 0;    ///< The square of the highest natural angular frequency.
    double stiffening = 0; ///< The most that the cut adds to that square.
    double flank = 0;      ///< The rate of decay that process damping gives.
    double lag = 0;        ///< The rate at which the force follows the chip.

    [[nodiscard]] double vibration() const { return std::sqrt(highest + stiffening); }
    /// A plain decay builds up no phase error, and so needs a third of the steps of a vibration of the same rate.
    [[nodiscard]] double decay() const { return (flank + lag) / 3; }
};

Rates ratesOf(const Plant& plant)
{
    Rates rates{.lag = plant.chipLag > 0 ? 1 / plant.chipLag : 0};
    for (const Resonance& mode : plant.resonances) {
        const double reach = mode.reach();
        const Direction along = mode.direction;
        rates.highest = std::max(rates.highest, mode.stiffness / mode.mass);
        rates.stiffening += 2 * plant.cuttingStiffness * std::abs(along.normal * along.force) * reach / mode.mass;
        rates.flank += plant.flankDamper * along.normal * along.normal * reach / mode.mass;
    }
    return rates;
}

/// The steps per revolution that put two of them into the narrowest gap between cutters.
double stepsForGaps(const Plant& plant)
{
    return 2 / *std::min_element(plant.gaps.begin(), plant.gaps.end());
}

} // namespace

Plant::Plant(const Project& whole)
    : gaps(gapsOf(whole)), period(whole.operation.speed().period()), chipLag(whole.cutting.chipLag)
{
    const Project project = plainProject(whole);
    resonances = resonancesOf(project);
    feed = project.operation.feed;
    const CuttingLaw& law = project.cutting;
    const double depth = project.operation.depth;
    const double speed = project.operation.speed().cuttingSpeed(project.workpiece.diameter);
    cuttingStiffness = law.coefficient * law.speedFactor(speed) * law.depthFactor(depth) * depth;
    flankDamper = law.processDamping * depth / speed;
}

std::vector<TimeSample> Plant::steadyState() const
{
    // x = G K b h, and h[i] = gap[i] · feed + x[i − 1] − x[i]
    SmallMatrix yield(cutters());
    SmallMatrix balance(cutters(), 1);
    SmallMatrix feeds(cutters());
    for (std::size_t k = 0; k < cutters(); ++k) {
        for (std::size_t i = 0; i < cutters(); ++i) {
            for (const Resonance& mode : resonances) {
                yield(i, k) += cuttingStiffness * mode.direction.normal * mode.direction.force * mode.shape[i] *
                               mode.shape[k] / mode.stiffness;
            }
        }
        for (std::size_t i = 0; i < cutters(); ++i) {
            balance(i, k) += yield(i, k) - yield(before(i), k);
        }
        feeds(k, 0) = gaps[k] * feed;
    }
    const SmallMatrix chips = balance.solve(feeds);
    std::vector<TimeSample> steady(cutters());
    for (std::size_t i = 0; i < cutters(); ++i) {
        steady[i].chip = chips(i, 0).real();
        steady[i].force = cuttingStiffness * steady[i].chip;
        for (std::size_t k = 0; k < cutters(); ++k) {
            steady[i].displacement += (yield(i, k) * chips(k, 0)).real();
        }
    }
    return steady;
}

double Plant::wavesPerRevolution() const
{
    const Rates rates = ratesOf(*this);
    return std::max(rates.vibration(), rates.decay()) * period / twoPi;
}

double Plant::stepsPerRevolution(double stepsPerWave) const
{
    const double least = std::max(stepsPerWave, stepsForGaps(*this));
    const auto count = static_cast<double>(cutters());
    return count * std::ceil(std::max(wavesPerRevolution() * stepsPerWave, least) / count);
}

StepCause Plant::stepCause(double stepsPerWave) const
{
    if (stepsForGaps(*this) > std::max(1.0, wavesPerRevolution()) * stepsPerWave) {
        return StepCause::NarrowGap;
    }
    const Rates rates = ratesOf(*this);
    if (rates.decay() > rates.vibration()) {
        return rates.flank > rates.lag ? StepCause::ProcessDamping : StepCause::ChipLag;
    }
    return rates.stiffening > rates.highest ? StepCause::StiffCut : StepCause::HighestMode;
}

} // namespace stillcut
