#pragma once

#include "core/formats/measurement/column_roles.h"

namespace stillcut {

/// The ways in which two columns can hold a complex number, in the order of the keys of the "form" question.
enum class PairForm { RealImaginary, Degrees, Radians, DecibelDegrees, DecibelRadians };

/// The columns that hold one frequency response. Both are the same if its cells are complex.
struct ColumnPair {
    std::size_t first = 0;
    std::size_t second = 0;
    PairForm form = PairForm::RealImaginary;

    [[nodiscard]] Complex valueAt(const MeasuredTable& table, std::size_t row) const;
};

/// Finds the frequency responses among the columns and settles their form. It marks each column in `roles` by its use.
[[nodiscard]] std::vector<ColumnPair> askColumnPairs(const MeasuredTable& table, ColumnRoles& roles,
                                                     Interview& interview);

} // namespace stillcut
