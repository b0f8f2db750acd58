#include "core/simulation/time_response.h"

#include <algorithm>
#include <deque>

namespace stillcut {
namespace {

/// An integrator that reports its progress and ends a run that diverges.
class Run {
public:
    Run(const Plant& plant, const RunOptions& options, double seconds, const Monitor& monitor)
        : m_stepsPerRevolution(static_cast<std::size_t>(plant.stepsPerRevolution(options.stepsPerWave))),
          m_integrator(plant, static_cast<double>(m_stepsPerRevolution), options.start, options.mayLeaveCut),
          m_cutter(options.cutter), m_seconds(seconds), m_monitor(monitor),
          m_departure(m_integrator.departure(m_cutter))
    {
    }

    [[nodiscard]] std::size_t stepsPerRevolution() const { return m_stepsPerRevolution; }
    [[nodiscard]] double step() const { return m_integrator.step(); }
    [[nodiscard]] const TimeSample& departure() const { return m_departure; }
    [[nodiscard]] TimeSample now() const { return absolute(m_departure); }
    [[nodiscard]] TimeSample at(double time)
    {
        TimeSample sample = absolute(m_integrator.departureAfter(time - m_departure.time, m_cutter));
        sample.time = time;
        return sample;
    }

    /// Returns false once the run has diverged.
    bool advance()
    {
        if (++m_steps % 8192 == 0) {
            m_monitor.report(m_departure.time / m_seconds);
        }
        m_integrator.advance();
        m_departure = m_integrator.departure(m_cutter);
        m_diverged = !(std::abs(m_departure.displacement) < divergedBeyond);
        return !m_diverged;
    }

    [[nodiscard]] TimeResponse result(std::vector<TimeSample> samples, bool thinned) const
    {
        return {std::move(samples), step(), m_diverged ? Ending::Diverged : Ending::Complete, thinned,
                m_integrator.hasLeftCut()};
    }

private:
    [[nodiscard]] TimeSample absolute(const TimeSample& departure) const
    {
        const TimeSample& steady = m_integrator.steady(m_cutter);
        return {departure.time, steady.displacement + departure.displacement, departure.acceleration,
                steady.force + departure.force, steady.chip + departure.chip};
    }

    std::size_t m_stepsPerRevolution;
    Integrator m_integrator;
    std::size_t m_cutter;
    double m_seconds;
    const Monitor& m_monitor;
    TimeSample m_departure;
    std::size_t m_steps = 0;
    bool m_diverged = false;
};

/// Keeps every sample while there is room, and halves what it has whenever there is none. It never drops a peak of
/// the signal, so the picture of a long run cannot alias.
class Recorder {
public:
    Recorder(Signal signal, std::size_t expected) : m_signal(signal)
    {
        m_samples.reserve(std::min(expected, mostSamples));
    }

    void add(const TimeSample& sample)
    {
        m_samples.push_back(sample);
        if (m_stretch > 2) {
            if (m_samples.size() - m_settled > 2) {
                m_samples.resize(keepExtremes(m_settled, m_samples.size(), m_settled));
            }
            if (++m_inStretch == m_stretch) {
                m_inStretch = 0;
                m_settled = m_samples.size();
            }
        }
        if (m_inStretch == 0 && m_samples.size() + 4 >= mostSamples) {
            halve();
        }
    }

    [[nodiscard]] bool hasThinned() const { return m_stretch > 2; }
    [[nodiscard]] std::vector<TimeSample> take() { return std::move(m_samples); }

private:
    /// Moves the lowest and the highest of a range to `target`, in their own order, and returns the index after them.
    std::size_t keepExtremes(std::size_t first, std::size_t end, std::size_t target)
    {
        const auto found =
            std::minmax_element(m_samples.data() + first, m_samples.data() + end,
                                [this](const TimeSample& a, const TimeSample& b) { return a.*m_signal < b.*m_signal; });
        const TimeSample later = *std::max(found.first, found.second);
        m_samples[target] = *std::min(found.first, found.second);
        m_samples[target + 1] = later;
        return target + 2;
    }

    void halve()
    {
        m_settled = 0;
        for (std::size_t first = 0; first < m_samples.size(); first += 4) {
            m_settled = keepExtremes(first, std::min(first + 4, m_samples.size()), m_settled);
        }
        m_samples.resize(m_settled);
        m_stretch *= 2;
    }

    Signal m_signal;
    std::vector<TimeSample> m_samples;
    std::size_t m_stretch = 2; ///< Steps for each two samples.
    std::size_t m_inStretch = 0;
    std::size_t m_settled = 0; ///< Samples before the stretch that is being filled.
};

} // namespace

TimeResponse simulate(const Plant& plant, const RunOptions& options, const Monitor& monitor)
{
    Run run(plant, options, static_cast<double>(options.revolutions) * plant.period, monitor);
    const std::size_t steps = options.revolutions * run.stepsPerRevolution();
    Recorder recorder(options.signal, steps + 1);
    recorder.add(run.now());
    for (std::size_t step = 0; step < steps && run.advance(); ++step) {
        recorder.add(run.now());
    }
    const bool thinned = recorder.hasThinned();
    return run.result(recorder.take(), thinned);
}

TimeResponse simulateAt(const Plant& plant, const RunOptions& options, const std::vector<double>& times,
                        const Monitor& monitor)
{
    Run run(plant, options, times.empty() ? 0 : times.back(), monitor);
    std::vector<TimeSample> samples;
    for (const double time : times) {
        while (run.departure().time + run.step() <= time) {
            if (!run.advance()) {
                return run.result(std::move(samples), false);
            }
        }
        samples.push_back(run.at(time));
    }
    return run.result(std::move(samples), false);
}

Spectrum simulateSpectrum(const Plant& plant, const RunOptions& options, const Monitor& monitor)
{
    constexpr std::size_t longestRecord = 1 << 18;
    Run run(plant, options, static_cast<double>(options.revolutions) * plant.period, monitor);
    const std::size_t steps = options.revolutions * run.stepsPerRevolution();
    std::deque<double> record;
    for (std::size_t step = 0; step < steps && run.advance(); ++step) {
        if (step == run.stepsPerRevolution()) {
            record.clear();
        } else if (record.size() == longestRecord) {
            record.pop_front();
        }
        record.push_back(run.departure().*options.signal);
    }
    return amplitudeSpectrum({record.begin(), record.end()}, run.step());
}

} // namespace stillcut
