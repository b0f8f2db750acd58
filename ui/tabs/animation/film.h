#pragma once

#include "core/simulation/cut_film.h"

#include <QString>

namespace stillcut {

/// The motion that the Animation tab plays, with the sentences that explain it.
struct Film : CutFilm {
    QString story;
};

/// Simulates a knock on the project's cut. Throws InputError if the project cannot be simulated.
[[nodiscard]] Film filmOf(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
