#pragma once

// The solvers, asked about a project's own cut.

#include "core/modal/set_up_dynamics.h"
#include "core/planning/advice.h"
#include "core/simulation/floquet/floquet.h"

namespace stillcut::testing {

inline Plant plantOf(const Project& project)
{
    return {dynamicsOf(project), project.operation.cut()};
}

template <class... Rest>
FloquetResult floquetOf(const Project& project, const Variation& variation, const Rest&... rest)
{
    return floquet(dynamicsOf(project), project.operation.cut(), variation, rest...);
}

inline VariedSearch variedSearchOf(const Project& project, const Variation& variation, double maxGain = infinity,
                                   double fineness = 1, const Monitor& monitor = {}, double budget = mostSearchSteps)
{
    return searchVariedLimit(dynamicsOf(project), project.operation.speed(), variation, {maxGain, fineness, budget},
                             monitor);
}

template <class... Rest>
std::optional<double> variedLimitOf(const Project& project, const Variation& variation, const Rest&... rest)
{
    return variedSearchOf(project, variation, rest...).limit();
}

inline Advice recommend(const Project& project, const Monitor& monitor = {})
{
    return advise(project, Question::BestCutOrChange, monitor);
}

inline Advice whatToChange(const Project& project)
{
    return advise(project, Question::WhatToChange);
}

} // namespace stillcut::testing
