#include "core/diagnosis/listener.h"

#include <utility>

namespace stillcut {
namespace {

/// A piece in which the second half has less than this share of the energy of the first is fading.
constexpr double fading = 0.8;
/// A vibration that has faded to this share of its energy has died away.
constexpr double diedAway = 0.03;
/// A recording is stable although up to this share of its pieces, each alone, is unclear.
constexpr double strayShare = 0.2;
/// A piece whose band dominates by this many decibels is never such a stray.
constexpr double strayDominance = 17;

/// Eight revolutions resolve the comb of chatter. A slow spindle makes do with fewer.
double pieceSeconds(SpindleSpeed speed)
{
    return std::max(std::clamp(8 * speed.period(), 1.0, 4.0), 4 * speed.period());
}

/// Dither moves a silent 16-bit recording by one step either way, so a piece needs more than three levels.
bool isAudible(std::span<const double> piece)
{
    std::vector<double> levels;
    for (const double sample : piece) {
        if (std::find(levels.begin(), levels.end(), sample) == levels.end()) {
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
      m_length(2 * static_cast<std::size_t>(rate * pieceSeconds(speed) / 2))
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
        if (m_heard == due) {
            m_recent.erase(m_recent.begin(), m_recent.end() - static_cast<std::ptrdiff_t>(m_length));
            // A piece speaks for its middle half, where the window is open.
            const double end = static_cast<double>(m_heard) / m_hearing.rate;
            const double seconds = static_cast<double>(m_length) / m_hearing.rate;
            judge(m_recent, {m_judgedTo == 0 ? 0 : end - 0.75 * seconds, end - 0.25 * seconds});
            m_judgedTo = m_heard;
        }
    }
}

void Listener::judge(std::span<const double> piece, Interval time)
{
    if (!isAudible(piece)) {
        m_run.energy.low = 0;
        closeRun();
        return;
    }
    if (m_audible++ == 0) {
        m_startsWithKnock = time.low == 0 && startsWithKnock(piece, m_hearing.rate, m_speed);
    }
    m_clipped += hasFlatTops(piece) ? 1 : 0;
    SoundSpectrum spectrum(piece, m_hearing.rate, m_fourier);
    m_hearing.profile.add(spectrum);
    const double left = m_run.pieces > 0 ? spectrum.energy(m_run.band) : 0;
    const PieceVerdict verdict = judgePiece(std::move(spectrum), m_speed, m_reference, m_fourier);
    if (verdict.trueSpeed) {
        m_speeds = {m_speeds.x + verdict.trueSpeed->rpm, m_speeds.value + 1};
    }
    if (verdict.heard == Heard::Stable) {
        m_run.energy.low = left;
        closeRun();
    } else {
        extendRun(verdict, time);
    }
}

void Listener::extendRun(const PieceVerdict& verdict, Interval time)
{
    const BandEvidence& band = verdict.band;
    if (m_run.pieces++ == 0) {
        m_run.time = time;
    }
    m_run.time.high = time.high;
    m_run.band = band.band;
    m_run.dominance = band.dominance();
    // The first two pieces may hold the knock itself, unless the recording starts with it.
    const bool mayRise = m_run.pieces <= 2 && m_run.time.low > 0;
    m_run.alwaysFades = m_run.alwaysFades && (mayRise || band.growth < fading);
    m_run.fades += band.growth < fading / 2 ? 2 : (band.growth < fading ? 1 : 0);
    m_run.energy = {band.energy, std::max(m_run.energy.high, band.energy)};
    if (verdict.heard == Heard::Chatter) {
        ++m_run.chattering;
        m_run.isNew = m_run.isNew || verdict.isNew;
        m_run.tones += band.isSteadyTone() ? 1 : 0;
    } else {
        ++m_run.doubts[verdict.doubt];
    }
    m_run.streak = verdict.heard == Heard::Chatter ? m_run.streak + 1 : 0;
    m_run.longestStreak = std::max(m_run.longestStreak, m_run.streak);
    const double weight = verdict.heard == Heard::Chatter ? 1 : 1e-3;
    Evaluation& step = m_run.frequencies[std::lround(10 * std::log(band.frequency))];
    step = {step.x + weight * band.frequency, step.value + weight};
}

void Listener::closeRun()
{
    const Run run = std::exchange(m_run, {});
    // Chatter swells and fades by itself, so it takes one steep fall or two gentle ones.
    const bool ringsOut = run.alwaysFades && run.fades >= 2;
    const bool isKnock =
        m_startsWithKnock && run.time.low == 0 && run.pieces <= 2 && run.energy.low < diedAway * run.energy.high;
    if (run.pieces == 0 || (ringsOut && isKnock)) {
        return;
    }
    const auto heaviest =
        std::max_element(run.frequencies.begin(), run.frequencies.end(),
                         [](const auto& a, const auto& b) { return a.second.value < b.second.value; });
    SoundStretch stretch{run.time, Heard::Unclear, SoundDoubt::Brief, heaviest->second.x / heaviest->second.value};
    // A stable cut near its limit passes for chatter now and then, so chatter must hold on or prevail. One piece is
    // enough only if a reference backs it, or if the recording has hardly any others.
    const bool prevails =
        m_isEnding && m_audible <= 2 ? run.chattering > 0 : run.chattering >= 2 && 2 * run.chattering > run.pieces;
    if ((run.longestStreak >= 4 || prevails || run.isNew) && !ringsOut) {
        stretch = {run.time, Heard::Chatter, SoundDoubt::None, stretch.frequency, run.tones == run.chattering};
    } else if (run.chattering > 0 && ringsOut) {
        stretch.doubt = SoundDoubt::Fades;
    } else if (run.chattering < run.pieces) {
        stretch.doubt = std::max_element(run.doubts.begin(), run.doubts.end(), [](const auto& a, const auto& b) {
                            return a.second < b.second;
                        })->first;
    }
    m_strays += run.pieces == 1 && run.chattering == 0 && run.dominance < strayDominance ? 1 : 0;
    m_hearing.stretches.push_back(stretch);
}

Hearing Listener::finish()
{
    m_hearing.duration = static_cast<double>(m_heard) / m_hearing.rate;
    const double seconds = static_cast<double>(m_length) / m_hearing.rate;
    if (m_judgedTo == 0 && m_hearing.duration < std::max(0.25, 3.5 * m_speed.period())) {
        m_hearing.isSilent = m_recent.empty() || !isAudible(m_recent);
        m_hearing.doubt = SoundDoubt::TooShort;
        return m_hearing;
    }
    if (m_judgedTo == 0) {
        judge(m_recent, {0, m_hearing.duration});
    } else if (m_heard > m_judgedTo + m_length / 32) {
        judge(std::span(m_recent).last(m_length),
              {static_cast<double>(m_judgedTo) / m_hearing.rate - seconds / 4, m_hearing.duration});
    }
    m_run.time.high = m_hearing.duration;
    m_isEnding = true;
    closeRun();
    conclude();
    return m_hearing;
}

void Listener::conclude()
{
    const auto audible = static_cast<double>(m_audible);
    m_hearing.isSilent = m_audible == 0;
    m_hearing.isClipped = m_clipped > 0 && 10 * m_clipped >= m_audible;
    if (m_speeds.value > audible / 2) {
        m_hearing.trueSpeed = {m_speeds.x / m_speeds.value};
    }
    const std::vector<SoundStretch>& stretches = m_hearing.stretches;
    if (m_strays == stretches.size() && static_cast<double>(m_strays) <= strayShare * audible) {
        m_hearing.heard = m_hearing.isSilent ? Heard::Unclear : Heard::Stable;
        return;
    }
    const SoundStretch& worst =
        *std::max_element(stretches.begin(), stretches.end(), [](const SoundStretch& a, const SoundStretch& b) {
            return std::pair(a.heard, a.time.width()) < std::pair(b.heard, b.time.width());
        });
    m_hearing.heard = worst.heard;
    m_hearing.doubt = worst.doubt;
    m_hearing.frequency = worst.frequency;
    m_hearing.isSteadyTone = worst.isSteadyTone;
}

} // namespace stillcut
