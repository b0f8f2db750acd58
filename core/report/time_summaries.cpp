#include "core/report/time_summaries.h"

#include "core/report/summaries.h"
#include "core/simulation/superposition.h"

namespace stillcut {
namespace {

bool agrees(const std::optional<Growth>& growth, bool stable)
{
    return growth && (growth->perRevolution < 1) == stable;
}

} // namespace

QString describeObstacle(Obstacle obstacle)
{
    switch (obstacle) {
    case Obstacle::SeveralCutters:
        return Text::tr("The closed form holds only for a single cutter.");
    case Obstacle::NotOneMode:
        return Text::tr("The closed form holds only for a single mode.");
    case Obstacle::ChipLag:
        return Text::tr("The closed form does not hold with a chip lag.");
    case Obstacle::NoOscillation:
        return Text::tr("The closed form needs a tool that oscillates, and in this cut it creeps or digs in.");
    }
    return {};
}

QString growthInBrief(const std::optional<Growth>& growth, bool stable)
{
    if (!agrees(growth, stable)) {
        return stable ? Text::tr("The vibration dies away") : Text::tr("The vibration grows");
    }
    const double factor = growth->perRevolution;
    if (factor < 0.005) {
        return Text::tr("The vibration dies within one revolution");
    }
    if (factor >= 2) {
        return Text::tr("The vibration grows %1-fold per revolution").arg(formatNumber(factor, 2));
    }
    return (stable ? Text::tr("The vibration dies by %1 % per revolution")
                   : Text::tr("The vibration grows by %1 % per revolution"))
        .arg(formatNumber(100 * std::abs(factor - 1), 2));
}

QString describeGrowth(const std::optional<Growth>& growth, bool stable)
{
    const QString brief = growthInBrief(growth, stable);
    return agrees(growth, stable) && growth->frequency > 0
               ? Text::tr("%1, at %2.").arg(brief, formatHertz(growth->frequency))
               : Text::tr("%1.").arg(brief);
}

QString describeEnding(const TimeResponse& response, double period)
{
    switch (response.ending) {
    case Ending::Complete:
        return {};
    case Ending::Diverged:
        return Text::tr(
            "The run ends early, where the vibration has passed 1 m. A real tool leaves the cut long before.");
    case Ending::LostDigits:
        return Text::tr("The closed form stops after %1 revolutions: its terms have grown so large that rounding would "
                        "show. RK4 can go on.")
            .arg(formatNumber(response.samples.empty() ? 0 : std::floor(response.samples.back().time / period)));
    case Ending::TooLong:
        return Text::tr("The closed form stops at %1 revolutions or %2 samples. RK4 can go on.")
            .arg(formatNumber(mostSuperposedRevolutions), formatNumber(mostSamples));
    }
    return {};
}

} // namespace stillcut
