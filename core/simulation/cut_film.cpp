#include "core/simulation/cut_film.h"

#include "core/simulation/time_response.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Returns the highest sample of a stretch, or nothing if that is one of its ends.
std::optional<int> crestWithin(const std::vector<double>& heights, double from, double to)
{
    const auto first = static_cast<int>(std::floor(from));
    const auto last = static_cast<int>(std::ceil(to));
    if (first < 0 || last >= static_cast<int>(heights.size())) {
        return std::nullopt;
    }
    const auto crest =
        static_cast<int>(std::max_element(heights.begin() + first, heights.begin() + last + 1) - heights.begin());
    return crest > first && crest < last ? std::optional(crest) : std::nullopt;
}

/// Returns the sample one wave after the regenerated vibration first becomes plain to see. A film that opened at a
/// fixed place might show a tool at rest, because of a beat or a slow start.
int openingOf(const CutFilm& film)
{
    const int last = film.length() - 1;
    const auto from =
        film.tool.begin() + std::min(static_cast<int>(film.samplesPerRevolution + 2 * film.samplesPerWave), last);
    const double plain = std::min(0.3, *std::max_element(from, film.tool.end()));
    const auto swing = std::find_if(from, film.tool.end(), [=](double level) { return level >= plain; });
    return std::min(static_cast<int>(static_cast<double>(swing - film.tool.begin()) + film.samplesPerWave), last);
}

} // namespace

std::optional<CutFilm::Crests> CutFilm::crestsBefore(int sample) const
{
    // The search takes half a wave at a time, because in a growing or dying wave the end of a longer stretch can be
    // higher than its crest.
    const double half = samplesPerWave / 2;
    const auto nearest = [&](const std::vector<double>& heights, double middle) {
        std::optional<int> best;
        for (const double start : {-1.25, -0.75, -0.25, 0.25}) {
            const std::optional<int> crest = crestWithin(heights, middle + start * half, middle + (start + 1) * half);
            best = crest && (!best || std::abs(*crest - middle) < std::abs(*best - middle)) ? crest : best;
        }
        return best;
    };
    const std::optional<int> ofNew = nearest(tool, sample - 1.4 * samplesPerWave);
    const std::optional<int> ofOld = ofNew ? nearest(oldSurface, *ofNew) : std::nullopt;
    if (!ofOld) {
        return std::nullopt;
    }
    return Crests{*ofNew, *ofOld, 360 * std::abs(*ofNew - *ofOld) / samplesPerWave};
}

std::optional<CutFilm> cutFilmOf(const Plant& plant, const Monitor& monitor)
{
    const double steps = plant.stepsPerRevolution(RunOptions().stepsPerWave);
    const auto revolutions = static_cast<std::size_t>(std::clamp(4e5 / steps, 2.0, 30.0));
    if (steps * static_cast<double>(revolutions) >= mostSamples) {
        return std::nullopt;
    }
    const TimeResponse response = simulate(plant, {revolutions, Start::Knock, true}, monitor);
    monitor.check();
    const TimeSample steady = plant.steadyState().front();
    double swing = 1e-9 * steady.chip;
    for (const TimeSample& sample : response.samples) {
        swing = std::max(swing, std::abs(sample.displacement - steady.displacement));
    }
    // The waves are magnified only if the tool stays in the cut, since otherwise they must be to the scale of the chip.
    const double scale = response.leftCut ? steady.chip : std::min(steady.chip, 2.2 * swing);

    CutFilm film{.samplesPerRevolution = steps};
    const auto delay = static_cast<std::size_t>(steps);
    for (const TimeSample& sample : response.samples) {
        const std::size_t i = film.tool.size();
        film.tool.push_back((sample.displacement - steady.displacement) / scale);
        const bool airborne = sample.chip <= 1e-9 * steady.chip && plant.cutters() == 1 && i >= delay;
        film.oldSurface.push_back(airborne ? 1 + std::min(film.tool[i - delay], film.oldSurface[i - delay])
                                           : 1 + film.tool[i] + (sample.chip - steady.chip) / scale);
    }
    film.growth = dominantGrowth(plant, monitor);
    const double waves = film.growth ? film.growth->frequency * plant.period : 0;
    // A wave that is longer than the whole film cannot set its scale, so the fastest one does.
    film.wavesPerRevolution = waves * static_cast<double>(revolutions) >= 1 ? waves : steps / RunOptions().stepsPerWave;
    film.samplesPerWave = steps / film.wavesPerRevolution;
    film.opening = openingOf(film);
    return film;
}

} // namespace stillcut
