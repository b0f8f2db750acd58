#include "ui/tabs/animation/film.h"

#include "core/calibration/chatter_map.h"
#include "core/report/time_summaries.h"
#include "core/schema/simulation_checks.h"

namespace stillcut {

Film filmOf(const Project& project, const Monitor& monitor)
{
    const Plant plant = simulablePlant(project, monitor);
    std::optional<CutFilm> motion = cutFilmOf(plant, monitor);
    if (!motion) {
        throw InputError(Text::tr("A revolution holds too many waves to animate. Raise the speed."));
    }
    Film film{std::move(*motion)};
    const std::shared_ptr<const ChatterMap> map = chatterMapOf(project, monitor);
    film.story = describeGrowth(film.growth, !map->isUnstable(project.operation.cut()));
    if (map->isRuledOut(project.operation.cut())) {
        film.story = Text::tr("A test cut rules this cut out.") + ' ' + Text::tr("In the model: %1").arg(film.story);
    }
    if (plant.cutters() == 1) {
        film.story +=
            ' ' + Text::tr("A revolution holds %1 waves, so the new wave ends up %2° out of step with the old. "
                           "In step, they would leave the chip even.")
                      .arg(formatNumber(film.wavesPerRevolution, 4))
                      .arg(qRound(film.degreesOutOfStep()));
    } else {
        film.story += ' ' + Text::tr("This is the first cutter. It meets the surface that the last one has left.");
    }
    return film;
}

} // namespace stillcut
