#include "ui/tabs/knock/charts/ring_chart.h"

#include "core/report/knock_summaries.h"

namespace stillcut {
namespace {

/// The sound about one sample, within about half an octave of a pitch: its sum through a Hann window of four waves.
double soundNear(double frequency, const SoundClip& clip, std::size_t sample)
{
    const std::size_t reach = clip.samplesIn(2 / frequency);
    double sum = 0;
    for (std::size_t i = sample - std::min(sample, reach); i < std::min(sample + reach, clip.samples.size()); ++i) {
        const double phase = twoPi * frequency * (clip.secondsOf(i) - clip.secondsOf(sample));
        sum += clip.samples[i] * std::cos(phase) * (1 + std::cos(phase / 4));
    }
    return sum / static_cast<double>(reach);
}

} // namespace

Chart ringChart(const SoundClip& clip, const Ring& ring, const ChartRequest& request)
{
    const BlowRing& fitted = ring.example;
    const auto timeOf = [&](std::size_t sample) {
        return clip.secondsOf(sample) - clip.secondsOf(ring.onsetOfExample);
    };
    const std::size_t first = ring.onsetOfExample - std::min(ring.onsetOfExample, (fitted.end - fitted.first) / 10);
    const std::size_t end = std::min(clip.samples.size(), fitted.end + (fitted.end - fitted.first) / 2);
    const double start = std::abs(fitted.sine.amplitude);
    Series sound = Series::curve(Text::tr("Sound near this pitch"), Shape::ThinLine, Ink::Primary, "heard");
    Series upper = Series::curve(Text::tr("Fitted decay"), Shape::DashedLine, Ink::Secondary, "fitted");
    Series lower{{}, upper.shape, upper.ink};
    const std::size_t stride = std::max<std::size_t>(1, clip.samplesIn(1 / (16 * ring.frequency)));
    for (std::size_t i = first; i < end; i += stride) {
        sound.points.append({timeOf(i), soundNear(ring.frequency, clip, i) / start});
        if (i >= fitted.first && i < fitted.end) {
            const double level =
                std::exp(-twoPi * ring.frequency * ring.dampingRatio * clip.secondsOf(i - fitted.first));
            upper.points.append({timeOf(i), level});
            lower.points.append({timeOf(i), -level});
        }
    }
    Chart chart{Text::tr("The ring of a knock"), describeRing(ring.frequency, ring.dampingRatio)};
    chart.x = Axis::of(Text::tr("Time after the knock"), Quantity::Time, request.units, {timeOf(first), timeOf(end)});
    chart.panels = {fittedPlot(Text::tr("Amplitude"), Quantity::Ratio, request.units, {sound, upper, lower})};
    describeCurves(chart, request, {{"time", Quantity::Time}, {"amplitude"}});
    return chart;
}

} // namespace stillcut
