#pragma once

#include "ui/render/recipe.h"

namespace stillcut {

struct SetUpNames {
    QString own;
    QString other;
};

/// The lobe diagram of the project, with the limit of another set-up drawn into it. The statement judges the project's
/// cut on both.
[[nodiscard]] Chart compareChart(const ChartRequest& request, const Project& other, const SetUpNames& names,
                                 const Monitor& monitor);

} // namespace stillcut
