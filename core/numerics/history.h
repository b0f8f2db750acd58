#pragma once

#include <cstddef>
#include <vector>

namespace stillcut {

/// A function's value and slope at one point.
struct Knot {
    double value = 0;
    double slope = 0;
};

/// The cubic through two knots `length` apart, at `share` of the way. Its error is of fourth order in the length.
[[nodiscard]] inline Knot hermite(Knot from, Knot to, double length, double share)
{
    const double rise = to.value - from.value;
    const double linear = length * from.slope;
    const double cubic = linear + length * to.slope - 2 * rise;
    const double square = rise - linear - cubic;
    return {from.value + share * (linear + share * (square + share * cubic)),
            (linear + share * (2 * square + 3 * share * cubic)) * (1 / length)};
}

/// The recent past of a signal that is sampled at a fixed step, in a ring of fixed size.
class History {
public:
    /// Remembers at least `reach` steps back. Until it is filled the past is zero.
    History(double step, double reach) : m_step(step), m_knots(static_cast<std::size_t>(reach) + 3) {}

    void push(Knot knot)
    {
        m_newest = m_newest + 1 == m_knots.size() ? 0 : m_newest + 1;
        m_knots[m_newest] = knot;
    }

    /// Stretches what is remembered to another step.
    void setStep(double step) { m_step = step; }

    [[nodiscard]] std::size_t size() const { return m_knots.size(); }
    [[nodiscard]] Knot& operator[](std::size_t stepsBack) { return m_knots[indexOf(stepsBack)]; }
    [[nodiscard]] const Knot& operator[](std::size_t stepsBack) const { return m_knots[indexOf(stepsBack)]; }

    [[nodiscard]] Knot at(double stepsBack) const
    {
        const auto whole = static_cast<std::size_t>(stepsBack);
        return hermite((*this)[whole], (*this)[whole + 1], -m_step, stepsBack - static_cast<double>(whole));
    }

private:
    [[nodiscard]] std::size_t indexOf(std::size_t stepsBack) const
    {
        return stepsBack <= m_newest ? m_newest - stepsBack : m_newest + m_knots.size() - stepsBack;
    }

    double m_step;
    std::vector<Knot> m_knots;
    std::size_t m_newest = 0;
};

} // namespace stillcut
