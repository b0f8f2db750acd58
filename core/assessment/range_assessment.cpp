// The members of Assessor that judge a range of speeds and depths.

#include "core/assessment/assessor.h"

#include "core/assessment/pockets.h"

namespace stillcut {
namespace {

/// A range of many lobes is sampled at no more speeds than this. They then meet every phase of the waves.
constexpr double mostSpeedsOfRange = 240;

bool meetsDepths(const std::vector<Interval>& bands, Interval depths)
{
    return std::any_of(bands.begin(), bands.end(),
                       [=](Interval band) { return band.low <= depths.high && depths.low <= band.high; });
}

/// Both ends, and speeds between them at uneven steps, which cannot fall in time with the lobes.
std::vector<double> speedsAcross(Interval rpm, double frequency)
{
    const double lobes = frequency * (SpindleSpeed{rpm.low}.period() - SpindleSpeed{rpm.high}.period());
    const double wanted = std::ceil(samplesPerLobe * lobes);
    if (wanted <= mostSpeedsOfRange) {
        return evenlySpaced(rpm, rpm.width() > 0 ? 2 + static_cast<std::size_t>(wanted) : 1);
    }
    std::vector<double> speeds{rpm.low, rpm.high};
    for (int i = 1; i < mostSpeedsOfRange; ++i) {
        speeds.push_back(rpm.at(std::fmod(i * std::numbers::phi, 1.0)));
    }
    return speeds;
}

} // namespace

/// The depths that chatter at exactly this speed, by the model or by what was learnt.
std::vector<Interval> Assessor::chatterAt(SpindleSpeed speed, double ceiling) const
{
    if (m_learnt.any()) {
        return learntChatter(speed);
    }
    std::vector<Interval> depths = m_solver.upTo(ceiling, speed).unstable;
    if (m_borrowed) {
        m_borrowed->applyTo(depths, {speed.rpm, speed.rpm}, evenChance, m_monitor);
    }
    return depths;
}

Cut Assessor::tightestCut(const CutRange& range) const
{
    Cut tightest{range.atDiameter, range.depth.high};
    const double ceiling = 1.25 * range.depth.high;
    const auto isFarAtAnyPhase = [&](double rpm) {
        return m_solver.robustDepth({rpm}, ceiling).value_or(infinity) > ceiling;
    };
    if (!m_learnt.any() && !m_borrowed && isFarAtAnyPhase(range.rpm.low) && isFarAtAnyPhase(range.rpm.high)) {
        return tightest;
    }
    double leastRoom = infinity;
    for (const double rpm : speedsAcross(range.rpm, highestLobeFrequency(m_modal))) {
        for (const Interval band : chatterAt({rpm}, ceiling)) {
            if (band.high <= range.depth.low) {
                continue;
            }
            const double depth =
                band.high > range.depth.high ? range.depth.high : std::max(band.at(0.5), range.depth.low);
            if (const double room = band.low / depth; room < leastRoom) {
                leastRoom = room;
                tightest = {{rpm}, depth};
            }
        }
    }
    return tightest;
}

/// Under a constant surface speed the spindle runs faster only where the diameter is smaller than the project's. The
/// loads are therefore those at that diameter, and only whirl and the workholding follow the highest speed.
void Assessor::judgeLoads(Assessment& assessment, const CutRange& range) const
{
    std::erase_if(assessment.findings, [](const Finding& one) {
        return one.reason == Reason::SpeedNotAllowed || one.reason == Reason::OverPower;
    });
    Assessment loaded{{range.atDiameter, range.depth.high}};
    m_loads.judge(loaded);
    if (range.rpm.high > m_loads.whirlLimit().value_or(infinity)) {
        loaded.addWorst({Reason::Whirl, range.rpm.high, *m_loads.whirlLimit()});
    }
    if (const std::optional<Finding> finding = findingOnWorkholding(m_project.machine, range.rpm.high)) {
        loaded.addWorst(*finding);
    }
    for (const Finding& finding : loaded.findings) {
        assessment.addWorst(finding);
    }
}

Assessment Assessor::assessRange(const CutRange& range) const
{
    Assessment assessment = assess(tightestCut(range), Chance::ForStatus);
    judgeLoads(assessment, range);
    return assessment;
}

bool Assessor::mayPropose(const CutRange& range) const
{
    // A search refuses most of the speeds that it tries, so the quick reasons come first.
    Assessment loads;
    judgeLoads(loads, range);
    const double ceiling = 1.01 * range.depth.high;
    if (loads.isOverloaded() || meetsDepths(chatterAt(range.atDiameter, ceiling), range.depth)) {
        return false;
    }
    for (double rpm = range.rpm.low;; rpm = std::min(rpm * (1 + 1.9 * speedTolerance), range.rpm.high)) {
        if (meetsDepths(chatterNear({rpm}, ceiling), range.depth)) {
            return false;
        }
        if (rpm >= range.rpm.high) {
            break;
        }
    }
    return assessRange(range).isFreeOfChatter();
}

} // namespace stillcut
