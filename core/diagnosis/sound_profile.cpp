#include "core/diagnosis/sound_profile.h"

#include "core/modal/signal_levels.h"

namespace stillcut {

constexpr double profileStep = 1.01;
/// A low-pass is a fall by this factor of energy within this many steps, from which the sound does not come back.
constexpr double cliffDepth = 100;
constexpr std::size_t cliffSteps = 30;
/// The sound ends where it has fallen by this factor.
constexpr double cliffEdge = 10;
constexpr double lowestCliff = 400;

void SoundProfile::add(const SoundSpectrum& spectrum)
{
    m_range = spectrum.range();
    m_sums.resize(static_cast<std::size_t>(std::log(m_range.high / m_range.low) / std::log(profileStep)));
    double from = m_range.low;
    for (double& sum : m_sums) {
        sum += spectrum.energy({from, from * profileStep});
        from *= profileStep;
    }
    ++m_pieces;
}

double SoundProfile::energy(Interval hertz) const
{
    const auto stepOf = [this](double frequency) {
        return std::clamp(std::round(std::log(frequency / m_range.low) / std::log(profileStep)), 0.0,
                          static_cast<double>(m_sums.size()));
    };
    double sum = 0;
    for (auto i = static_cast<std::size_t>(stepOf(hertz.low)); static_cast<double>(i) < stepOf(hertz.high); ++i) {
        sum += m_sums[i];
    }
    return sum / static_cast<double>(m_pieces);
}

double SoundProfile::highestFrequency() const
{
    // The median of the steps below a place leaves out a tone or a resonance, whose flank is no low-pass.
    const auto levelBelow = [this](std::size_t step) {
        const auto end = m_sums.begin() + static_cast<std::ptrdiff_t>(step);
        return median({end - 2 * cliffSteps, end});
    };
    std::vector<double> mostFrom(m_sums.size() + 1);
    for (std::size_t step = m_sums.size(); step-- > 0;) {
        mostFrom[step] = std::max(mostFrom[step + 1], m_sums[step]);
    }
    for (auto step = static_cast<std::size_t>(std::log(lowestCliff / m_range.low) / std::log(profileStep));
         step + 3 < m_sums.size(); ++step) {
        const double level = levelBelow(step);
        if (mostFrom[step] < level / cliffEdge &&
            mostFrom[std::min(step + cliffSteps / 2, m_sums.size() - 3)] < level / cliffDepth) {
            return m_range.low * std::pow(profileStep, static_cast<double>(step));
        }
    }
    return m_range.high;
}

double SoundProfile::gainOf(const SoundSpectrum& other) const
{
    constexpr double width = 1.2;
    std::vector<double> ratios;
    for (double from = 2 * m_range.low; from * width < std::min(m_range.high, other.range().high); from *= width) {
        if (const double mine = energy({from, from * width}); mine > 0) {
            ratios.push_back(other.energy({from, from * width}) / mine);
        }
    }
    std::ranges::sort(ratios);
    return ratios.empty() ? 1 : ratios[ratios.size() / 5];
}

std::vector<SoundLine> SoundProfile::tonesAmong(const std::vector<SoundLine>& lines, const SoundSpectrum& other,
                                                double gain) const
{
    std::vector<SoundLine> tones;
    for (const SoundLine& line : lines) {
        const Interval close{line.frequency / profileStep, line.frequency * profileStep};
        const double here = energy(close);
        // The two sides together are six times as wide, so a tone has at least three times their density.
        const double beside = energy({close.low / 1.06, close.low}) + energy({close.high, close.high * 1.06});
        if (here > beside / 2 && other.energy(close) < 6 * gain * here) {
            tones.push_back(line);
        }
    }
    return tones;
}

} // namespace stillcut
