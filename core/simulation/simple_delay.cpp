#include "core/simulation/simple_delay.h"

#include <algorithm>
#include <numeric>

namespace stillcut {
namespace {

double polynomial(const std::vector<double>& coefficients, double x)
{
    return std::accumulate(coefficients.rbegin(), coefficients.rend(), 0.0,
                           [x](double sum, double coefficient) { return sum * x + coefficient; });
}

} // namespace

SolutionBySteps::SolutionBySteps(double delay, double until) : m_delay(delay)
{
    std::vector<double> last{1};
    while (static_cast<double>(m_pieces.size()) * delay <= until) {
        std::vector<double> next{polynomial(last, delay)};
        for (const double coefficient : last) {
            next.push_back(-coefficient / static_cast<double>(next.size()));
        }
        m_pieces.push_back(next);
        last = std::move(next);
    }
}

double SolutionBySteps::at(double time) const
{
    const std::size_t piece = std::min(static_cast<std::size_t>(time / m_delay), m_pieces.size() - 1);
    return polynomial(m_pieces[piece], time - static_cast<double>(piece) * m_delay);
}

double simpleResponse(std::size_t j, double time)
{
    double value = time < 0 ? 0 : 1;
    for (std::size_t factor = 1; factor <= j; ++factor) {
        value *= -time / static_cast<double>(factor);
    }
    return value;
}

double solutionBySuperposition(double delay, double time)
{
    double sum = 1;
    // Past this many terms, t^j / j! is below 1e-17.
    const auto terms = static_cast<std::size_t>(20 + 4 * time);
    for (std::size_t j = 1; j <= terms; ++j) {
        sum += simpleResponse(j, time - static_cast<double>(j - 1) * delay);
    }
    return sum;
}

} // namespace stillcut
