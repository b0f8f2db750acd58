#include "core/schema/advice_checks.h"

#include "core/assessment/finding.h"
#include "core/modal/set_up_dynamics.h"
#include "core/text/text.h"

namespace stillcut {

void checkFlexible(const Project& project, const Monitor& monitor)
{
    if (!dynamicsOf(project, monitor).yieldsTowardsChip()) {
        throw InputError(QCoreApplication::translate("Findings", Finding{Reason::NothingYields}.traits().sentence));
    }
}

void checkRecommendable(const Project& project, const Monitor& monitor)
{
    checkFlexible(project, monitor);
    if (project.planning.risk && !project.uncertainty && !project.isEstimated() && project.testCuts.empty()) {
        throw InputError(Text::tr("A risk needs the project's uncertainty. Give its spreads, or ask for a margin."));
    }
}

} // namespace stillcut
