#pragma once

#include "core/numerics/small_matrix.h"

namespace stillcut {

/// The first `count` of `values`, ordered so that each continues the one at its place in `model`.
///
/// The order is the one with the least sum of squared distances, which a shift of all the values together does not
/// change. It is found exactly, by the Hungarian method. Swapping pairs would not do: for values on a circle, no single
/// swap improves an order that is one place out all the way round.
[[nodiscard]] SmallMatrix::Vector hungarianOrder(const SmallMatrix::Vector& model, const SmallMatrix::Vector& values,
                                                 std::size_t count);

} // namespace stillcut
