#include "core/numerics/assignment.h"

namespace stillcut {

SmallMatrix::Vector hungarianOrder(const SmallMatrix::Vector& model, const SmallMatrix::Vector& values,
                                   std::size_t count)
{
    // Each place in turn gets a value, along the cheapest path of exchanges. The index `count` is where that path
    // starts.
    constexpr std::size_t most = SmallMatrix::mostRows + 1;
    constexpr std::size_t nowhere = most;
    std::array<double, most> placePrices{};
    std::array<double, most> valuePrices{};
    std::array<std::size_t, most> placeOf{};
    placeOf.fill(nowhere);
    for (std::size_t place = 0; place < count; ++place) {
        std::array<double, most> distances{};
        std::array<std::size_t, most> before{};
        std::array<bool, most> reached{};
        distances.fill(infinity);
        before.fill(count);
        std::size_t last = count;
        placeOf[last] = place;
        while (placeOf[last] != nowhere) {
            reached[last] = true;
            const std::size_t from = placeOf[last];
            std::size_t nearest = nowhere;
            for (std::size_t k = 0; k < count; ++k) {
                const double cost = std::norm(values[k] - model[from]) - placePrices[from] - valuePrices[k];
                if (!reached[k] && cost < distances[k]) {
                    distances[k] = cost;
                    before[k] = last;
                }
                nearest = !reached[k] && (nearest == nowhere || distances[k] < distances[nearest]) ? k : nearest;
            }
            const double rise = distances[nearest];
            for (std::size_t k = 0; k <= count; ++k) {
                if (reached[k]) {
                    placePrices[placeOf[k]] += rise;
                    valuePrices[k] -= rise;
                }
                distances[k] -= rise;
            }
            last = nearest;
        }
        for (; last != count; last = before[last]) {
            placeOf[last] = placeOf[before[last]];
        }
    }

    SmallMatrix::Vector ordered;
    for (std::size_t k = 0; k < count; ++k) {
        ordered[placeOf[k]] = values[k];
    }
    return ordered;
}

} // namespace stillcut
