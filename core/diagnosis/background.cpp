#include "core/diagnosis/background.h"

namespace stillcut {
namespace {

/// The fewest seconds of a moment, which suffice to measure a level and still fit into a pause in speech.
constexpr double shortestMoment = 0.1;
constexpr double sectorSeconds = 0.25;
constexpr double lastingSeconds = 2;
/// The share with which a pulse counts in the next sector, into which it wanders if the stated speed is a little off.
constexpr float wanderingShare = 0.4F;

double momentSeconds(SpindleSpeed speed, std::size_t sectors)
{
    return speed.period() * std::ceil(shortestMoment / speed.period()) / static_cast<double>(sectors);
}

} // namespace

BackgroundTracker::BackgroundTracker(double rate, SpindleSpeed speed)
    : m_rate(rate), m_sectors(static_cast<std::size_t>(std::max(1.0, std::round(speed.period() / sectorSeconds)))),
      m_seconds(momentSeconds(speed, m_sectors)),
      m_reach(static_cast<std::size_t>(
          std::max(2.0, std::round(lastingSeconds / (m_seconds * static_cast<double>(m_sectors)))))),
      m_bands(rate, m_seconds)
{
}

std::vector<SoundMoment> BackgroundTracker::hear(std::span<const double> samples, Fourier& fourier)
{
    std::vector<SoundMoment> moments;
    while (!samples.empty()) {
        const std::span taken = samples.first(std::min(samples.size(), m_bands.frame() - m_frame.size()));
        m_frame.insert(m_frame.end(), taken.begin(), taken.end());
        samples = samples.subspan(taken.size());
        if (m_frame.size() == m_bands.frame()) {
            addFrame(m_bands.measure(m_frame, fourier));
            m_frame.erase(m_frame.begin(), m_frame.begin() + std::ssize(m_frame) / 2);
        }
        while (m_given + m_reach * m_sectors + 1 < measured()) {
            moments.push_back(nextMoment());
        }
    }
    return moments;
}

std::vector<SoundMoment> BackgroundTracker::finish()
{
    // A last part of a moment would not hold whole revolutions, and is left out.
    if (m_weight > 0.9 * m_seconds) {
        closeMoment();
    }
    std::vector<SoundMoment> moments;
    while (m_given < measured()) {
        moments.push_back(nextMoment());
    }
    return moments;
}

void BackgroundTracker::addFrame(const BandLevels& levels)
{
    // Frames overlap by half, and the first moment begins with the middle half of the first.
    const double step = static_cast<double>(m_bands.frame()) / (2 * m_rate);
    const double within = std::min(step, m_seconds - m_weight);
    addLevels(m_sum, levels, within);
    m_weight += within;
    if (within < step) {
        closeMoment();
        m_weight = step - within;
        addLevels(m_sum, levels, m_weight);
    }
}

void BackgroundTracker::closeMoment()
{
    addLevels(m_levels.emplace_back(), m_sum, 1 / m_weight);
    m_sum.clear();
}

BandLevels BackgroundTracker::levelsAround(std::size_t moment) const
{
    const std::size_t index = moment - m_forgotten;
    BandLevels levels = m_levels[index];
    if (m_sectors > 1) {
        const BandLevels& before = m_levels[index - std::min<std::size_t>(index, 1)];
        const BandLevels& after = m_levels[std::min(index + 1, m_levels.size() - 1)];
        for (std::size_t band = 0; band < levels.size(); ++band) {
            levels[band] = std::max(levels[band], wanderingShare * std::max(before[band], after[band]));
        }
    }
    return levels;
}

SoundMoment BackgroundTracker::nextMoment()
{
    const std::size_t moment = m_given++;
    std::vector<BandLevels> near;
    for (std::size_t i = moment - m_sectors * std::min(m_reach, moment / m_sectors);
         i < measured() && i <= moment + m_sectors * m_reach; i += m_sectors) {
        near.push_back(levelsAround(i));
    }
    const double start = static_cast<double>(moment) * m_seconds + static_cast<double>(m_bands.frame()) / (4 * m_rate);
    SoundMoment result{{start, start + m_seconds}, m_levels[moment - m_forgotten], BandLevels(m_bands.size())};
    const std::size_t length = std::min(m_reach + 1, near.size());
    for (std::size_t first = 0; first + length <= near.size(); ++first) {
        BandLevels lowest = near[first];
        for (std::size_t i = first + 1; i < first + length; ++i) {
            std::transform(lowest.begin(), lowest.end(), near[i].begin(), lowest.begin(),
                           [](float a, float b) { return std::min(a, b); });
        }
        raiseLevels(result.background, lowest);
    }
    if (moment > m_forgotten + m_reach * m_sectors) {
        m_levels.pop_front();
        ++m_forgotten;
    }
    return result;
}

} // namespace stillcut
