#include "tests/support/simulated_growth.h"

#include "core/simulation/integrator.h"
#include "tests/support/solved.h"

namespace stillcut::testing {

double simulatedGrowth(const Project& project, int revolutions)
{
    const Plant plant = plantOf(project);
    const auto steps = static_cast<std::size_t>(plant.stepsPerRevolution(24));
    if (revolutions == 0) {
        double slowest = 0;
        for (const Resonance& mode : plant.resonances) {
            slowest = std::max(slowest, 2 * mode.mass / mode.damper);
        }
        revolutions = static_cast<int>(300 + 300 * slowest / plant.period);
    }
    Integrator integrator(plant, static_cast<double>(steps), Start::Knock, false);
    const int quarter = revolutions / 4;
    std::vector<double> energies(4);
    for (double& energy : energies) {
        for (std::size_t step = 0; step < quarter * steps; ++step) {
            integrator.advance();
            energy += project.hasGeometry() ? integrator.energy() : std::pow(integrator.departure(0).acceleration, 2);
        }
    }
    if (!std::isfinite(energies[3])) {
        return infinity;
    }
    return energies[3] > 0 ? std::pow(energies[3] / energies[2], 0.5 / quarter) : 0;
}

} // namespace stillcut::testing
