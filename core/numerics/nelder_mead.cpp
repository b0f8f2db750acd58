#include "core/numerics/nelder_mead.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

std::vector<double> between(std::vector<double> from, const std::vector<double>& to, double share)
{
    for (std::size_t i = 0; i < from.size(); ++i) {
        from[i] += share * (to[i] - from[i]);
    }
    return from;
}

double distance(const std::vector<double>& a, const std::vector<double>& b)
{
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        largest = std::max(largest, std::abs(a[i] - b[i]));
    }
    return largest;
}

} // namespace

Summit nelderMead(const std::function<double(const std::vector<double>&)>& f, const std::vector<double>& start,
                  double stride, double tolerance, int budget)
{
    const auto visit = [&](const std::vector<double>& place) {
        --budget;
        return Summit{place, f(place)};
    };
    std::vector<Summit> simplex{visit(start)};
    for (std::size_t i = 0; i < start.size(); ++i) {
        std::vector<double> place = start;
        place[i] += stride;
        simplex.push_back(visit(place));
    }
    while (true) {
        std::ranges::stable_sort(simplex, [](const Summit& a, const Summit& b) { return a.value > b.value; });
        Summit& worst = simplex.back();
        if (budget <= 0 || distance(simplex.front().place, worst.place) < tolerance) {
            return simplex.front();
        }
        std::vector<double> centre = simplex.front().place;
        for (std::size_t i = 1; i + 1 < simplex.size(); ++i) {
            centre = between(centre, simplex[i].place, 1 / static_cast<double>(i + 1));
        }
        const Summit mirrored = visit(between(centre, worst.place, -1));
        if (mirrored.value > simplex.front().value) {
            const Summit further = visit(between(centre, worst.place, -2));
            worst = further.value > mirrored.value ? further : mirrored;
        } else if (mirrored.value > simplex[simplex.size() - 2].value) {
            worst = mirrored;
        } else if (const Summit nearer = visit(between(centre, worst.place, mirrored.value > worst.value ? -0.5 : 0.5));
                   nearer.value > std::max(worst.value, mirrored.value)) {
            worst = nearer;
        } else {
            for (std::size_t i = 1; i < simplex.size(); ++i) {
                simplex[i] = visit(between(simplex.front().place, simplex[i].place, 0.5));
            }
        }
    }
}

} // namespace stillcut
