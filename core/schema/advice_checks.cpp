#include "core/schema/advice_checks.h"

#include "core/modal/estimates.h"
#include "core/text/text.h"

namespace stillcut {

QString rigidityAdvice()
{
    return Text::tr("Nothing in this project yields towards the chip, but every real set-up does. Add the workpiece's "
                    "flexibility, or a mode in that direction.");
}

void checkFlexible(const Project& project)
{
    if (!yieldsTowardsChip(project)) {
        throw InputError(rigidityAdvice());
    }
}

void checkRecommendable(const Project& project)
{
    checkFlexible(project);
    if (project.planning.risk && !project.uncertainty && !project.isEstimated() && project.testCuts.empty()) {
        throw InputError(Text::tr("A risk needs the project's uncertainty. Give its spreads, or ask for a margin."));
    }
}

} // namespace stillcut
