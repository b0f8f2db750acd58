#include "ui/tabs/listen/charts/sound_chart.h"

#include "core/report/sound_summaries.h"

#include <QFileInfo>

#include <array>

namespace stillcut {
namespace {

/// The spectrogram shades this many decibels below its loudest point.
constexpr float shadedDecibels = 50;
/// More harmonics than this would hide the spectrogram, so only every few are then drawn.
constexpr double mostHarmonics = 16;

std::shared_ptr<const Raster> spectrogramOf(const SoundPicture& picture)
{
    const std::size_t rows = picture.columns().front().size();
    const double start = picture.time().low;
    Raster raster{{start, start + static_cast<double>(picture.columns().size()) * picture.columnSeconds()},
                  Interval{-0.5, static_cast<double>(rows) - 0.5}.scaled(picture.rowHertz()),
                  rows};
    for (const std::vector<float>& column : picture.columns()) {
        raster.values.insert(raster.values.end(), column.begin(), column.end());
    }
    const float loudest = std::max(*std::ranges::max_element(raster.values), 1e-30F);
    for (float& value : raster.values) {
        value = std::max(0.0F, 1 + 10 * std::log10(std::max(value / loudest, 1e-20F)) / shadedDecibels);
    }
    return std::make_shared<const Raster>(std::move(raster));
}

QList<QPointF> boxOf(Interval x, Interval y)
{
    return {{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}, {x.low, y.low}, penUp};
}

Plot waveformOf(const SoundPicture& picture, const std::vector<SoundStretch>& stretches)
{
    Series wave = Series::curve({}, Shape::ThinLine, Ink::Primary);
    for (std::size_t i = 0; i < picture.waves().size(); ++i) {
        const double time = picture.time().low + static_cast<double>(i) * picture.waveSeconds();
        wave.points += {{time, picture.waves()[i].low}, {time + picture.waveSeconds() / 2, picture.waves()[i].high}};
    }
    const Interval levels = paddedRange({wave});
    std::array marks{Series{Text::tr("Unclear"), Shape::PaleArea, Ink::Muted},
                     Series{Text::tr("Chatter"), Shape::DeepArea, Ink::Chatter}};
    Plot plot{{Text::tr("Signal"), 1, levels}};
    for (const SoundStretch& stretch : stretches) {
        Series& mark = marks.at(stretch.heard == Heard::Chatter ? 1 : 0);
        mark.points += boxOf(stretch.time, {levels.at(-1e3), levels.at(1e3)});
        if (stretch.time.width() > picture.time().width() / 12) {
            plot.labels.push_back({mark.name, {stretch.time.at(0.5), levels.at(0.92)}, Ink::Text, Qt::AlignCenter});
        }
    }
    plot.series = {marks[0], marks[1], wave};
    return plot;
}

Series harmonicsOf(SpindleSpeed speed, Interval time, Interval hertz)
{
    const double base = 1 / speed.period();
    double every = 1;
    for (int i = 0; hertz.width() / (every * base) > mostHarmonics; ++i) {
        every *= i % 3 == 1 ? 2.5 : 2;
    }
    Series lines{
        every == 1 ? Text::tr("Harmonics of %1").arg(formatRpm(std::round(speed.rpm)))
                   : Text::tr("Harmonics of %1, one in %2").arg(formatRpm(std::round(speed.rpm)), formatNumber(every)),
        Shape::DottedLine, Ink::Muted};
    const double step = every * base;
    for (int i = std::max(1, static_cast<int>(hertz.low / step)); i * step < hertz.high; ++i) {
        lines.points += {{time.low, i * step}, {time.high, i * step}, penUp};
    }
    return lines;
}

Table stretchTable(const std::vector<SoundStretch>& stretches)
{
    Table table{{{"from", Quantity::Time}, {"to", Quantity::Time}, {"frequency", Quantity::Frequency}, {"chatter"}}};
    for (const SoundStretch& stretch : stretches) {
        const std::optional<double> frequency =
            isCover(stretch.doubt) ? std::nullopt : std::optional(stretch.frequency);
        table.rows.push_back({stretch.time.low, stretch.time.high, frequency, stretch.heard == Heard::Chatter ? 1 : 0});
    }
    return table;
}

} // namespace

Chart soundChart(const ListenRequest& asked, const Listening& listening, const ChartRequest& request)
{
    const SoundPicture& picture = *listening.picture;
    const Hearing hearing = listening.hearing.value_or(Hearing());
    Chart chart{Text::tr("Recording: %1").arg(oneLine(QFileInfo(asked.source.path).fileName()))};
    chart.statement =
        listening.hearing ? describeHearing(hearing, asked.reference.has_value()).join(' ') : listening.log.problem;
    if (picture.columns().empty()) {
        return chart;
    }
    chart.caption =
        QStringList{Text::tr("Spindle speed: %1.").arg(formatRpm(asked.speed.rpm))} + listening.log.warnings;
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, picture.time()).confined();

    const std::shared_ptr<const Raster> raster = spectrogramOf(picture);
    const Interval home{0, std::min(raster->y.high, hearing.frequency ? 2.3 * *hearing.frequency : 4000)};
    Plot spectrogram{Axis::of(Text::tr("Frequency"), Quantity::Frequency, request.units, home), {}, {}, raster};
    spectrogram.y.bounds = {0, raster->y.high};
    const bool isZoomed = request.viewportIsFixed && request.viewport && request.viewport->y.size() == 2;
    const SpindleSpeed speed = hearing.trueSpeed.value_or(asked.speed);
    spectrogram.series = {harmonicsOf(speed, picture.time(), isZoomed ? request.viewport->y.back() : home),
                          {Text::tr("Band of chatter"), Shape::Line, Ink::Chatter}};
    for (const SoundStretch& stretch : hearing.stretches) {
        if (stretch.heard == Heard::Chatter) {
            spectrogram.series.back().points += boxOf(stretch.time, Interval{0.88, 1.12}.scaled(stretch.frequency));
        }
    }
    chart.panels = {waveformOf(picture, hearing.stretches), spectrogram};
    for (Plot& panel : chart.panels) {
        if (std::isfinite(asked.time.high)) {
            const Interval beyond{panel.y.range.at(-1e3), panel.y.range.at(1e3)};
            panel.series.push_back({Text::tr("Selection"), Shape::DashedLine, Ink::Text, boxOf(asked.time, beyond)});
        }
    }
    chart.readout = [speed](QPointF cursor, std::size_t panel) {
        const QString time = formatQuantity(cursor.x(), Quantity::Time, UnitSystem::Metric);
        return Readout{panel == 0
                           ? time
                           : Text::tr("%1: %2, which is %3 waves in a revolution")
                                 .arg(time, formatHertz(cursor.y()), formatNumber(cursor.y() * speed.period(), 4))};
    };
    chart.table = stretchTable(hearing.stretches);
    return chart;
}

Chart liveSpectrumChart(std::vector<double> samples, double rate)
{
    const Spectrum spectrum = amplitudeSpectrum(std::move(samples), 1 / rate);
    const Interval hertz{0, std::min(rate / 2, 5000.0)};
    Series levels = Series::curve({}, Shape::ThinLine, Ink::Primary);
    const auto decibels = [](double amplitude) { return 20 * std::log10(std::max(amplitude, 1e-6)); };
    for (std::size_t i = 0; i < spectrum.amplitudes.size(); ++i) {
        levels.points.append({static_cast<double>(i) * spectrum.resolution, decibels(spectrum.amplitudes[i])});
    }
    Chart chart{.x = Axis::of(Text::tr("Frequency"), Quantity::Frequency, UnitSystem::Metric, hertz),
                .panels = {{{Text::tr("Level (dB)"), 1, {-110, 0}}, {levels}}}};
    if (const std::optional<Evaluation> peak = spectrum.peak(heardFrequencies(rate).low)) {
        chart.panels.front().labels = {{formatHertz(peak->x), {peak->x, decibels(peak->value)}}};
    }
    return chart;
}

} // namespace stillcut
