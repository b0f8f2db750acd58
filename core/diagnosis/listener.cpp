#include "core/diagnosis/listener.h"

#include "core/diagnosis/covered_cut.h"

#include <utility>

namespace stillcut {
namespace {

/// The length of a piece: eight revolutions, which resolve the comb of chatter, or as few as four on a slow spindle.
double pieceSeconds(SpindleSpeed speed)
{
    return std::max(std::clamp(8 * speed.period(), 1.0, 4.0), 4 * speed.period());
}

/// The shortest sound in which a repetition from one revolution to the next can show.
double fewestSeconds(SpindleSpeed speed)
{
    return std::max(0.25, 3.5 * speed.period());
}

/// Dither moves a silent 16-bit recording by one step either way, so a piece needs more than three levels.
bool isAudible(std::span<const double> piece)
{
    std::vector<double> levels;
    for (const double sample : piece) {
        if (std::ranges::find(levels, sample) == levels.end()) {
            levels.push_back(sample);
        }
        if (levels.size() > 3) {
            return true;
        }
    }
    // A signal that is clipped throughout has few levels too, but they are far apart.
    const auto [low, high] = std::minmax_element(levels.begin(), levels.end());
    return *high - *low > 0.05;
}

/// Whether the sound starts at its loudest and dies away at once. Chatter that is there from the start holds on first.
bool startsWithKnock(std::span<const double> piece, double rate, SpindleSpeed speed)
{
    const auto length = static_cast<std::size_t>(rate * speed.period() * std::ceil(0.12 / speed.period()));
    const auto energy = [&](std::size_t part) {
        double sum = 0;
        for (std::size_t i = part * length + 1; i < std::min((part + 1) * length, piece.size()); ++i) {
            sum += std::pow(piece[i] - piece[i - 1], 2);
        }
        return sum;
    };
    return energy(0) > 1.2 * energy(1) && energy(1) > 0.9 * energy(2);
}

bool hasFlatTops(std::span<const double> piece)
{
    const auto [low, high] = std::minmax_element(piece.begin(), piece.end());
    std::size_t flat = 0;
    for (std::size_t i = 1; i < piece.size(); ++i) {
        flat += piece[i] == piece[i - 1] && (piece[i] == *low || piece[i] == *high) ? 1 : 0;
    }
    return 100 * flat > piece.size();
}

} // namespace

Listener::Listener(double rate, SpindleSpeed speed, SoundProfile reference)
    : m_speed(speed), m_reference(std::move(reference)),
      m_length(2 * static_cast<std::size_t>(rate * pieceSeconds(speed) / 2)), m_background(rate, speed),
      m_others(m_background.bands(), m_background.sectors())
{
    m_hearing.rate = rate;
}

void Listener::hear(std::span<const double> samples)
{
    while (!samples.empty()) {
        const std::size_t due = std::max(m_length, m_judgedTo + m_length / 2);
        const std::span taken = samples.first(std::min(samples.size(), due - m_heard));
        m_recent.insert(m_recent.end(), taken.begin(), taken.end());
        m_heard += taken.size();
        samples = samples.subspan(taken.size());
        follow(m_background.hear(taken, m_fourier));
        if (m_heard == due) {
            // A piece's verdict applies to its middle half, where the Hann window is above a half.
            const double end = secondsOf(m_heard);
            const double seconds = secondsOf(m_length);
            judgeLatest(m_length, {m_judgedTo == 0 ? 0 : end - 0.75 * seconds, end - 0.25 * seconds});
            m_judgedTo = m_heard;
            const std::size_t needed = 2 * m_length + static_cast<std::size_t>((end - m_gap.high) * m_hearing.rate);
            m_recent.erase(m_recent.begin(),
                           m_recent.end() - static_cast<std::ptrdiff_t>(std::min(needed, m_recent.size())));
        }
    }
}

void Listener::judgeLatest(std::size_t samples, Interval time)
{
    const std::span<const double> piece = std::span(m_recent).last(samples);
    const bool followsSilence = std::exchange(m_wasSilent, !isAudible(piece));
    if (m_wasSilent) {
        return;
    }
    if (m_pieces.empty()) {
        m_startsWithKnock = time.low == 0 && startsWithKnock(piece, m_hearing.rate, m_speed);
    }
    m_clipped += hasFlatTops(piece) ? 1 : 0;
    SoundSpectrum spectrum(piece, m_hearing.rate, m_fourier);
    m_hearing.profile.add(spectrum);
    const double left = m_pieces.empty() ? 0 : spectrum.energy(m_pieces.back().verdict.band.band);
    const PieceVerdict verdict = judgePiece(std::move(spectrum), m_speed, m_reference, m_fourier);
    if (verdict.trueSpeed) {
        m_speeds = {m_speeds.x + verdict.trueSpeed->rpm, m_speeds.value + 1};
    }
    m_pieces.push_back({{secondsOf(m_heard - samples), secondsOf(m_heard)}, time, verdict, left, followsSilence});
}

void Listener::follow(const std::vector<SoundMoment>& moments)
{
    for (const SoundMoment& moment : moments) {
        if (m_others.add(moment)) {
            judgeGap(m_gap);
            m_gap.low = moment.time.high;
        }
        m_gap.high = moment.time.high;
    }
}

void Listener::judgeGap(Interval time)
{
    // A gap of over one and a half pieces needs no verdict of its own, since a regular piece lies within it.
    if (time.width() < fewestSeconds(m_speed) || time.width() > 1.5 * secondsOf(m_length)) {
        return;
    }
    const auto samplesSince = [this](double seconds) {
        return m_heard - std::min(m_heard, static_cast<std::size_t>(seconds * m_hearing.rate));
    };
    const std::span<const double> gap =
        std::span(m_recent).last(samplesSince(time.low)).first(samplesSince(time.low) - samplesSince(time.high));
    if (isAudible(gap)) {
        m_gaps.push_back({time, time, judgePiece({gap, m_hearing.rate, m_fourier}, m_speed, m_reference, m_fourier)});
    }
}

Hearing Listener::finish()
{
    m_hearing.duration = secondsOf(m_heard);
    m_hearing.highestFrequency = heardFrequencies(m_hearing.rate).high;
    if (m_judgedTo == 0 && m_hearing.duration < fewestSeconds(m_speed)) {
        m_hearing.isSilent = m_recent.empty() || !isAudible(m_recent);
        m_hearing.doubt = SoundDoubt::TooShort;
        return m_hearing;
    }
    if (m_judgedTo == 0) {
        judgeLatest(m_heard, {0, m_hearing.duration});
    } else if (m_heard > m_judgedTo + m_length / 32) {
        judgeLatest(m_length, {secondsOf(m_judgedTo) - secondsOf(m_length) / 4, m_hearing.duration});
    }
    m_hearing.isSilent = m_pieces.empty();
    if (m_hearing.isSilent) {
        return m_hearing;
    }
    if (!m_wasSilent) {
        m_pieces.back().time.high = m_hearing.duration;
    }
    follow(m_background.finish());
    if (m_gap.low > 0) {
        judgeGap(m_gap);
    }
    conclude();
    return m_hearing;
}

void Listener::conclude()
{
    m_hearing.isClipped = m_clipped > 0 && 10 * m_clipped >= m_pieces.size();
    m_hearing.highestFrequency = m_hearing.profile.highestFrequency();
    if (m_speeds.value > static_cast<double>(m_pieces.size()) / 2) {
        m_hearing.trueSpeed = {m_speeds.x / m_speeds.value};
    }
    const CoveredCut cut(m_pieces, m_gaps, m_others);
    const Stretches runs = stretchesOf(cut.evidence(), m_startsWithKnock, m_pieces.size() <= 2);
    const std::vector<SoundStretch> hidden = cut.hidden(runs);
    m_hearing.bridged = cut.bridged();
    std::vector<SoundStretch>& stretches = m_hearing.stretches;
    std::merge(runs.all.begin(), runs.all.end(), hidden.begin(), hidden.end(), std::back_inserter(stretches),
               [](const SoundStretch& a, const SoundStretch& b) { return a.time.low < b.time.low; });
    if (runs.areStrays && hidden.empty()) {
        m_hearing.heard = Heard::Stable;
        return;
    }
    // The recording counts as covered only if nothing chatters, and either over half is hidden or its runs are mere
    // strays.
    double hiddenSeconds = 0;
    for (const SoundStretch& stretch : hidden) {
        hiddenSeconds += stretch.time.width();
    }
    const bool chatters =
        std::ranges::any_of(runs.all, [](const SoundStretch& run) { return run.heard == Heard::Chatter; });
    const bool isCovered = !chatters && (runs.areStrays || hiddenSeconds > m_hearing.duration / 2);
    const std::vector<SoundStretch>& causes = isCovered ? hidden : runs.all;
    const SoundStretch& worst = *std::ranges::max_element(
        causes, {}, [](const SoundStretch& one) { return std::pair(one.heard, one.time.width()); });
    m_hearing.heard = worst.heard;
    m_hearing.doubt = worst.doubt;
    m_hearing.frequency = isCover(worst.doubt) ? std::nullopt : std::optional(worst.frequency);
    m_hearing.isSteadyTone = worst.isSteadyTone;
}

} // namespace stillcut
