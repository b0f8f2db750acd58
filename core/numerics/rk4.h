#pragma once

#include <cstddef>

namespace stillcut {

enum class Rk4Stage { Middle, End };

/// The classical Runge–Kutta step of fourth order. It keeps its scratch space, so a step allocates nothing.
template <class State>
class Rk4 {
public:
    explicit Rk4(const State& like) : m_trial(like), m_slope(like), m_sum(like) {}

    /// Advances `state`, whose slope is `first`. `system(stage, state, slope)` fills in the slope at the middle or
    /// the end of the step, so what depends on the time alone need be found only twice.
    template <class System>
    void step(const System& system, State& state, const State& first, double length)
    {
        const std::size_t size = state.size();
        for (std::size_t i = 0; i < size; ++i) {
            m_trial[i] = state[i] + length / 2 * first[i];
        }
        system(Rk4Stage::Middle, m_trial, m_slope);
        for (std::size_t i = 0; i < size; ++i) {
            m_sum[i] = first[i] + 2 * m_slope[i];
            m_trial[i] = state[i] + length / 2 * m_slope[i];
        }
        system(Rk4Stage::Middle, m_trial, m_slope);
        for (std::size_t i = 0; i < size; ++i) {
            m_sum[i] += 2 * m_slope[i];
            m_trial[i] = state[i] + length * m_slope[i];
        }
        system(Rk4Stage::End, m_trial, m_slope);
        for (std::size_t i = 0; i < size; ++i) {
            state[i] += length / 6 * (m_sum[i] + m_slope[i]);
        }
    }

private:
    State m_trial;
    State m_slope;
    State m_sum;
};

} // namespace stillcut
