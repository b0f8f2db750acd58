#include "core/simulation/nonlinear/cutting.h"

#include "core/numerics/roots.h"

#include <algorithm>

namespace stillcut {

Cutting::Cutting(const NonlinearModel& model, double step, double kick)
    : m_model(model), m_force(model), m_speed(model.speed()), m_step(step),
      m_delay(model.period() / step), m_state{kick, 0, 0, 0}, m_path(step, 1.12 * m_delay), m_met(m_path)
{
    const auto take = [this](double PlaneVector::*part, const Mode& mode) {
        m_inverseMass.*part = 1 / mode.modalMass();
        m_spring.*part = mode.naturalOmega() * mode.naturalOmega();
        m_damper.*part = 2 * mode.dampingRatio * mode.naturalOmega();
    };
    take(&PlaneVector::x, model.x);
    if (model.y) {
        take(&PlaneVector::y, *model.y);
    }
    m_path.push(pathNow());
    m_regime = regimeAt(0, m_state);
}

Cutting::Cutting(const NonlinearModel& model, double step, const Cutting& before) : Cutting(model, step, 0)
{
    m_state = before.m_state;
    m_startsFlat = false;
    for (std::size_t i = 0; i < m_path.size(); ++i) {
        const double back =
            std::min(static_cast<double>(i) * step / before.m_step, static_cast<double>(before.m_path.size() - 2));
        m_path[i] = before.m_path.at(back);
        m_met[i] = before.m_met.at(back);
    }
    m_regime = regimeAt(0, m_state);
}

double Cutting::stepFor(const NonlinearModel& model)
{
    constexpr double stepsPerWave = 128;
    const double fastest = std::max(model.x.naturalFrequency(), model.y.value_or(model.x).naturalFrequency());
    return model.period() / std::ceil(stepsPerWave * std::max(1.0, fastest * model.period()));
}

inline Knot Cutting::surfaceAt(double share, bool older) const
{
    const double back = m_delay - share;
    const bool flat = m_startsFlat && back >= static_cast<double>(m_steps);
    Knot surface = flat ? Knot() : (older ? m_met : m_path).at(back);
    surface.value += older ? m_model.feed : 0;
    return surface;
}

Cutting::Margins Cutting::marginsAt(double share, const State& state) const
{
    const Effects& effects = m_model.law.effects;
    const double ploughing = m_force.ploughingMargin(state[1]);
    if (!effects.leavingCut) {
        return {infinity, infinity, ploughing};
    }
    const double last = surfaceAt(share, false).value;
    const double older = effects.multipleRegeneration ? surfaceAt(share, true).value : infinity;
    return {m_model.feed + std::min(last, older) - state[0], older - last, ploughing};
}

Cutting::Regime Cutting::regimeOf(const Margins& margins)
{
    return {margins[0] >= 0, (margins[1] < 0), (margins[2] > 0)};
}

NonlinearForce::Load Cutting::loadOn(const State& state, Knot surface) const
{
    const PlaneVector velocity{state[1], state[3]};
    if (!(m_speed + velocity.y > 0.05 * m_speed)) {
        throw Breakdown(Breakdown::Cause::Overtaken);
    }
    return m_regime.cutting ? m_force.inCut(m_model.feed + surface.value - state[0], surface.slope / m_speed, velocity)
                            : m_force.outOfCut(velocity);
}

inline double Cutting::findSlope(const State& state, Knot surface, State& slope) const
{
    const NonlinearForce::Load load = loadOn(state, surface);
    const PlaneVector decay{m_damper.x * (1 + load.flankShare.x), m_damper.y * (1 + load.flankShare.y)};
    const double pace = timePerWay(state);
    slope[0] = pace * state[1];
    slope[1] = pace * (load.excess.x * m_inverseMass.x - m_spring.x * state[0] - decay.x * state[1]);
    slope[2] = pace * state[3];
    slope[3] = pace * (load.excess.y * m_inverseMass.y - m_spring.y * state[2] - decay.y * state[3]);
    return std::max(decay.x, decay.y);
}

void Cutting::integrate(State& state, double from, double to, int halvings)
{
    ++m_work;
    const State start = state;
    const double middle = (from + to) / 2;
    const Knot midway = surfaceAt(middle, m_regime.onOlderSurface);
    const Knot end = surfaceAt(to, m_regime.onOlderSurface);
    State first{};
    double decay = findSlope(state, surfaceAt(from, m_regime.onOlderSurface), first);
    const auto system = [&](Rk4Stage stage, const State& trial, State& slope) {
        decay = std::max(decay, findSlope(trial, stage == Rk4Stage::Middle ? midway : end, slope));
    };
    Rk4(first).step(system, state, first, (to - from) * m_step);
    // The flank's damping rises a hundredfold as the clearance closes.
    if (halvings > 0 && decay * (to - from) * m_step > 0.2) {
        state = start;
        integrate(state, from, middle, halvings - 1);
        integrate(state, middle, to, halvings - 1);
    }
}

Cutting::Margins Cutting::tryStep(double from, double to)
{
    m_trial = m_state;
    integrate(m_trial, from, to);
    return marginsAt(to, m_trial);
}

/// The first share of the step at which the regime has changed, given the margins at its end.
double Cutting::firstChange(double from, const Margins& atEnd)
{
    constexpr double grain = 1e-9;
    const Margins atStart = marginsAt(from, m_state);
    Interval change{from, 1};
    const auto narrow = [&](double share) {
        const Margins margins = tryStep(from, share);
        if (change.contains(share)) {
            (regimeOf(margins) == m_regime ? change.low : change.high) = share;
        }
        return margins;
    };
    // The root of a margin closes the bracket at once, unless another change comes first or the margin has a jump.
    for (std::size_t i = 0; i < atEnd.size(); ++i) {
        if (atStart.at(i) * atEnd.at(i) < 0 && change.width() > grain) {
            const double root = findRoot([&](double share) { return narrow(share).at(i); }, {from, atStart.at(i)},
                                         {1, atEnd.at(i)}, 0.1 * grain * std::abs(atEnd.at(i) - atStart.at(i)));
            (void)narrow(change.clamp(root + (root == change.low ? 0.9 : -0.9) * grain));
        }
    }
    while (change.width() > grain) {
        (void)narrow(change.at(0.5));
    }
    return change.high;
}

void Cutting::advance()
{
    double done = 0;
    Margins margins = tryStep(0, 1);
    for (int changes = 0; regimeOf(margins) != m_regime && changes < 6; ++changes) {
        const double change = firstChange(done, margins);
        integrate(m_state, std::exchange(done, change), change);
        m_regime = regimeAt(done, m_state);
        margins = tryStep(done, 1);
    }
    m_state = m_trial;
    if (!(std::abs(m_state[0]) + std::abs(m_state[2]) < m_model.diameter)) {
        throw Breakdown(Breakdown::Cause::Diverged);
    }
    m_met.push(surfaceAt(1, m_regime.onOlderSurface));
    m_path.push(pathNow());
    ++m_steps;
}

CutSample Cutting::sample() const
{
    const Knot met = surfaceAt(0, m_regime.onOlderSurface);
    const NonlinearForce::Load load = loadOn(m_state, met);
    return {way(),
            {m_state[0], m_state[2]},
            {m_state[1], m_state[3]},
            -load.flankShare.x * m_damper.x * m_state[1] / m_inverseMass.x,
            load.ploughing,
            m_regime.cutting ? m_state[0] : met.value + m_model.feed,
            m_regime.cutting};
}

std::vector<double> Cutting::state() const
{
    const double time = 1 / std::sqrt(m_spring.x);
    // The tool's four state variables are weighted to count as much as the samples of one wave of the surface.
    const double weight = std::sqrt(twoPi * time / stepFor(m_model));
    std::vector<double> whole{weight * m_state[0], weight * time * m_state[1], weight * m_state[2],
                              weight * time * m_state[3]};
    whole.reserve(4 + 4 * m_path.size());
    for (std::size_t i = 0; i < m_path.size(); ++i) {
        // The older layer of the surface has small weights, since it hardly affects the motion and its slope jumps.
        whole.insert(whole.end(),
                     {m_path[i].value, time * m_path[i].slope, 0.1 * m_met[i].value, 1e-3 * time * m_met[i].slope});
    }
    return whole;
}

void Cutting::setState(std::span<const double> state, double step)
{
    const double rate = std::sqrt(m_spring.x);
    const double weight = std::sqrt(twoPi / rate / stepFor(m_model));
    m_step = step;
    m_delay = m_model.period() / step;
    m_startsFlat = false;
    m_state = {state[0] / weight, rate * state[1] / weight, state[2] / weight, rate * state[3] / weight};
    m_path.setStep(step);
    m_met.setStep(step);
    for (std::size_t i = 0; i < m_path.size(); ++i) {
        m_path[i] = {state[4 * i + 4], rate * state[4 * i + 5]};
        m_met[i] = {10 * state[4 * i + 6], 1e3 * rate * state[4 * i + 7]};
    }
    m_regime = regimeAt(0, m_state);
}

} // namespace stillcut
