#include "core/simulation/plant.h"

#include <Eigen/LU>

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
    for (std::size_t j = 0; j < plant.resonances.size(); ++j) {
        const Resonance& mode = plant.resonances[j];
        const double absorbing =
            mode.absorber ? mode.absorber->stiffness * (1 / mode.absorber->mass + 1 / mode.mass) : 0;
        rates.highest = std::max(rates.highest, mode.stiffness / mode.mass + absorbing);
        rates.flank += mode.absorber ? mode.absorber->damper * (1 / mode.absorber->mass + 1 / mode.mass) : 0;
        for (const Contact& contact : plant.contacts) {
            rates.stiffening += 2 * contact.stiffness * std::abs(contact.normals[j] * contact.forces[j]) / mode.mass;
            rates.flank += contact.flankDamper * contact.normals[j] * contact.normals[j] / mode.mass;
        }
    }
    return rates;
}

/// The steps per revolution that put two of them into the narrowest gap between cutters.
double stepsForGaps(const Plant& plant)
{
    return 2 / *std::ranges::min_element(plant.gaps);
}

/// The contacts of one strip of the edge, for all the cutters. `first` is the index that the first of them will have.
std::vector<Contact> contactsOf(const Dynamics& dynamics, Cut cut, const std::vector<Resonance>& modes,
                                const std::vector<Engagement>& engagements, std::size_t index, std::size_t first)
{
    const CuttingLaw& law = dynamics.law;
    const double speed = cut.speed.cuttingSpeed(dynamics.diameter);
    const double factor = law.speedFactor(speed) * law.depthFactor(cut.depth);
    std::vector<Contact> contacts;
    for (std::size_t i = 0; i < engagements.size(); ++i) {
        const Engagement& engagement = engagements[i];
        const Strip& strip = engagement.strips[index];
        const std::size_t before = (i == 0 ? engagements.size() : i) - 1;
        const double resultant = std::hypot(engagement.normalSlope, engagement.tangentialSlope) * strip.length;
        double regenerating = 0;
        for (const Strip& other : engagement.strips) {
            regenerating += other.regenerates ? other.length : 0;
        }
        // The trailing flat counts in its cutter's reported displacement and chip only if no other strip is engaged.
        const double share = regenerating == 0 ? strip.length / engagement.length
                                               : (strip.regenerates ? strip.length / regenerating : 0);
        Contact& contact = contacts.emplace_back(
            Contact{i, strip.regenerates ? std::optional(first + before) : std::nullopt, share, engagement.chip,
                    factor * resultant, dynamics.processDamping * strip.length / speed});
        for (const Resonance& mode : modes) {
            const Vector3 motion = engagement.motionOf(mode.shape, i);
            contact.normals.push_back(strip.normal.dot(motion));
            contact.forces.push_back(resultant > 0 ? engagement.forceOn(strip).dot(motion) / resultant : 0);
            contact.sourceNormals.push_back(strip.normal.dot(engagements[before].motionOf(mode.shape, before)));
        }
    }
    return contacts;
}

void addContacts(Plant& plant, const Dynamics& dynamics, Cut cut)
{
    std::vector<Engagement> engagements;
    plant.feed = 0;
    for (const CuttingEdge& edge : dynamics.edges) {
        plant.feed += engagements.emplace_back(edge.at(cut.depth)).chip;
    }
    plant.contacts.clear();
    for (std::size_t index = 0; index < Engagement::mostStrips; ++index) {
        if (std::ranges::any_of(engagements, [=](const Engagement& one) { return one.strips[index].length > 0; })) {
            const std::vector<Contact> more =
                contactsOf(dynamics, cut, plant.resonances, engagements, index, plant.contacts.size());
            plant.contacts.insert(plant.contacts.end(), more.begin(), more.end());
        }
    }
}

/// Removes the modes that lie above 8 kHz, and above twice the frequency of every mode whose gain is high enough to
/// affect chatter.
void dropIdleModes(Plant& plant)
{
    // A mode alone chatters from a peak gain of 1/2. At a fifth of that, its static part moves a limit by under 1 %.
    constexpr double idleGain = 0.1;
    const auto squareOf = [](const Resonance& mode) { return mode.stiffness / mode.mass; };
    double lowest = infinity;
    double kept = 0;
    for (std::size_t j = 0; j < plant.resonances.size(); ++j) {
        const Resonance& mode = plant.resonances[j];
        double drive = 0;
        for (const Contact& contact : plant.contacts) {
            drive += contact.stiffness * std::abs(contact.normals[j] * contact.forces[j]);
        }
        lowest = std::min(lowest, squareOf(mode));
        if (drive > idleGain * std::min(mode.damper * std::sqrt(squareOf(mode)), 0.05 * mode.stiffness)) {
            kept = std::max(kept, squareOf(mode));
        }
    }
    std::erase_if(plant.resonances, [&](const Resonance& mode) {
        return squareOf(mode) > std::max({4 * kept, 4 * lowest, std::pow(twoPi * 8000, 2)});
    });
}

} // namespace

Plant::Plant(const Dynamics& dynamics, Cut cut, bool dropsIdleModes)
    : resonances(dynamics.activeModes()), gaps(dynamics.gaps), period(cut.speed.period()), chipLag(dynamics.law.chipLag)
{
    addContacts(*this, dynamics, cut);
    if (!dynamics.hasGeometry) {
        return;
    }
    Plant lively = *this;
    dropIdleModes(lively);
    addContacts(lively, dynamics, cut);
    if (dropsIdleModes) {
        *this = std::move(lively);
    } else if (!resonances.empty()) {
        livelyShare = lively.wavesPerRevolution() / wavesPerRevolution();
    }
}

std::vector<TimeSample> Plant::steadyContacts() const
{
    // The modes yield to the forces of all the chips. A chip grows by what the cutter before gives way, and shrinks by
    // what its own cutter does.
    const auto count = static_cast<Eigen::Index>(contacts.size());
    Eigen::MatrixXd yield = Eigen::MatrixXd::Zero(count, count);
    Eigen::MatrixXd balance = Eigen::MatrixXd::Identity(count, count);
    Eigen::VectorXd chips(count);
    for (Eigen::Index i = 0; i < count; ++i) {
        const Contact& moved = contacts[i];
        for (Eigen::Index k = 0; k < count; ++k) {
            for (std::size_t j = 0; j < resonances.size(); ++j) {
                const double mode = contacts[k].stiffness * contacts[k].forces[j] / resonances[j].stiffness;
                yield(i, k) += moved.normals[j] * mode;
                balance(i, k) += moved.source ? (moved.normals[j] - moved.sourceNormals[j]) * mode : 0;
            }
        }
        chips[i] = moved.chip;
    }
    chips = balance.partialPivLu().solve(chips).eval();

    std::vector<TimeSample> steady;
    for (Eigen::Index i = 0; i < count; ++i) {
        steady.push_back({0, yield.row(i).dot(chips), 0, contacts[i].stiffness * chips[i], chips[i]});
    }
    return steady;
}

std::vector<TimeSample> Plant::steadyState() const
{
    const std::vector<TimeSample> parts = steadyContacts();
    std::vector<TimeSample> steady(cutters());
    for (std::size_t i = 0; i < cutters(); ++i) {
        steady[i] = summed(i, [&](std::size_t contact) { return parts[contact]; });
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
    // An idle mode needs only so many steps that RK4 stays stable, and it then keeps its static part exactly.
    const double perFastestWave =
        std::max(livelyShare * stepsPerWave, std::min(stepsPerWave, std::max(4.0, stepsPerWave / 8)));
    return count * std::ceil(std::max(wavesPerRevolution() * perFastestWave, least) / count);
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
